package dev.munch.importer.javacc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A random grammar, and texts that are made from its rules and then damaged. */
final class RandomGrammar {
  private static final String ASCII = "aabbcAB01 \n-";
  private static final String OTHERS = "\u00e9\u00c9\u01e9\u0141\u03c3\ud83d\ude00";
  private static final List<String> KINDS =
      List.of("TOKEN", "TOKEN", "TOKEN", "SKIP", "MORE", "SPECIAL_TOKEN");

  /** A regex, and a maker of texts that it mostly matches. */
  private record Pattern(String source, Supplier<String> sample) {}

  private final Random random;
  private final boolean hasCode;
  private final String alphabet;
  private final List<String> states;
  private final List<Pattern> labelled = new ArrayList<>();
  private final Set<String> literals = new HashSet<>();
  private final StringBuilder source = new StringBuilder();

  /** Without code, it is also all ASCII and never ignores case. */
  RandomGrammar(String name, long seed, boolean hasCode) {
    this.hasCode = hasCode;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    alphabet = hasCode && oneIn(3) ? ASCII + OTHERS : ASCII;
    states = List.of("DEFAULT", "ONE", "TWO").subList(0, 1 + random.nextInt(3));
    source.append(
        """
        options { STATIC = false; IGNORE_CASE = %s; UNICODE_INPUT = %s; NO_DFA = %s; }
        PARSER_BEGIN(%s) public class %4$s {} PARSER_END(%4$s)
        """
            .formatted(hasCode && oneIn(5), oneIn(2), oneIn(12), name));
    states.forEach(state -> production("<" + state + ">"));
    for (int more = 1 + random.nextInt(5); more > 0; more--) {
      production(oneIn(4) ? "<*>" : oneIn(4) ? "<" + String.join(",", states) + ">" : someState());
    }
    if (hasCode && oneIn(3)) {
      source.append("<*> TOKEN: { <EOF> ").append(action()).append(" }\n");
    }
    source.append("void start(): {} { ").append(oneIn(2) ? newLiteral().source() : "<EOF>");
    source.append(" }\n");
  }

  String source() {
    return source.toString();
  }

  /** Returns how many rules have a label: T0, T1 and so on. */
  int labels() {
    return labelled.size();
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (int pieces = random.nextInt(7); pieces > 0; pieces--) {
      text.append(pick(labelled).sample().get());
    }
    for (int faults = random.nextInt(3); faults > 0 && !text.isEmpty(); faults--) {
      int at = random.nextInt(text.length());
      switch (random.nextInt(4)) {
        case 0 -> text.deleteCharAt(at);
        case 1 -> text.insert(at, hasCode && oneIn(4) ? pick(OTHERS) : pick(alphabet));
        case 2 -> text.setLength(at + 1);
        default -> text.setCharAt(at, Character.toUpperCase(text.charAt(at)));
      }
    }
    return text.toString();
  }

  private void production(String in) {
    String ignoreCase = hasCode && oneIn(5) ? " [IGNORE_CASE]" : "";
    source.append(in + " " + pick(KINDS) + ignoreCase + ": {\n  ");
    source.append(some(4, this::rule).collect(joining("\n| "))).append("\n}\n");
  }

  private String rule() {
    Pattern pattern = oneIn(2) ? newLiteral() : oneIn(12) ? anyChar() : pattern(3);
    String label = "T" + labelled.size();
    boolean isPrivate = oneIn(8);
    String rule = "<" + (isPrivate ? "#" : "") + label + ": " + pattern.source() + ">";
    labelled.add(new Pattern("<" + label + ">", pattern.sample()));
    if (isPrivate) {
      return rule;
    }
    return rule + (hasCode && oneIn(3) ? action() : "") + (oneIn(3) ? " : " + pick(states) : "");
  }

  private String action() {
    String steering =
        switch (random.nextInt(8)) {
          case 0 -> "SwitchTo(" + pick(states) + ");";
          case 1 -> "if (lengthOfMatch > 1 && image.length() > 1) input_stream.backup(1);";
          case 2 -> "try { input_stream.readChar(); } catch (java.io.IOException e) {}";
          case 3 -> "image.setLength(0);";
          default -> "";
        };
    return " { Driver.log(image, lengthOfMatch, curLexState, curChar); " + steering + " }";
  }

  private Pattern pattern(int depth) {
    int shape = random.nextInt(depth == 0 ? 4 : 10);
    if (shape == 0 && !labelled.isEmpty()) {
      return pick(labelled);
    } else if (shape < 2) {
      return literal(word());
    } else if (shape < 4) {
      return list();
    } else if (shape < 8) {
      List<Pattern> parts = some(3, () -> pattern(depth - 1)).toList();
      String joined = parts.stream().map(Pattern::source).collect(joining(shape < 7 ? " " : " | "));
      return new Pattern(
          "(" + joined + ")",
          shape < 7
              ? () -> parts.stream().map(part -> part.sample().get()).collect(joining())
              : () -> pick(parts).sample().get());
    }
    Pattern body = pattern(depth - 1);
    return new Pattern(
        "(" + body.source() + ")" + pick(List.of("+", "+", "+", "*", "?", "{2}", "{1,3}", "{2,}")),
        () -> some(3, body.sample()).collect(joining()));
  }

  private Pattern list() {
    String members = word();
    String range = oneIn(3) ? pick(List.of(",\"a\"-\"c\"", ",\"B\"-\"D\"", ",\"0\"-\"9\"")) : "";
    String listed = members.chars().mapToObj(c -> quote("" + (char) c)).collect(joining(","));
    String from = oneIn(5) ? alphabet : members;
    return new Pattern(
        (from.equals(alphabet) ? "~[" : "[") + listed + range + "]", () -> "" + pick(from));
  }

  private Pattern anyChar() {
    return new Pattern("~[]", () -> "" + pick(alphabet));
  }

  /** JavaCC refuses a literal that it has seen. */
  private Pattern newLiteral() {
    String word = oneIn(30) ? "" : word();
    return literals.add(word.toUpperCase(Locale.ROOT)) ? literal(word) : newLiteral();
  }

  private static Pattern literal(String word) {
    return new Pattern(quote(word), () -> word);
  }

  private static String quote(String text) {
    return text.chars()
        .mapToObj(c -> c == '\n' ? "\\n" : c < 0x80 ? "" + (char) c : "\\u%04x".formatted(c))
        .collect(joining("", "\"", "\""));
  }

  private String word() {
    return some(4, () -> "" + pick(alphabet)).collect(joining());
  }

  private String someState() {
    return "<" + pick(states) + ">";
  }

  private <T> Stream<T> some(int most, Supplier<T> maker) {
    return Stream.generate(maker).limit(1 + random.nextInt(most));
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }

  private char pick(String chars) {
    return chars.charAt(random.nextInt(chars.length()));
  }

  private <T> T pick(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }
}
