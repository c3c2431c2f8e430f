package dev.munch.importer.model;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Turns the comments of a grammar into plain lines. */
public final class CommentText {
  private CommentText() {}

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
}
