package dev.munch.importer.jflex;

import static java.util.Comparator.comparingInt;

import dev.munch.processor.regex.Expr;
import dev.munch.processor.regex.Flags;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexException;
import dev.munch.processor.regex.RegexParser;
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.NamedClasses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import jflex.core.unicode.IntCharSet;
import jflex.core.unicode.UnicodeProperties;

/**
 * JFlex's named classes, and how to spell each for Munch. The two tools have different versions of
 * Unicode, so a spelling is found by trial: a property, cut back to an age, with what still differs
 * added or taken out.
 */
final class NamedSets {
  static final String DOT = ".";

  /** The characters that end a line in JFlex, which are those of Java's {@code \v}. */
  static final String LINE_END = "\\v";

  private static final List<String> AGES =
      List.of(
          "17.0", "16.0", "15.1", "15.0", "14.0", "13.0", "12.1", "12.0", "11.0", "10.0", "9.0",
          "8.0", "7.0", "6.3", "6.2", "6.1", "6.0", "5.2", "5.1", "5.0", "4.1", "4.0", "3.2", "3.1",
          "3.0", "2.1", "2.0", "1.1");

  /** By JFlex's name. */
  private static final Map<String, Counterpart> COUNTERPARTS =
      Map.ofEntries(
          counterpart(DOT, "Dot", "[^\\v\\p{Cs}]"),
          counterpart(LINE_END, "LineEnd", "\\v"),
          counterpart("\\d", "Digit", "\\p{Nd}"),
          counterpart("\\s", "Space", "\\p{IsWhite_Space}"),
          counterpart("\\w", "Word", "[\\p{IsAlphabetic}\\p{M}\\p{Nd}\\p{Pc}]"),
          counterpart("[:letter:]", "Letter", "\\p{L}"),
          counterpart("[:uppercase:]", "Uppercase", "\\p{IsUppercase}"),
          counterpart("[:lowercase:]", "Lowercase", "\\p{IsLowercase}"),
          counterpart("[:jletter:]", "JavaLetter", "\\p{javaJavaIdentifierStart}"),
          counterpart("[:jletterdigit:]", "JavaLetterOrDigit", "\\p{javaJavaIdentifierPart}"));

  private record Counterpart(String title, List<String> regexes) {}

  /**
   * A class in Munch's terms: the members of {@code regex} and {@code added}, less {@code removed}.
   *
   * @param current the regex without its age, or "" if the class is written out
   */
  record Spelling(String current, String regex, CodePointSet added, CodePointSet removed) {
    /** Returns whether it is one escape, which may stand anywhere as it is. */
    boolean isEscape() {
      return regex.startsWith("\\") && corrections() == 0;
    }

    Expr withAdded() {
      Expr more = Expr.chars(added);
      return regex.isEmpty() ? more : Expr.choice(List.of(new Expr.Atom(regex), more));
    }

    private int corrections() {
      return added.rangeCount() + removed.rangeCount();
    }
  }

  private final UnicodeProperties unicode;
  private final boolean caseless;
  private final Map<String, CodePointSet> members = new HashMap<>();
  private final Map<String, Spelling> spellings = new HashMap<>();

  NamedSets(UnicodeProperties unicode, boolean caseless) {
    this.unicode = unicode;
    this.caseless = caseless;
  }

  /** Returns false for the versions of Unicode that end at U+FFFF. */
  boolean hasAllPlanes() {
    return unicode.getMaximumCodePoint() == Character.MAX_CODE_POINT;
  }

  /** Returns the code points that {@code %ignorecase} takes for this one, if it is on. */
  CodePointSet cases(int codePoint) {
    return !caseless || codePoint > unicode.getMaximumCodePoint()
        ? CodePointSet.of(codePoint)
        : convert(IntCharSet.ofCharacter(codePoint).getCaseless(unicode));
  }

  CodePointSet members(String name) {
    return members.computeIfAbsent(name, this::findMembers);
  }

  /** Returns a name for the definition of a class. */
  static String title(String name) {
    return counterpart(name).title();
  }

  Spelling spelling(String name) {
    return spellings.computeIfAbsent(name, this::findSpelling);
  }

  /** Returns the members of a class in Munch's syntax, if Munch knows it. */
  private static Optional<CodePointSet> inMunch(String regex) {
    try {
      Regex tree = RegexParser.parse(regex, Flags.initial(false)).regex();
      return tree.flatten().get(0) instanceof Regex.Chars chars
          ? Optional.of(chars.set())
          : Optional.empty();
    } catch (RegexException unknown) {
      return Optional.empty();
    }
  }

  private CodePointSet findMembers(String name) {
    return switch (name) {
      case DOT ->
          CodePointSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE)
              .union(NamedClasses.VERTICAL_SPACE)
              .complement();
      case LINE_END -> NamedClasses.VERTICAL_SPACE;
      case "\\d" -> firstOf("Nd");
      case "\\s" -> firstOf("Whitespace", "Zs");
      case "\\w" ->
          firstOf("Alphabetic", "L")
              .union(firstOf("M"))
              .union(firstOf("Nd"))
              .union(firstOf("Pc"))
              .union(CodePointSet.of('_'));
      case "[:letter:]" -> firstOf("L");
      case "[:uppercase:]" -> firstOf("Uppercase", "Lu");
      case "[:lowercase:]" -> firstOf("Lowercase", "Ll");
      case "[:jletter:]" -> where(Character::isJavaIdentifierStart);
      case "[:jletterdigit:]" -> where(Character::isJavaIdentifierPart);
      default -> {
        // The one kind of class that %ignorecase folds.
        IntCharSet set = unicode.getIntCharSet(property(name));
        yield set == null ? CodePointSet.EMPTY : convert(caseless ? set.getCaseless(unicode) : set);
      }
    };
  }

  /** Old versions of Unicode lack some properties, and JFlex falls back on others. */
  private CodePointSet firstOf(String... properties) {
    for (String property : properties) {
      IntCharSet set = unicode.getIntCharSet(property);
      if (set != null) {
        return convert(set);
      }
    }
    return CodePointSet.EMPTY;
  }

  private Spelling findSpelling(String name) {
    CodePointSet wanted = members(name);
    List<Spelling> trials = new ArrayList<>();
    for (String regex : counterpart(name).regexes()) {
      Optional<CodePointSet> known = inMunch(regex);
      if (known.isEmpty()) {
        continue;
      }
      CodePointSet now = known.get();
      trials.add(new Spelling(regex, regex, wanted.minus(now), now.minus(wanted)));
      for (String age : now.equals(wanted) ? List.<String>of() : AGES) {
        String limit = "\\p{Age=" + age + "}";
        CodePointSet then = now.intersect(inMunch(limit).orElse(CodePointSet.EMPTY));
        String aged = "[" + regex.replaceAll("^\\[|]$", "") + "&&" + limit + "]";
        trials.add(new Spelling(regex, aged, wanted.minus(then), then.minus(wanted)));
      }
    }
    Spelling writtenOut = new Spelling("", "", wanted, CodePointSet.EMPTY);
    return trials.stream()
        .min(comparingInt(Spelling::corrections))
        .filter(best -> best.corrections() < writtenOut.corrections())
        .orElse(writtenOut);
  }

  private static Counterpart counterpart(String name) {
    Counterpart known = COUNTERPARTS.get(name);
    if (known != null) {
      return known;
    }
    String property = property(name).replaceAll("[\\s()]", "").replace(':', '=');
    return new Counterpart(property, List.of("\\p{" + property + "}", "\\p{Is" + property + "}"));
  }

  private static Map.Entry<String, Counterpart> counterpart(
      String name, String title, String regex) {
    return Map.entry(name, new Counterpart(title, List.of(regex)));
  }

  private static String property(String name) {
    return name.substring("\\p{".length(), name.length() - 1);
  }

  private static CodePointSet where(IntPredicate isMember) {
    CodePointSet.Builder set = new CodePointSet.Builder();
    IntStream.rangeClosed(0, Character.MAX_CODE_POINT).filter(isMember).forEach(c -> set.add(c, c));
    return set.build();
  }

  private static CodePointSet convert(IntCharSet set) {
    CodePointSet.Builder converted = new CodePointSet.Builder();
    set.getIntervals().forEach(interval -> converted.add(interval.start, interval.end));
    return converted.build();
  }
}
