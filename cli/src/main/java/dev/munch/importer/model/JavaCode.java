package dev.munch.importer.model;

import static java.util.stream.Collectors.joining;

import dev.munch.Lexeme;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Some Java, from a source file or from the code in a grammar, read as far as its tokens and
 * brackets tell.
 *
 * @param tokens all but the comments
 */
public record JavaCode(List<Lexeme<JavaToken>> tokens) {
  private static final Set<String> OPENERS = Set.of("(", "[", "{");
  private static final Set<String> CLOSERS = Set.of(")", "]", "}");

  /** Reads any text. What is not Java gives tokens of the kind {@link JavaToken#OTHER}. */
  public static JavaCode of(String code) {
    return new JavaCode(scan(code).stream().filter(t -> t.kind() != JavaToken.COMMENT).toList());
  }

  /** Returns the tokens with the comments among them. */
  public static List<Lexeme<JavaToken>> scan(String code) {
    List<Lexeme<JavaToken>> tokens = new ArrayList<>();
    for (JavaTokenScanner scanner = JavaTokenScanner.of(code); scanner.next() != null; ) {
      tokens.add(scanner.lexeme());
    }
    return tokens;
  }

  /** Returns the number of tokens. */
  public int size() {
    return tokens.size();
  }

  /** Returns the text of a token, or "" for an index outside the code. */
  public String text(int index) {
    return index >= 0 && index < size() ? tokens.get(index).text() : "";
  }

  /** Returns whether there is a token of a kind at an index. */
  public boolean is(int index, JavaToken kind) {
    return index >= 0 && index < size() && tokens.get(index).kind() == kind;
  }

  /** Returns the tokens from one index up to another. */
  public JavaCode slice(int from, int to) {
    return new JavaCode(tokens.subList(from, to));
  }

  /** Returns the indexes at which a test holds. */
  public IntStream find(IntPredicate test) {
    return IntStream.range(0, size()).filter(test);
  }

  /** Returns whether any of some tokens occurs. */
  public boolean has(String... texts) {
    return tokens.stream().map(Lexeme::text).anyMatch(List.of(texts)::contains);
  }

  /** Returns the index after the token at an index, or after the brackets that it opens. */
  public int after(int index) {
    int at = index;
    int depth = 0;
    do {
      depth += OPENERS.contains(text(at)) ? 1 : CLOSERS.contains(text(at)) ? -1 : 0;
      at++;
    } while (depth > 0 && at < size());
    return at;
  }

  /** Returns the outermost statements. A block gives its own, and an empty statement none. */
  public List<JavaCode> statements() {
    List<JavaCode> statements = new ArrayList<>();
    for (JavaCode statement : cutAfter(Set.of(";", "}"))) {
      if (statement.text(0).equals("{") && statement.size() > 1) {
        statements.addAll(statement.slice(1, statement.size() - 1).statements());
      } else if (!statement.text(0).equals(";")) {
        statements.add(statement);
      }
    }
    return statements;
  }

  /** Returns the parts between the separators that stand outside all brackets. */
  public List<JavaCode> split(String separator) {
    return cutAfter(Set.of(separator)).stream()
        .map(
            part ->
                part.text(part.size() - 1).equals(separator)
                    ? part.slice(0, part.size() - 1)
                    : part)
        .toList();
  }

  /** Returns the code inside a pair of parentheses that encloses all of it, or else all of it. */
  public JavaCode withoutParentheses() {
    boolean isEnclosed = text(0).equals("(") && text(size() - 1).equals(")") && after(0) == size();
    return isEnclosed ? slice(1, size() - 1) : this;
  }

  /** Returns the package that the code declares, or "". */
  public String packageName() {
    return statements().stream()
        .filter(statement -> statement.text(0).equals("package") && statement.size() > 1)
        .map(statement -> statement.slice(1, statement.size() - 1).toString())
        .findFirst()
        .orElse("");
  }

  /** Returns the statements without their comments and layout. */
  public String tight() {
    return statements().stream().map(JavaCode::toString).collect(joining());
  }

  /** Returns the code as {@link #toString} does, but with nothing inside its quotes. */
  public String withoutStrings() {
    return join(token -> token.kind() == JavaToken.QUOTED ? "\"\"" : token.text());
  }

  /** Returns the code with a space only between two words or numbers. */
  @Override
  public String toString() {
    return join(Lexeme::text);
  }

  private String join(Function<Lexeme<JavaToken>, String> spelling) {
    StringBuilder code = new StringBuilder();
    for (int index = 0; index < size(); index++) {
      code.append(isWordOrNumber(index - 1) && isWordOrNumber(index) ? " " : "");
      code.append(spelling.apply(tokens.get(index)));
    }
    return code.toString();
  }

  private boolean isWordOrNumber(int index) {
    return is(index, JavaToken.WORD) || is(index, JavaToken.NUMBER);
  }

  /** Cuts after each of some tokens that leaves no bracket open. */
  private List<JavaCode> cutAfter(Set<String> ends) {
    List<JavaCode> parts = new ArrayList<>();
    for (int from = 0, at = 0; at < size(); ) {
      at = after(at);
      if (at == size() || ends.contains(text(at - 1))) {
        parts.add(slice(from, at));
        from = at;
      }
    }
    return parts;
  }
}
