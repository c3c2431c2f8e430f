package dev.munch.importer.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads comments, and the Java code that both tools' files hold, as far as its tokens. */
public final class SourceText {
  /** A comment, a string or a char: what looks like code in there is none. */
  private static final Pattern OPAQUE =
      Pattern.compile("//.*+|(?s:/\\*.*?\\*/)|\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'");

  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s++([^;]++);");

  private SourceText() {}

  /** Returns the package that some code declares, or "". */
  public static String packageOf(String code) {
    Matcher found = PACKAGE.matcher(masked(code));
    return found.find() ? found.group(1).replaceAll("\\s", "") : "";
  }

  /** Returns a comment's text without its marks. */
  public static String plain(String comment) {
    // ANTLR takes a lone slash for a comment too.
    if (!comment.startsWith("/*")) {
      return comment.replaceFirst("^/++ ?", "").stripTrailing();
    }
    return comment
        .replaceAll("\\A/\\*++/\\z|\\A/\\*++|(?<!\\*)\\*++/\\z", "")
        .lines()
        .map(line -> line.replaceFirst("^\\s*+\\*++ ?", ""))
        .collect(joining("\n"))
        .stripIndent()
        .strip();
  }

  /** Joins the texts that are not empty, a line each. */
  public static String lines(String... texts) {
    return lines(List.of(texts));
  }

  /** Joins the texts that are not empty, a line each. */
  public static String lines(List<String> texts) {
    return texts.stream().filter(text -> !text.isEmpty()).collect(joining("\n"));
  }

  /** Returns code with a space for each comment. */
  public static String withoutComments(String code) {
    return OPAQUE.matcher(code).replaceAll(found -> found.group().startsWith("/") ? " " : "$0");
  }

  /** Returns code of the same length, with comments blank and nothing like code in its strings. */
  public static String masked(String code) {
    return OPAQUE
        .matcher(code)
        .replaceAll(
            found -> {
              String first = found.group().substring(0, 1);
              return first.equals("/")
                  ? " ".repeat(found.group().length())
                  : first + "_".repeat(found.group().length() - 2) + first;
            });
  }
}
