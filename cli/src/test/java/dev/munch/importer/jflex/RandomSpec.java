package dev.munch.importer.jflex;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Writes a specification at random, whose actions the importer can carry over in full. */
final class RandomSpec {
  private static final List<String> STATES = List.of("YYINITIAL", "ONE", "TWO");
  private static final String[] CHARS = {"a", "b", "a", "b", "i", "k", "A", "\\n", "\\r", "\\f"};
  private static final String[] NAMED =
      ("\\w \\W \\s \\S \\d \\D [:letter:] [:jletter:] [:jletterdigit:] [:uppercase:] \\p{Lu}"
              + " \\P{Ll} \\p{Greek} \\p{Alpha} \\p{WB:ALetter} \\p{Block:Arrows}")
          .split(" ");

  private final Random random;
  private int macros;
  private boolean hasClassMacro;

  RandomSpec(long seed) {
    random = new Random(seed);
  }

  String write() {
    List<String> lines = new ArrayList<>(List.of("%%", oneOf("", "", "%unicode 6.0", "%unicode")));
    lines.add(oneOf("%state", "%xstate") + " ONE\n" + oneOf("%s", "%x") + " TWO");
    lines.add("Class = " + characterClass(1));
    hasClassMacro = true;
    int caselessFrom = random.nextInt(8);
    for (; macros < 2; macros++) {
      lines.add(macros == caselessFrom ? "%ignorecase" : "// A comment.");
      lines.add("M" + macros + " = " + regex(2));
    }
    lines.add("%%");
    for (int rules = 3 + random.nextInt(5); rules > 0; rules--) {
      lines.add(chance(5) ? states() + " {\n" + rule() + "\n" + rule() + "\n}" : rule());
    }
    lines.add(chance(2) ? "<YYINITIAL, ONE, TWO> [^] { return Kind.H; }" : "");
    // Each leads to an earlier state, or JFlex would never stop.
    lines.add(chance(3) ? "<TWO> <<EOF>> { yybegin(ONE); " + oneOf("", result()) + " }" : "");
    lines.add(chance(3) ? "<ONE> <<EOF>> { yybegin(YYINITIAL); " + result() + " }" : "");
    lines.add(chance(2) ? "<<EOF>> { return Kind.EOF; }" : "");
    return String.join("\n", lines) + "\n";
  }

  private String rule() {
    String start = (chance(2) ? states() : "") + (chance(6) ? " ^" : " ");
    String begin = chance(3) ? "yybegin(" + STATES.get(random.nextInt(3)) + "); " : "";
    // JFlex refuses an empty match before a context, and would skip one for ever.
    String solid = oneOf(CHARS) + "(" + regex(2) + ")";
    return start
        + switch (random.nextInt(10)) {
          case 0 -> solid + " { " + begin + "}";
          case 1 -> solid + " $ { " + begin + result() + " }";
          case 2, 3 ->
              solid + " / " + regex(2) + oneOf("", "", "$") + " { " + begin + result() + " }";
          case 4 -> regex(2) + " |\n" + regex(2) + " { " + begin + result() + " }";
          case 5 -> text() + oneOf("", " ~" + text()) + " { " + begin + result() + " }";
          default -> regex(3) + " { " + begin + result() + " }";
        };
  }

  private String result() {
    return "return Kind." + (char) ('A' + random.nextInt(8)) + ";";
  }

  private String states() {
    return oneOf("<YYINITIAL>", "<ONE>", "<TWO>", "<ONE, TWO>", "<YYINITIAL,TWO>");
  }

  private String regex(int depth) {
    return regex(depth, false);
  }

  /** JFlex squares its estimate of the size at each negation, so those hold only plain regexes. */
  private String regex(int depth, boolean plain) {
    Supplier<String> part = () -> regex(depth - 1, plain);
    Supplier<String> operand = () -> "(" + regex(Math.min(depth - 1, 1), true) + ")";
    return switch (random.nextInt(depth == 0 ? 6 : plain ? 13 : 16)) {
      case 0, 1 -> oneOf(CHARS);
      case 2 -> text();
      case 3 -> characterClass(1);
      case 4 -> chance(2) ? oneOf(".", "\\R", "[^]", "\\U01F600") : oneOf(NAMED);
      case 5 -> macros > 0 && !plain ? "{M" + random.nextInt(macros) + "}" : "{Class}";
      case 6, 7, 8 -> part.get() + " " + part.get();
      case 9, 10 -> "(" + part.get() + " | " + part.get() + ")";
      case 11, 12 -> "(" + part.get() + ")" + oneOf("*", "+", "+", "?", "{2}", "{0,2}", "{1,3}");
      case 13 -> "(~" + operand.get() + ")";
      case 14 -> "(!" + (chance(4) ? "~" + text() : operand.get()) + ")";
      default -> "(!(!" + operand.get() + " | " + operand.get() + "))";
    };
  }

  private String text() {
    return '"' + oneOf(CHARS) + oneOf(CHARS) + (chance(3) ? oneOf(CHARS) : "") + '"';
  }

  private String characterClass(int depth) {
    String operation = chance(4) ? oneOf("&&", "--", "~~") + oneOf("", "^") + members(depth) : "";
    return "[" + (chance(3) ? "^" : "") + members(depth) + operation + "]";
  }

  private String members(int depth) {
    String member =
        switch (random.nextInt(10)) {
          case 0 -> oneOf(NAMED);
          case 1 -> depth > 0 ? characterClass(depth - 1) : "\"ab\"";
          case 2 -> hasClassMacro ? "{Class}" : "A-Z";
          case 3 -> "a-k";
          default -> oneOf(CHARS);
        };
    return member + (chance(2) ? members(depth) : "");
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private String oneOf(String... options) {
    return options[random.nextInt(options.length)];
  }
}
