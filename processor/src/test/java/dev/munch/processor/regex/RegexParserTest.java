package dev.munch.processor.regex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.Notation;
import dev.munch.testing.RandomRegex;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegexParserTest {
  private static final List<String> FRAGMENTS =
      List.of(
          "a", "b", "z", "A", "0", "7", "é", "😀", "\uD83D", " ", "#", "\n", "-", "-", "^", "$",
          ".", "|", "&", "&&", ",", "(", ")", "(?", "(?:", "(?i)", "(?x)", "(?-", "(?=", "(?<", ">",
          "[", "[", "[^", "]", "]", "{", "}", "{2", "*", "+", "?", "\\", "\\Q", "\\E", "\\p",
          "\\p{L}", "\\x", "\\x{", "\\u", "\\uD83D", "\\0", "\\c", "\\N{", "\\d", "\\R");

  /** Characters that have had the same properties since before Java 17's Unicode 13. */
  private static final int[] STABLE =
      IntStream.concat(
              IntStream.range(0, 0x180),
              "ǅΣσςЖж中あア٣€\u2028\u3000\u200D\u0301Ⅳ\u212A𐐀𐐨😀\uFFFF\uE000".codePoints())
          .toArray();

  private static Regex parse(String regex) {
    return RegexParser.parse(regex, Flags.initial(false)).regex();
  }

  @Property(tries = 40_000, seed = "8")
  void anyStringGivesATreeOrALocatedErrorAndNeverAMisreading(@ForAll long seed) {
    Random random = new Random(seed);
    String regex =
        Stream.generate(() -> RandomRegex.pick(random, FRAGMENTS))
            .limit(random.nextInt(8))
            .collect(joining());
    Regex tree;
    try {
      tree = parse(regex);
    } catch (RegexException fault) {
      assertWithMessage(regex)
          .that(fault.getMessage())
          .matches("[^\n]+\\.\n  [^\n]*\n +\\^+\n[^\n]+");
      return;
    }
    if (tree.all(Regex.Reference.class).isEmpty() && !tree.hasAssertion()) {
      assertSameLanguage(regex, RegexPrinter.print(tree));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"()", "^(a|b)+?c", "(?d:$)", "(?<![a-c])x{2,}(?=y|z)", "(ab){2,3}."})
  void aPlainRegexIsPrintedAsItWasWritten(String regex) {
    assertThat(RegexPrinter.print(parse(regex))).isEqualTo(regex);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".",
        "(?s).",
        "(?d).",
        "\\d",
        "\\D",
        "\\s",
        "\\w",
        "\\h",
        "\\H",
        "\\v",
        "\\V",
        "(?U)\\d",
        "(?U)\\s",
        "(?U)\\w",
        "\\pL",
        "\\PL",
        "\\p{Lu}",
        "\\p{IsLl}",
        "\\p{gc=Nd}",
        "\\p{general_category=Sc}",
        "\\p{LC}",
        "\\p{LD}",
        "\\p{L1}",
        "\\p{M}",
        "\\p{Z}",
        "\\p{C}",
        "\\p{Cn}",
        "\\p{P}",
        "\\p{S}",
        "\\p{all}",
        "\\p{IsGreek}",
        "\\p{sc=Hira}",
        "\\p{script=cyrillic}",
        "\\p{IsCommon}",
        "\\p{InGreek}",
        "\\p{InLatin-1 Supplement}",
        "\\p{blk=BASIC_LATIN}",
        "\\p{InCJKUnifiedIdeographs}",
        "\\p{IsAlphabetic}",
        "\\p{IsIdeographic}",
        "\\p{IsLetter}",
        "\\p{IsLowercase}",
        "\\p{IsUppercase}",
        "\\p{IsTitlecase}",
        "\\p{IsPunctuation}",
        "\\p{IsControl}",
        "\\p{IsWhite_Space}",
        "\\p{IsDigit}",
        "\\p{IsHex_Digit}",
        "\\p{IsJoin_Control}",
        "\\p{IsNoncharacter_Code_Point}",
        "\\p{IsAssigned}",
        "\\p{IsWord}",
        "\\p{ASCII}",
        "\\p{javaLowerCase}",
        "\\p{javaUpperCase}",
        "\\p{javaTitleCase}",
        "\\p{javaDigit}",
        "\\p{javaDefined}",
        "\\p{javaLetter}",
        "\\p{javaLetterOrDigit}",
        "\\p{javaAlphabetic}",
        "\\p{javaIdeographic}",
        "\\p{javaJavaIdentifierStart}",
        "\\p{javaJavaIdentifierPart}",
        "\\p{javaUnicodeIdentifierStart}",
        "\\p{javaUnicodeIdentifierPart}",
        "\\p{javaIdentifierIgnorable}",
        "\\p{javaSpaceChar}",
        "\\p{javaWhitespace}",
        "\\p{javaISOControl}",
        "\\p{javaMirrored}",
        "(?i)\\p{Lu}",
        "(?i)\\p{Lower}",
        "(?i)\\p{javaUpperCase}",
        "(?i)k",
        "(?i)é",
        "(?iu)k",
        "(?iu)i",
        "(?iu)σ",
        "(?iu)𐐀",
        "(?iU)é",
        "(?i)[^e]",
        "(?iu)[à-ï]",
        "(?iu)[^a-z]",
        "(?i)[Z-a]",
        "(?iu)[\\u0080-\\uFFFF]",
        "(?iu)[\\u0130-\\u0131]",
        "(?iu)[\\u212A-\\u212A]",
        "(?iu)[\\u212A]",
        "(?iu)[ς-ς]",
        "(?iu)[H-T]",
        "[\\v-\\r]",
        "[\\t-\\v]",
        "[\\v-]",
        "[\\va]",
        "[^a[b]]",
        "[a-z&&[^aeiou]&&[^x]]",
        "[^a-z&&[m-p]]",
        "[\\w&&\\D]",
        "[]a]",
        "[^]a]",
        "[a-]",
        "[-a]",
        "[\\d-z]",
        "[a-c-e]",
        "[\\Qa-c]\\E]",
        "(?x)[a b #c\n]",
        "\\0101",
        "\\07",
        "\\x41",
        "\\u0041",
        "\\uD83D\\uDE00",
        "\\x{1F600}",
        "\\cA",
        "\\e",
        "\\a",
        "\\N{DEGREE SIGN}",
        "\\é",
        "}",
        "]"
      })
  void aClassMeansWhatItDoesInJava(String regex) {
    assertSameMembers(regex);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Alnum", "Alpha", "Blank", "Cntrl", "Digit", "Graph", "Lower", "Print", "Punct", "Space",
        "Upper", "XDigit"
      })
  void aPosixClassMeansWhatItDoesInJava(String name) {
    assertSameMembers("\\p{" + name + "}");
    assertSameMembers("\\p{Is" + name + "}");
    assertSameMembers("(?U)\\p{" + name + "}");
  }

  @Test
  void theDataIsNewerThanTheJdk() {
    // Garay came with Unicode 16.
    assertThat(set("\\p{IsGaray}").contains(0x10D50)).isTrue();
    assertThat(set("\\p{XID_Start}").contains(0x10D50)).isTrue();
    assertThat(set("[\\p{XID_Continue}&&\\P{XID_Start}&&\\p{ASCII}]").toString())
        .isEqualTo("[0-9_]");
  }

  @Test
  void verticalSpaceStaysAClassWhereNoRangeCouldStartWithIt() {
    assertThat(set("[\\v-\\d]")).isEqualTo(set("[\\d\\-\\v]"));
  }

  @Test
  void ignoreCaseIsSimpleFolding() {
    Function<String, String> folded =
        regex ->
            ((Regex.Chars) RegexParser.parse(regex, Flags.initial(true)).regex()).set().toString();
    assertThat(folded.apply("i")).isEqualTo("[Ii]");
    assertThat(folded.apply("σ")).isEqualTo("[Σςσ]");
    assertThat(folded.apply("[k]")).isEqualTo("[Kk\u212A]");
    assertThat(folded.apply("(?-i)k")).isEqualTo("k");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ab[z-a]  ; 3 ; runs backwards", "a(b      ; 1 ; never closed",
            "a[b      ; 1 ; never closed",
        "a)       ; 1 ; closes no group", "*a       ; 0 ; nothing to repeat",
            "a{2}{3}  ; 1 ; follows another",
        "a{3,2}   ; 1 ; backwards", "a{,2}    ; 1 ; neither a count", "a++      ; 1 ; possessive",
        "(?>a)    ; 0 ; atomic", "(?<a_>b) ; 0 ; name is malformed",
            "(a)\\1   ; 3 ; back-reference",
        "[a\\b]   ; 2 ; in a class", "a\\G     ; 1 ; anchor", "\\X      ; 0 ; grapheme",
        "\\p{Lx}  ; 0 ; no Unicode property", "(?c)a    ; 0 ; flag", "C:\\plug ; 2 ; braces",
        "\\x{110000} ; 0 ; no code point", "a{99999999999} ; 1 ; maxStates",
            "[a&&]    ; 4 ; each side"
      })
  void aFaultHasItsPlaceAndItsName(String regex, int index, String words) {
    String[] lines =
        assertThrows(RegexException.class, () -> parse(regex)).getMessage().split("\n", -1);
    assertThat(lines[0]).contains(words);
    assertThat(lines[1]).isEqualTo("  " + regex);
    assertThat(lines[2].indexOf('^')).isEqualTo(2 + index);
  }

  private static CodePointSet set(String regex) {
    return ((Regex.Chars) parse(regex)).set();
  }

  private static void assertSameMembers(String regex) {
    CodePointSet set = set(regex);
    Pattern java = Pattern.compile(regex);
    IntPredicate differs = c -> set.contains(c) != java.matcher(Character.toString(c)).matches();
    assertWithMessage(regex).that(Arrays.stream(STABLE).filter(differs).toArray()).isEmpty();
  }

  private static void assertSameLanguage(String regex, String printed) {
    Pattern ours = Pattern.compile(printed);
    Pattern java = Pattern.compile(regex);
    List<String> letters =
        List.of("", "a", "b", "z", "A", "0", "-", "&", "]", "^", " ", "#", "\n", ",", "é", "😀");
    for (String first : letters) {
      for (String second : letters) {
        if (ours.matcher(first + second).matches() != java.matcher(first + second).matches()) {
          throw new AssertionError(
              Notation.quote(regex)
                  + " was read as "
                  + printed
                  + ", which differs on "
                  + first
                  + second);
        }
      }
    }
  }
}
