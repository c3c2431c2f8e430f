package dev.munch.importer.javacc;

import dev.munch.importer.model.CommentText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.javacc.parser.Token;

/** The comments of a grammar, each with the line of code that it stands on or above. */
final class Comments {
  private final Map<Integer, String> byLine = new HashMap<>();

  Comments(List<Token> tokens) {
    int previousLine = 0;
    for (Token token : tokens) {
      Deque<Token> comments = new ArrayDeque<>();
      for (Token each = token.specialToken; each != null; each = each.specialToken) {
        comments.push(each);
      }
      for (Token comment : comments) {
        int line = comment.beginLine == previousLine ? previousLine : token.beginLine;
        byLine.merge(line, CommentText.plain(comment.image), CommentText::lines);
      }
      previousLine = token.endLine;
    }
  }

  /** Returns the comments of a line, the first time that it is asked for. */
  String take(int line) {
    String comment = byLine.remove(line);
    return comment == null ? "" : comment;
  }

  /** Returns code as the text of a comment, with its line breaks and without its indentation. */
  static String of(List<Token> code) {
    StringBuilder text = new StringBuilder();
    Token previous = code.get(0);
    for (Token token : code) {
      if (token.beginLine > previous.endLine) {
        text.append('\n');
      } else if (token.beginColumn > previous.endColumn + 1) {
        text.append(' ');
      }
      text.append(token.image);
      previous = token;
    }
    return text.toString();
  }
}
