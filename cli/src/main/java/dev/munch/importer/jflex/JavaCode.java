package dev.munch.importer.jflex;

import static dev.munch.importer.model.SourceText.masked;
import static dev.munch.importer.model.SourceText.withoutComments;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the Java in a specification, as far as its strings, comments and brackets tell. */
final class JavaCode {
  private static final Pattern JUMP = Pattern.compile("\\b(?:return|throw|break|continue)\\b");
  private static final Pattern DEAD_END = Pattern.compile(JUMP + "|\\b(?:while|for)\\b");

  /** The start of a call, an assignment or a declaration, or of an {@code if} that has no else. */
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?:else )?if\\(|(?!(?:else|do|while|for|try|catch|finally|switch|synchronized)\\b)\\w++(?!:)");

  private static final Pattern NO_DECLARATION =
      Pattern.compile(JUMP + "|else\\b|try\\b|[\\w.]++[(=+-]");

  private JavaCode() {}

  static boolean mayJump(String code) {
    return JUMP.matcher(bare(code)).find();
  }

  /**
   * Returns whether the compiler takes the end of some statements to be reachable, or nothing if
   * that needs more than a look at the last one.
   */
  static Optional<Boolean> completes(String code) {
    List<String> statements = statements(withoutComments(code));
    String last = statements.isEmpty() ? "" : statements.get(statements.size() - 1);
    if (JUMP.matcher(last).lookingAt()) {
      return Optional.of(false);
    }
    boolean goesOn = PLAIN.matcher(last).lookingAt() || !DEAD_END.matcher(bare(code)).find();
    return goesOn ? Optional.of(true) : Optional.empty();
  }

  /** Returns false only if no outermost statement declares a name. */
  static boolean mayDeclare(String code) {
    return statements(withoutComments(code)).stream()
        .anyMatch(statement -> !NO_DECLARATION.matcher(statement).lookingAt());
  }

  /** Returns the code without its comments and layout. */
  static String tight(String code) {
    return String.join("", statements(withoutComments(code)));
  }

  /** Returns code of the same length, with spaces for its strings and comments. */
  static String bare(String code) {
    return Pattern.compile("\"_*\"|'_*'")
        .matcher(masked(code))
        .replaceAll(found -> " ".repeat(found.group().length()));
  }

  /** Returns the outermost statements, with a space only between two words. */
  static List<String> statements(String code) {
    String mask = masked(code);
    StringBuilder tight = new StringBuilder();
    int from = 0;
    for (Matcher space = Pattern.compile("\\s++").matcher(mask); space.find(); from = space.end()) {
      tight.append(code, from, space.start());
      if (space.start() > 0
          && space.end() < mask.length()
          && Character.isJavaIdentifierPart(mask.charAt(space.start() - 1))
          && Character.isJavaIdentifierPart(mask.charAt(space.end()))) {
        tight.append(' ');
      }
    }
    List<String> statements = new ArrayList<>();
    for (String statement : split(tight + code.substring(from), ";}")) {
      if (statement.startsWith("{") && statement.endsWith("}")) {
        statements.addAll(statements(statement.substring(1, statement.length() - 1)));
      } else if (!statement.equals(";")) {
        statements.add(statement);
      }
    }
    return statements;
  }

  /**
   * Cuts after each of some marks that stands outside all brackets, and drops a comma. Gives
   * nothing that could pass for a part if the brackets close too early, as in {@code a).b(c}.
   */
  static List<String> split(String code, String marks) {
    String mask = masked(code);
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (int at = 0, depth = 0; at < mask.length(); at++) {
      char c = mask.charAt(at);
      depth += "({[".indexOf(c) >= 0 ? 1 : ")}]".indexOf(c) >= 0 ? -1 : 0;
      if (depth < 0) {
        return List.of(code);
      } else if (depth == 0 && marks.indexOf(c) >= 0) {
        parts.add(code.substring(from, c == ',' ? at : at + 1));
        from = at + 1;
      }
    }
    if (from < code.length()) {
      parts.add(code.substring(from));
    }
    return parts;
  }
}
