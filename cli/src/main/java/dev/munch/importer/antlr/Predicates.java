package dev.munch.importer.antlr;

import dev.munch.importer.model.JavaCode;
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
          LOOK
              + "([=!])=(?:'([^'\\\\]|\\\\[btnfr'\"\\\\])'|(-1|(?:\\w+\\.)?EOF)|(0|[1-9][0-9]{0,4}))");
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
    String regex = translate(JavaCode.of(predicate.substring(1, predicate.lastIndexOf('}'))));
    return regex == null ? null : new Expr.Atom(regex);
  }

  private static @Nullable String translate(JavaCode code) {
    for (String operator : List.of("||", "&&")) {
      List<JavaCode> operands = code.split(operator);
      if (operands.size() > 1) {
        List<@Nullable String> parts = new ArrayList<>();
        operands.forEach(operand -> parts.add(translate(operand)));
        return parts.contains(null)
            ? null
            : "(?:" + String.join(operator.equals("||") ? "|" : "", parts) + ")";
      }
    }
    if (code.withoutParentheses().size() < code.size()) {
      return translate(code.withoutParentheses());
    }
    String negated = code.text(0).equals("!") ? translate(code.slice(1, code.size())) : null;
    return negated != null ? "(?!" + negated + ")" : test(code.toString());
  }

  /** Takes the tokens of one test, without comments and spaces. */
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
}
