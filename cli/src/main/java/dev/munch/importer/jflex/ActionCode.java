package dev.munch.importer.jflex;

import static dev.munch.importer.jflex.JavaCode.split;
import static dev.munch.importer.jflex.JavaCode.statements;

import dev.munch.importer.model.Names;
import dev.munch.importer.model.SourceText;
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

  private static final Pattern LITERAL = Pattern.compile("-?\\d++|'[^']++'|\"[^\"]*+\"");
  private static final Pattern BEGIN = Pattern.compile("(?:this\\.)?yybegin\\((" + NAME + ")\\);");
  private static final Pattern RETURN = Pattern.compile("return\\b ?(.*);");
  private static final Pattern CALL = Pattern.compile("((?:new )?[\\w.<>]++)\\((.*)\\)");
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
    String comments = SourceText.comments(code);
    String state = null;
    boolean doesMore = false;
    boolean mayHaveLeft = false;
    for (String statement : statements(SourceText.withoutComments(code))) {
      Matcher begin = BEGIN.matcher(statement);
      Matcher result = RETURN.matcher(statement);
      if (!mayHaveLeft && begin.matches() && states.contains(begin.group(1))) {
        state = begin.group(1);
      } else if (!mayHaveLeft && result.matches()) {
        return returning(result.group(1), state, doesMore, comments);
      } else if (!mayHaveLeft && statement.equals("break;")) {
        break;
      } else {
        doesMore = true;
        state = SourceText.masked(statement).contains("yybegin") ? null : state;
        mayHaveLeft |= JavaCode.mayJump(statement);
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
    return JavaCode.tight(code).matches("return (null|YYEOF);");
  }

  /**
   * Returns a name that the code suggests for its token: a constant, or the method that it asks.
   */
  static @Nullable String hint(String code) {
    String text = SourceText.masked(JavaCode.tight(code));
    return text.startsWith("throw ") ? "ERROR" : first(HINT, text);
  }

  /** Returns the label that the code prints, or else the first telling method that it calls. */
  static @Nullable String subject(String code) {
    String label = first(LABEL, JavaCode.tight(code));
    return label != null
        ? label.replace(' ', '_')
        : first(METHOD, SourceText.masked(SourceText.withoutComments(code)));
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
        ? Names.forLiteral(constant.substring(1, constant.length() - 1))
        : constant.substring(constant.lastIndexOf('.') + 1);
  }

  static boolean isLiteral(String constant) {
    return LITERAL.matcher(SourceText.masked(constant)).matches();
  }

  private static ActionCode returning(
      String expression, @Nullable String state, boolean doesMore, String comments) {
    String value = expression.replaceFirst("^\\((.*)\\)$", "$1");
    if (CONSTANT.matcher(value).matches() || isLiteral(value)) {
      return new ActionCode(value, null, state, doesMore, comments);
    }
    Matcher call = CALL.matcher(value);
    List<String> arguments = call.matches() ? split(call.group(2), ",") : List.of();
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
            constant, call.group(1) + "(" + String.join(", ", shape) + ")", state, false, comments)
        : new ActionCode(constant, null, state, true, comments);
  }
}
