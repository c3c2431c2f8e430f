package dev.munch.processor.regex;

import dev.munch.processor.regex.EscapeParser.Escape;
import dev.munch.processor.regex.EscapeParser.Named;
import dev.munch.processor.regex.EscapeParser.Single;
import dev.munch.processor.unicode.CodePointSet;
import dev.munch.processor.unicode.NamedClasses;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses the syntax of {@code java.util.regex}, and refuses what no automaton can honour. */
public final class RegexParser {
  /**
   * The outcome of parsing.
   *
   * @param withGroups the tree, with a node for each group that captures
   * @param groups the names of those groups, in the order of their numbers
   * @param references the uses of definitions in the tree, in order
   * @param namesInClasses the names in braces inside classes, whether or not they are defined
   * @param suspiciousRanges the ranges that, like {@code A-z}, span punctuation by accident
   */
  public record Parsed(
      Regex withGroups,
      List<String> groups,
      List<Regex.Reference> references,
      List<NameInClass> namesInClasses,
      List<Span> suspiciousRanges) {

    /** Returns the tree without nodes for groups. */
    public Regex regex() {
      return groups.isEmpty() ? withGroups : withGroups.withoutGroups();
    }
  }

  /** A name in braces inside a class. It is {@code negated} if that class starts with a caret. */
  public record NameInClass(String name, boolean negated, Span span) {}

  private static final NamedClasses ASCII =
      new NamedClasses(/* ignoreCase= */ false, /* unicode= */ false);
  static final CodePointSet NAME = ASCII.word();
  private static final CodePointSet GROUP_NAME = NAME.minus(CodePointSet.of('_'));

  private final RegexCursor cursor;
  private final EscapeParser escapes;
  private final ClassParser classes;
  private final List<Regex.Reference> references = new ArrayList<>();
  private final List<String> groups = new ArrayList<>();
  private final boolean isCloser;

  private RegexParser(String source, Flags flags, ClassDefinitions definitions, boolean isCloser) {
    this.isCloser = isCloser;
    cursor = new RegexCursor(source, flags);
    escapes = new EscapeParser(cursor);
    classes = new ClassParser(cursor, escapes, definitions);
  }

  /**
   * Parses a regex.
   *
   * @throws RegexException at the first fault
   */
  public static Parsed parse(String source, Flags flags) {
    return parse(source, flags, ClassDefinitions.NONE);
  }

  /**
   * Parses a regex whose classes may hold definitions.
   *
   * @throws RegexException at the first fault
   */
  public static Parsed parse(String source, Flags flags, ClassDefinitions definitions) {
    return new RegexParser(source, flags, definitions, /* isCloser= */ false).whole();
  }

  /**
   * Parses an {@code until}, the one regex that may hold back-references.
   *
   * @throws RegexException at the first fault
   */
  public static Parsed parseCloser(String source, Flags flags, ClassDefinitions definitions) {
    return new RegexParser(source, flags, definitions, /* isCloser= */ true).whole();
  }

  /** Returns whether a regex can refer to a definition of this name. */
  public static boolean isName(String name) {
    return !name.isEmpty()
        && RegexCursor.isNameStart(name.charAt(0))
        && CodePointSet.anyOf(name).minus(NAME).isEmpty();
  }

  /** Returns the tree that matches {@code text}, in which no character is special. */
  public static Regex literal(String text, Flags flags) {
    Span span = new Span(text, 0, text.length());
    List<Regex> items = new ArrayList<>();
    for (int codePoint : CodePointSet.codePoints(text)) {
      items.add(new Regex.Chars(flags.folding().close(codePoint, codePoint), span));
    }
    return new Regex.Sequence(List.copyOf(items), span);
  }

  private Parsed whole() {
    Regex regex = choice();
    int from = cursor.start();
    if (cursor.accept(')')) {
      throw cursor.error(
          from, "this ) closes no group", "Remove it, or write \\) for the character itself.");
    }
    return new Parsed(
        regex,
        List.copyOf(groups),
        List.copyOf(references),
        classes.names(),
        classes.suspiciousRanges());
  }

  private Regex choice() {
    int from = cursor.start();
    List<Regex> options = new ArrayList<>();
    do {
      options.add(sequence());
    } while (cursor.accept('|'));
    return options.size() == 1
        ? options.get(0)
        : new Regex.Choice(List.copyOf(options), cursor.span(from));
  }

  private Regex sequence() {
    int from = cursor.start();
    List<Regex> items = new ArrayList<>();
    while (cursor.peek() != RegexCursor.END && cursor.peek() != '|' && cursor.peek() != ')') {
      int itemStart = cursor.start();
      Regex atom = atom(itemStart);
      if (atom != null) {
        items.add(atQuantifier() ? repeat(atom, itemStart) : atom);
      }
    }
    return items.size() == 1
        ? items.get(0)
        : new Regex.Sequence(List.copyOf(items), cursor.span(from));
  }

  /** Returns null for {@code (?i)} and its like, which only set flags. */
  private @Nullable Regex atom(int from) {
    int next = cursor.peek();
    if (atQuantifier()) {
      cursor.takeRaw();
      throw cursor.error(
          from,
          "this " + (char) next + " has nothing to repeat",
          "Write \\" + (char) next + " for the character itself, or use literal = \"...\".");
    }
    return switch (next) {
      case '(' -> group(from);
      case '\\' -> escape(from);
      case '{' -> reference(from);
      case '^', '$' -> anchor(from);
      default -> new Regex.Chars(set(), cursor.span(from));
    };
  }

  private CodePointSet set() {
    if (cursor.peek() == '[') {
      return classes.bracketed();
    }
    if (cursor.accept('.')) {
      return cursor.flags().dot();
    }
    Escape item = escapes.literalOrEscape();
    return item instanceof Single single
        ? cursor.flags().folding().close(single.codePoint(), single.codePoint())
        : ((Named) item).set();
  }

  /** Parses an escape outside a class, where it may stand for more or less than a code point. */
  private Regex escape(int from) {
    cursor.takeRaw();
    int letter = cursor.takeRaw();
    Shorthands shorthands = new Shorthands(cursor.flags(), cursor.span(from));
    return switch (letter) {
      case 'R' -> shorthands.lineBreak();
      case 'b', 'B' -> shorthands.wordBoundary(letter == 'b');
      case 'A' -> shorthands.inputStart();
      case 'z' -> shorthands.inputEnd();
      case 'Z' -> shorthands.lastLineEnd();
      case '1', '2', '3', '4', '5', '6', '7', '8', '9', 'k' -> backReference(letter, from);
      default -> {
        cursor.rewind(from);
        yield new Regex.Chars(set(), cursor.span(from));
      }
    };
  }

  private Regex backReference(int letter, int from) {
    if (!isCloser) {
      throw cursor.error(
          from,
          "a back-reference can stand only in until",
          "End the rule after its opener, and move the closer there: @Token(value = \"([*_]+)\","
              + " until = \"\\\\1\") runs on to the first repeat of its group.");
    }
    String group =
        letter == 'k' ? groupName(from) : (char) letter + cursor.takeRawWhile(ASCII.digit());
    return new Regex.BackReference(
        group, cursor.flags().has(Pattern.CASE_INSENSITIVE), cursor.span(from));
  }

  private Regex anchor(int from) {
    boolean start = cursor.takeRaw() == '^';
    Shorthands shorthands = new Shorthands(cursor.flags(), cursor.span(from));
    if (cursor.flags().has(Pattern.MULTILINE)) {
      boolean unixLines = cursor.flags().has(Pattern.UNIX_LINES);
      Regex anchor = new Regex.Anchor(start, unixLines, cursor.span(from));
      return start || unixLines ? anchor : shorthands.orWhereDotStops(anchor);
    }
    return start ? shorthands.inputStart() : shorthands.lastLineEnd();
  }

  private Regex reference(int from) {
    cursor.takeRaw();
    String name = cursor.takeRawWhile(NAME);
    if (!cursor.acceptRaw("}")) {
      throw cursor.unclosed(from, '}');
    }
    Regex.Reference reference =
        new Regex.Reference(name, cursor.flags().forDefinition(), cursor.span(from));
    references.add(reference);
    return reference;
  }

  private @Nullable Regex group(int from) {
    Flags outside = cursor.flags();
    cursor.takeRaw();
    if (!cursor.accept('?')) {
      return capture(String.valueOf(groups.size() + 1), from, outside);
    }
    if (cursor.acceptRaw(">")) {
      throw cursor.error(
          from,
          "an atomic group is not supported",
          "Write (?:...) instead: a scanner never backtracks within a rule.");
    }
    boolean behind = cursor.startsWith("<=") || cursor.startsWith("<!");
    if (behind) {
      cursor.takeRaw();
    }
    boolean negated = cursor.acceptRaw("!");
    if (negated || cursor.acceptRaw("=")) {
      Regex body = groupBody(from, outside);
      return behind
          ? new Regex.LookBehind(body, negated, cursor.span(from))
          : new Regex.LookAhead(body, negated, cursor.span(from));
    }
    if (cursor.startsWith("<")) {
      return capture(groupName(from), from, outside);
    }
    return flagsOpenGroup(from) ? groupBody(from, outside) : null;
  }

  private Regex capture(String name, int from, Flags outside) {
    groups.add(name);
    return new Regex.Group(name, groupBody(from, outside), cursor.span(from));
  }

  private Regex groupBody(int from, Flags outside) {
    cursor.descend(from);
    Regex body = choice();
    if (!cursor.accept(')')) {
      throw cursor.unclosed(from, ')');
    }
    cursor.ascend();
    cursor.setFlags(outside);
    return body;
  }

  private String groupName(int from) {
    String name = cursor.acceptRaw("<") ? cursor.takeRawWhile(GROUP_NAME) : "";
    if (name.isEmpty() || RegexCursor.isDigit(name.charAt(0)) || !cursor.acceptRaw(">")) {
      throw cursor.error(
          from,
          "this group's name is malformed",
          "Put a letter and then only letters and digits between < and >, as in (?<name2>...).");
    }
    return name;
  }

  /** Sets the flags, and returns whether a body follows them as in {@code (?i:...)}. */
  private boolean flagsOpenGroup(int from) {
    boolean on = true;
    while (true) {
      int letter = cursor.takeRaw();
      if (letter == ':' || letter == ')') {
        return letter == ':';
      } else if (letter == '-' && on) {
        on = false;
      } else if (Flags.bitsOf(letter) != 0) {
        cursor.setFlags(cursor.flags().with(Flags.bitsOf(letter), on));
      } else {
        throw cursor.error(
            from,
            "this is neither a group nor a flag that Munch knows",
            "The groups are (?:...), (?<name>...), (?=...), (?!...), (?<=...) and (?<!...), and"
                + " the flags are i, u, U, s, x, d and m.");
      }
    }
  }

  private boolean atQuantifier() {
    int next = cursor.peek();
    return next == '*' || next == '+' || next == '?' || (next == '{' && !cursor.atReference());
  }

  private Regex repeat(Regex body, int bodyStart) {
    int from = cursor.start();
    int symbol = cursor.takeRaw();
    int min = symbol == '+' ? 1 : 0;
    int max = symbol == '?' ? 1 : Regex.Repeat.UNBOUNDED;
    if (symbol == '{') {
      min = count(from);
      if (!cursor.accept(',')) {
        max = min;
      } else if (cursor.peek() != '}') {
        max = count(from);
      }
      if (!cursor.accept('}')) {
        throw malformedCount(from);
      }
      if (max != Regex.Repeat.UNBOUNDED && max < min) {
        throw cursor.error(from, "these counts run backwards", "Put the smaller one first.");
      }
    }
    if (cursor.accept('+')) {
      throw cursor.error(
          from,
          "a possessive quantifier is not supported",
          "Remove the last +: a scanner never backtracks within a rule. Where the loop must give"
              + " nothing back, put a look-ahead after it, as in a+(?!a).");
    }
    Regex repeat = new Regex.Repeat(body, min, max, cursor.accept('?'), cursor.span(bodyStart));
    if (atQuantifier()) {
      cursor.takeRaw();
      throw cursor.error(
          from, "one quantifier follows another", "Put a group around the first, as in (?:a{2})*.");
    }
    return repeat;
  }

  private int count(int from) {
    String digits = RegexCursor.isDigit(cursor.peek()) ? cursor.takeRawWhile(ASCII.digit()) : "";
    if (digits.isEmpty()) {
      throw malformedCount(from);
    }
    try {
      return Integer.parseInt(digits);
    } catch (NumberFormatException overflow) {
      throw cursor.error(
          from,
          "this count is far over the limit that maxStates sets",
          "Write * or +, and check the length of the token in the parser.");
    }
  }

  private RegexException malformedCount(int from) {
    return cursor.error(
        from,
        "this { starts neither a count nor the name of a definition",
        "Write {2}, {2,}, {2,5} or {NAME}, or \\{ for the character itself.");
  }
}
