package dev.munch.processor.report;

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

  /** Starts a cell. A narrow screen has no row of headings, and shows this one in the cell. */
  Html cell(String heading) {
    return raw("<td data-heading=\"").text(heading).raw("\">");
  }

  Html endTable() {
    return raw("\n</table>\n");
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
