package dev.munch.benchmarks;

import java.util.List;
import java.util.Random;

/** Generates a seeded template: markup, tags and comments, with strings nested up to three deep. */
final class TemplateGenerator {
  private static final int LENGTH = 2_000_000;
  private static final List<String> WORDS =
      List.of(
          "order", "total", "customer", "name", "items", "price", "title", "date", "index", "user");
  private static final List<String> OPERATORS = List.of(" + ", " * ", " == ", " <= ", " | ", " - ");

  private final Random random = new Random(1);
  private final StringBuilder text = new StringBuilder();

  private TemplateGenerator() {}

  static String generate() {
    TemplateGenerator generator = new TemplateGenerator();
    while (generator.text.length() < LENGTH) {
      generator.markup();
      generator.construct();
    }
    return generator.text.toString();
  }

  private void markup() {
    text.append("\n  <p class=\"").append(pick(WORDS)).append("\">");
    words(random.nextInt(12));
    text.append("</p>");
  }

  private void construct() {
    int choice = random.nextInt(20);
    if (choice < 10) {
      expression("{{ ", 0, " }}");
    } else if (choice < 15) {
      expression(pick(List.of("{% if ", "{% IF ", "{% for item in ")), 0, " %}");
    } else if (choice < 18) {
      text.append(pick(List.of("{% end %}", "{% Else %}")));
    } else if (choice < 19) {
      comment();
    } else {
      text.append("{% raw %}{{ ").append(pick(WORDS)).append(" }}{% endraw %}");
    }
  }

  private void comment() {
    text.append("{# ");
    words(1 + random.nextInt(8));
    if (random.nextInt(3) == 0) {
      comment();
    }
    text.append("#}");
  }

  private void expression(String opener, int depth, String closer) {
    text.append(opener);
    operand(depth);
    while (random.nextInt(3) == 0) {
      text.append(pick(OPERATORS));
      operand(depth);
    }
    text.append(closer);
  }

  private void operand(int depth) {
    switch (random.nextInt(depth < 3 ? 8 : 5)) {
      case 0, 1 -> text.append(pick(WORDS));
      case 2, 3 -> text.append(pick(WORDS)).append('.').append(pick(WORDS));
      case 4 -> text.append(random.nextInt(1000));
      case 5 -> expression(pick(WORDS) + "(", depth + 1, ")");
      default -> {
        text.append('"');
        words(1 + random.nextInt(3));
        if (random.nextBoolean()) {
          expression("${ ", depth + 1, " }");
        }
        text.append('"');
      }
    }
  }

  private void words(int count) {
    for (int i = 0; i < count; i++) {
      text.append(pick(WORDS)).append(' ');
    }
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
