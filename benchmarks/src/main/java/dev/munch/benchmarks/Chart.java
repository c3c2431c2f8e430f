package dev.munch.benchmarks;

import java.util.Locale;

/** A bar chart of throughput over JFlex's, as SVG. */
final class Chart {
  private static final int LEFT = 230;
  private static final int BAR = 15;
  private static final int PIXELS_PER_UNIT = 70;

  private final StringBuilder shapes = new StringBuilder();
  private int y = 34;
  private int width = 560;

  void group(String title) {
    y += 10;
    text(10, title, "font-weight=\"bold\"");
  }

  void bar(String tool, double ratio) {
    if (Double.isNaN(ratio)) {
      return;
    }
    int length = (int) Math.round(ratio * PIXELS_PER_UNIT);
    String colour = tool.startsWith("Munch") ? "#d9480f" : "#868e96";
    shapes.append(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"/>\n"
            .formatted(LEFT, y, length, BAR - 3, colour));
    text(LEFT - 6, tool, "text-anchor=\"end\"");
    text(LEFT + length + 5, String.format(Locale.ROOT, "%.1f", ratio), "");
    width = Math.max(width, LEFT + length + 45);
    y += BAR;
  }

  String svg() {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" font-family="sans-serif" font-size="12">
        <rect width="100%%" height="100%%" fill="white"/>
        <text x="10" y="22" font-size="14">Throughput as a multiple of JFlex's on a String, JDK %s</text>
        %s</svg>
        """
        .formatted(width, y + 10, Runtime.version().feature(), shapes);
  }

  private void text(int x, String content, String style) {
    shapes.append("<text x=\"%s\" y=\"%s\" %s>%s</text>\n".formatted(x, y + 10, style, content));
  }
}
