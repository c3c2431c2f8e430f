package dev.munch.importer.antlr;

import dev.munch.importer.model.SourceText;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.regex.RegexPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the predicates that only look at the characters beside them into assertions. */
final class Predicates {
  private static final String LOOK =
      "(?:this\\.)?(?:_input|getInputStream\\(\\))\\.LA\\((-1|[1-9])\\)";
  private static final Pattern COMPARISON =
      Pattern.compile(
          LOOK + "([=!])=(?:'([^'\\\\]|\\\\[btnfr'\"\\\\])'|(-1|(?:\\w+\\.)?EOF)|([0-9]{1,5}))");
  private static final Pattern TEST = Pattern.compile("Character\\.(\\w+)\\(" + LOOK + "\\)");
  private static final Pattern COLUMN =
      Pattern.compile("(?:this\\.)?getCharPositionInLine\\(\\)(==|!=|>)0");

  /** The methods of {@code Character} that have a class in a regex. */
  private static final Map<String, String> CLASSES =
      Map.of(
          "isJavaIdentifierStart", "javaJavaIdentifierStart",
          "isJavaIdentifierPart", "javaJavaIdentifierPart",
          "isLetter", "javaLetter",
          "isLetterOrDigit", "javaLetterOrDigit",
          "isDigit", "javaDigit",
          "isWhitespace", "javaWhitespace");

  private Predicates() {}

  /** Returns the assertion for a predicate with its braces and question mark, or null. */
  static @Nullable Expr assertion(String predicate) {
    String code = SourceText.withoutComments(predicate.substring(1, predicate.lastIndexOf('}')));
    String regex = translate(code.replaceAll("(?<!')\\s+|\\s+(?!')", ""));
    return regex == null ? null : new Expr.Atom(regex);
  }

  private static @Nullable String translate(String code) {
    for (String operator : List.of("||", "&&")) {
      List<String> operands = split(code, operator);
      if (operands.size() > 1) {
        List<@Nullable String> parts = new ArrayList<>();
        operands.forEach(operand -> parts.add(translate(operand)));
        return parts.contains(null)
            ? null
            : "(?:" + String.join(operator.equals("||") ? "|" : "", parts) + ")";
      }
    }
    if (code.startsWith("(") && code.endsWith(")")) {
      return translate(code.substring(1, code.length() - 1));
    }
    String negated = code.startsWith("!") ? translate(code.substring(1)) : null;
    return negated != null ? "(?!" + negated + ")" : test(code);
  }

  private static @Nullable String test(String code) {
    Matcher comparison = COMPARISON.matcher(code);
    Matcher test = TEST.matcher(code);
    Matcher column = COLUMN.matcher(code);
    if (comparison.matches()) {
      boolean equal = comparison.group(2).equals("=");
      if (comparison.group(4) != null) {
        return look(comparison.group(1), "[\\s\\S]", !equal);
      }
      String text =
          comparison.group(3) != null
              ? comparison.group(3).translateEscapes()
              : Character.toString(Integer.parseInt(comparison.group(5)));
      String regex = RegexPrinter.print(new Expr.Text(text));
      // A predicate heeds case even where its rule does not.
      boolean isLetter = Character.isLetter(text.charAt(0));
      return look(comparison.group(1), isLetter ? "(?-i:" + regex + ")" : regex, equal);
    } else if (test.matches() && CLASSES.containsKey(test.group(1))) {
      return look(test.group(2), "\\p{" + CLASSES.get(test.group(1)) + "}", true);
    }
    return !column.matches() ? null : column.group(1).equals("==") ? "(?d:^)" : "(?<=[^\\n])";
  }

  private static String look(String distance, String regex, boolean expected) {
    String start = distance.equals("-1") ? "(?<" : "(?";
    String between = "[\\s\\S]".repeat(Math.max(0, Integer.parseInt(distance) - 1));
    return start + (expected ? "=" : "!") + between + regex + ")";
  }

  /** Cuts at an operator outside all parentheses. */
  private static List<String> split(String code, String operator) {
    String mask = SourceText.masked(code);
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (int at = 0, depth = 0; at < mask.length(); at++) {
      depth += mask.charAt(at) == '(' ? 1 : mask.charAt(at) == ')' ? -1 : 0;
      if (depth == 0 && at >= from && mask.startsWith(operator, at)) {
        parts.add(code.substring(from, at));
        from = at + operator.length();
      }
    }
    parts.add(code.substring(from));
    return parts;
  }
}
