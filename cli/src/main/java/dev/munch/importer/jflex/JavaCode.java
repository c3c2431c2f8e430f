package dev.munch.importer.jflex;

import static java.util.stream.Collectors.joining;

import dev.munch.Lexeme;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Some of the Java in a specification, read as far as its tokens and brackets tell.
 *
 * @param tokens all but the comments
 */
record JavaCode(List<Lexeme<JavaToken>> tokens) {
  private static final Set<String> OPENERS = Set.of("(", "[", "{");
  private static final Set<String> CLOSERS = Set.of(")", "]", "}");

  static JavaCode of(String code) {
    return new JavaCode(scan(code).stream().filter(t -> t.kind() != JavaToken.COMMENT).toList());
  }

  /** Returns the tokens with the comments among them. */
  static List<Lexeme<JavaToken>> scan(String code) {
    List<Lexeme<JavaToken>> tokens = new ArrayList<>();
    for (JavaTokenScanner scanner = JavaTokenScanner.of(code); scanner.next() != null; ) {
      tokens.add(scanner.lexeme());
    }
    return tokens;
  }

  int size() {
    return tokens.size();
  }

  /** Returns the text of a token, or "" for an index outside the code. */
  String text(int index) {
    return index >= 0 && index < size() ? tokens.get(index).text() : "";
  }

  boolean is(int index, JavaToken kind) {
    return index >= 0 && index < size() && tokens.get(index).kind() == kind;
  }

  JavaCode slice(int from, int to) {
    return new JavaCode(tokens.subList(from, to));
  }

  /** Returns the indexes at which a test holds. */
  IntStream find(IntPredicate test) {
    return IntStream.range(0, size()).filter(test);
  }

  /** Returns whether any of some tokens occurs. */
  boolean has(String... texts) {
    return tokens.stream().map(Lexeme::text).anyMatch(List.of(texts)::contains);
  }

  /** Returns the index after the token at an index, or after the brackets that it opens. */
  int after(int index) {
    int at = index;
    int depth = 0;
    do {
      depth += OPENERS.contains(text(at)) ? 1 : CLOSERS.contains(text(at)) ? -1 : 0;
      at++;
    } while (depth > 0 && at < size());
    return at;
  }

  /** Returns the outermost statements. A block gives its own, and an empty statement none. */
  List<JavaCode> statements() {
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

  /** Returns the parts between the outermost commas. */
  List<JavaCode> arguments() {
    return cutAfter(Set.of(",")).stream()
        .map(part -> part.text(part.size() - 1).equals(",") ? part.slice(0, part.size() - 1) : part)
        .toList();
  }

  /** Returns the statements without their comments and layout. */
  String tight() {
    return statements().stream().map(JavaCode::toString).collect(joining());
  }

  /** Returns the code as {@link #toString} does, but with nothing inside its quotes. */
  String withoutStrings() {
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
