package dev.munch.processor.report;

import java.util.List;
import java.util.Set;

/** Builds markup in which text can only be text. The result is ASCII. */
final class Html {
  private final StringBuilder markup = new StringBuilder();

  /** Appends markup of our own. */
  Html raw(String trusted) {
    markup.append(trusted);
    return this;
  }

  Html text(Object text) {
    for (int c : text.toString().codePoints().toArray()) {
      if (c > '~' || (c < ' ' && c != '\n') || "<>&\"'".indexOf(c) >= 0) {
        markup.append("&#").append(c).append(';');
      } else {
        markup.append((char) c);
      }
    }
    return this;
  }

  Html element(String tag, Object text) {
    return raw("<" + tag + ">").text(text).raw("</" + tag + ">");
  }

  /** Appends a table, in which the columns with the given indexes hold code. */
  Html table(List<String> headings, List<? extends List<?>> rows, Set<Integer> code) {
    raw("<table>\n<tr>");
    headings.forEach(heading -> element("th", heading));
    for (List<?> row : rows) {
      raw("</tr>\n<tr>");
      for (int column = 0; column < row.size(); column++) {
        raw("<td>").element(code.contains(column) ? "code" : "span", row.get(column)).raw("</td>");
      }
    }
    return raw("</tr>\n</table>\n");
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
