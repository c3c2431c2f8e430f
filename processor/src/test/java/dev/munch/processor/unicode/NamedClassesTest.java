package dev.munch.processor.unicode;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.ibm.icu.text.UnicodeSet;
import dev.munch.processor.regex.Flags;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexParser;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedClassesTest {
  private static final NamedClasses CLASSES = new NamedClasses(false, false);

  @Test
  void everyPropertyHasTheMembersThatIcuGivesIt() {
    Random random = new Random(18);
    for (Property property : Property.ALL) {
      for (String name : property.names()) {
        List<String> values = property.valueNames();
        String query = name + "=" + values.get(random.nextInt(values.size()));
        // ICU's own patterns know neither V6_0 nor Unassigned as an age.
        if (!property.longName().equals("Age")) {
          assertWithMessage(query).that(CLASSES.property(query)).isEqualTo(icu(query));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WB=ALetter",
        "Sentence_Break=STerm",
        "lb=ID",
        "GCB=LVT",
        "WB=E_Base",
        "scx=Hira",
        "Age=3.2",
        "age=6",
        "ea=W",
        "ccc=230",
        "nv=0.5",
        "nv=-0.5",
        "Uppercase_Letter",
        "lowercase letter",
        "lu",
        "Cased_Letter",
        "Initial_Punctuation",
        "Inherited",
        "Greek",
        "grek",
        "Hex_Digit",
        "Any",
        "Assigned",
        "Pat_Syn",
        "Emoji_Presentation",
        "XIDS",
        "Dash=no",
        "gc=Letter",
        "WB≠LE"
      })
  void aNameOfUts18MeansWhatItDoesInIcu(String name) {
    assertThat(CLASSES.property(name)).isEqualTo(icu(name));
  }

  @ParameterizedTest
  @CsvSource({
    "is word-break : a letter, WB=ALetter",
    "WB!=LE, WB≠ALetter",
    "IsDash, Dash",
    "is_lu, Lu",
    "l, L",
    "isGREEK, IsGreek",
    "inarrows, InArrows",
    "alpha, Alpha",
    "isalpha, IsAlpha",
    "JAVA_WHITESPACE, javaWhitespace",
    "Age=V6_1, Age=6.1",
    "Age=NA, Age!=18.0",
    "nv=-1/2, nv=-0.5",
    "Math!=False, Math"
  })
  void spellingsOfOneNameAgree(String one, String other) {
    assertThat(CLASSES.property(one)).isNotNull();
    assertThat(CLASSES.property(one)).isEqualTo(CLASSES.property(other));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Uppercase_Letter", "gc=lu", "Uppercase", "Lower=Yes"})
  void aClassOfOneCaseWidensWhenCaseIsIgnored(String name) {
    assertThat(CLASSES.property(name).contains('a'))
        .isNotEqualTo(CLASSES.property(name).contains('A'));
    CodePointSet widened = new NamedClasses(true, false).property(name);
    assertThat(CodePointSet.anyOf("aAǅ").minus(widened).isEmpty()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "IsHiraganna, IsHiragana",
    "Hiraganna, Hiragana",
    "InArows, InArrows",
    "Arrows, Block=Arrows",
    "ALetter, Word_Break=ALetter",
    "WB=Aleter, WB=ALetter",
    "Word_Brake=ALetter, Word_Break=ALetter",
    "Word_Brake=Aleter, Word_Break=ALetter",
    "Dash=Maybe, Dash=Yes",
    "nv=1/0, nv=1",
    "Word_Break, Word",
    "RGI_Emoji, Emoji",
    "Is, IsL",
    "'', L"
  })
  void anUnknownNameHasCandidatesThatAllExist(String unknown, String meant) {
    assertThat(CLASSES.property(unknown)).isNull();
    List<String> candidates = PropertyNames.candidates(unknown);
    assertThat(candidates).contains(meant);
    assertThat(candidates.stream().filter(name -> CLASSES.property(name) == null).toList())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\p{L}",
        "\\P{L}",
        "\\p{Nd}",
        "\\p{IsGreek}",
        "\\p{XID_Continue}",
        "\\p{IsAlphabetic}",
        "[\\p{L}_]",
        "[^\\p{L}0-9]",
        "[\\p{L}0-9&&[^i]]",
        "[^\\p{Lu}_&&[^A]]",
        "[0-9A-Z_a-z]",
        "[é-ü]",
        "[\\p{L}\\p{N}_]",
        "[^\\p{L}\\p{M}]",
        "[\\p{L}\\p{N}_&&[^e]]"
      })
  void aWellKnownSetIsPrintedByName(String regex) {
    assertThat(Notation.of(parse(regex))).isEqualTo(regex);
  }

  @net.jqwik.api.Property(tries = 200, seed = "18")
  void aSetNearAWellKnownOneParsesBackToItself(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> names =
        List.of("L", "Lu", "C", "Cn", "Han", "Unknown", "Hex_Digit", "IsHex_Digit");
    CodePointSet set = CLASSES.property(names.get(random.nextInt(names.size())));
    if (random.nextBoolean()) {
      set = set.union(CLASSES.property(random.nextBoolean() ? "N" : "Mn"));
    }
    for (int i = random.nextInt(4); i > 0; i--) {
      int first = random.nextInt(0x80);
      CodePointSet range = CodePointSet.range(first, first + random.nextInt(3));
      set = random.nextBoolean() ? set.union(range) : set.minus(range).complement();
    }
    assertThat(parse(Notation.of(set))).isEqualTo(set);
  }

  private static CodePointSet parse(String regex) {
    return ((Regex.Chars) RegexParser.parse(regex, Flags.initial(false)).regex()).set();
  }

  private static CodePointSet icu(String name) {
    CodePointSet.Builder set = new CodePointSet.Builder();
    for (UnicodeSet.EntryRange range : new UnicodeSet("\\p{" + name + "}").ranges()) {
      set.add(range.codepoint, range.codepointEnd);
    }
    return set.build();
  }
}
