package dev.munch.importer.jflex;

import dev.munch.importer.model.CommentText;
import dev.munch.importer.model.JavaCode;
import dev.munch.importer.model.JavaToken;
import dev.munch.importer.model.NameScope;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What an action is sure to do, as far as attributes can say it.
 *
 * @param constant what it always returns, as written
 * @param wrapper the call around the constant, with {@code KIND} in its place
 * @param state the state that it always enters
 * @param doesMore whether there is anything else in it
 * @param comments those within it
 */
record ActionCode(
    @Nullable String constant,
    @Nullable String wrapper,
    @Nullable String state,
    boolean doesMore,
    String comments) {

  private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";

  /** By convention: a name in upper case, or any member of a class or of CUP's {@code sym}. */
  private static final Pattern CONSTANT =
      Pattern.compile(
          "(?!(?:.*\\.)?YY)(?:N\\.)*(?:(?=\\p{Lu}|_+\\p{Lu})N|(?=\\p{Lu}|sym)N\\.(?!class$)N)"
              .replace("N", NAME));

  private static final Pattern INTEGER = Pattern.compile("-?\\d++");
  private static final Pattern BEGIN = Pattern.compile("(?:this\\.)?yybegin\\((" + NAME + ")\\);");
  private static final Pattern CALLEE = Pattern.compile("(?:new )?[\\w$.<>]++");
  private static final Pattern POSITION =
      Pattern.compile("(?:\\(int\\))?yy(?:line|column|char|text\\(\\)|length\\(\\))(?:\\+1)?");

  private static final Pattern HINT =
      Pattern.compile(
          "(?:return |(?<!yybegin)\\(|,)(?:\\w++\\.)*+(?!YY)([A-Z][A-Z_0-9]*+)[,;)]"
              + "|^return (?!yy)([a-z]\\w*+)\\(\\);");

  /** A call that says something of its token, which printing or collecting text does not. */
  private static final Pattern METHOD =
      Pattern.compile(
          "\\b(?!yy|(?:if|for|while|switch|return|print(?:ln|f)?|format|write|append|log)\\b)"
              + "([a-z]\\w*+)\\(");

  /** The first words of a string that is printed. */
  private static final Pattern LABEL =
      Pattern.compile("\\bprint\\w*+\\(\"\\W*+([A-Za-z]\\w++(?: [A-Za-z]\\w++){0,2})");

  static ActionCode of(String code, Collection<String> states) {
    String comments =
        CommentText.lines(
            JavaCode.scan(code).stream()
                .filter(token -> token.kind() == JavaToken.COMMENT)
                .map(comment -> CommentText.plain(comment.text()))
                .toList());
    String state = null;
    boolean doesMore = false;
    boolean mayHaveLeft = false;
    for (JavaCode statement : JavaCode.of(code).statements()) {
      Matcher begin = BEGIN.matcher(statement.toString());
      int last = statement.size() - 1;
      if (!mayHaveLeft && begin.matches() && states.contains(begin.group(1))) {
        state = begin.group(1);
      } else if (!mayHaveLeft
          && statement.text(0).equals("return")
          && statement.text(last).equals(";")) {
        return returning(statement.slice(1, last), state, doesMore, comments);
      } else if (!mayHaveLeft && statement.toString().equals("break;")) {
        break;
      } else {
        doesMore = true;
        state = statement.has("yybegin") ? null : state;
        mayHaveLeft |= statement.has("return", "throw", "break", "continue");
      }
    }
    return new ActionCode(null, null, state, doesMore, comments);
  }

  /** Returns whether the scanner goes straight on to the next match. */
  boolean skips() {
    return constant == null && !doesMore;
  }

  /** Returns whether the code does just what a scanner with no {@code <<EOF>>} does. */
  static boolean isPlainEnd(String code) {
    return JavaCode.of(code).tight().matches("return (null|YYEOF);");
  }

  /**
   * Returns a name that the code suggests for its token: a constant, or the method that it asks.
   */
  static @Nullable String hint(String code) {
    String text = JavaCode.of(code).withoutStrings();
    return text.startsWith("throw ") ? "ERROR" : first(HINT, text);
  }

  /** Returns the label that the code prints, or else the first telling method that it calls. */
  static @Nullable String subject(String code) {
    String label = first(LABEL, JavaCode.of(code).toString());
    return label != null
        ? label.replace(' ', '_')
        : first(METHOD, JavaCode.of(code).withoutStrings());
  }

  private static @Nullable String first(Pattern pattern, String text) {
    Matcher found = pattern.matcher(text);
    return found.find() ? found.group(found.group(1) != null ? 1 : 2) : null;
  }

  /** Returns the name for the kind of a constant. */
  static String simpleName(String constant) {
    if (isLiteral(constant) && !constant.startsWith("'") && !constant.startsWith("\"")) {
      return "TOKEN_" + constant.replace("-", "MINUS_");
    }
    return isLiteral(constant)
        ? NameScope.forLiteral(constant.substring(1, constant.length() - 1))
        : constant.substring(constant.lastIndexOf('.') + 1);
  }

  static boolean isLiteral(String constant) {
    JavaCode code = JavaCode.of(constant);
    return INTEGER.matcher(constant).matches()
        || (code.size() == 1 && code.is(0, JavaToken.QUOTED));
  }

  private static ActionCode returning(
      JavaCode expression, @Nullable String state, boolean doesMore, String comments) {
    JavaCode value = expression.withoutParentheses();
    if (CONSTANT.matcher(value.toString()).matches() || isLiteral(value.toString())) {
      return new ActionCode(value.toString(), null, state, doesMore, comments);
    }
    int open = value.find(at -> value.text(at).equals("(")).findFirst().orElse(0);
    String callee = value.slice(0, open).toString();
    List<String> arguments =
        CALLEE.matcher(callee).matches()
                && value.after(open) == value.size()
                && open + 1 < value.size()
            ? value.slice(open + 1, value.size() - 1).split(",").stream()
                .map(JavaCode::toString)
                .toList()
            : List.of();
    String constant =
        arguments.stream().filter(CONSTANT.asMatchPredicate()).findFirst().orElse(null);
    if (constant == null) {
      return new ActionCode(null, null, state, true, comments);
    }
    List<String> shape = new ArrayList<>(arguments);
    shape.set(arguments.indexOf(constant), "KIND");
    boolean onlyWraps = shape.stream().filter(POSITION.asMatchPredicate().negate()).count() == 1;
    return onlyWraps && !doesMore
        ? new ActionCode(
            constant, callee + "(" + String.join(", ", shape) + ")", state, false, comments)
        : new ActionCode(constant, null, state, true, comments);
  }
}
