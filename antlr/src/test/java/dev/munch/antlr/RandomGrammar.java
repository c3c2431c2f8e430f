package dev.munch.antlr;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes lexer grammars over a few characters, so that their rules overlap. */
final class RandomGrammar {
  private static final String[] CHARACTERS = {"a", "a", "a", "b", "b", "c", "\n", "A", "中", "😀"};
  private static final String[] ATOMS = {
    "'a'",
    "'a'",
    "'b'",
    "'c'",
    "'ab'",
    "'\\n'",
    "[ab]",
    "[a-c]",
    "~[a]",
    "~[b\\n]",
    ".",
    "'\\u4E2D'",
    "'\\u{1F600}'",
    "[\\p{L}]",
    "[\\uD800-\\uDFFF]"
  };
  private static final String[] PREDICATES = {
    "{true}?",
    "{false}?",
    "{count % 2 == 0}?",
    "{_input.LA(1) != 'b'}?",
    "{_input.LA(-1) == 'a'}?",
    "{getCharPositionInLine() % 3 != 1}?",
    "{getText().length() > 2}?"
  };
  private static final String[] ACTIONS = {
    "{count++;}",
    "{setText(getText() + getLine() + ':' + getCharPositionInLine() + '@' + getCharIndex());}",
    "{setChannel(count);}",
    "{setLine(getLine() + 10);}",
    "{if (getText().length() > 1) _input.seek(_tokenStartCharIndex + 1);}"
  };
  private static final String[] COMMANDS = {
    "skip",
    "more",
    "type(R0)",
    "channel(HIDDEN)",
    "pushMode(M)",
    "popMode",
    "mode(M), skip",
    "type(R0), mode(DEFAULT_MODE)"
  };

  /** An empty match that gives no token would loop inside one call of {@code nextToken}. */
  private static final String MEMBERS =
      """
      @members {
        int count, passed;
        void pass() { if (++passed > 100) throw new IllegalStateException(); }
        @Override public void skip() { pass(); super.skip(); }
        @Override public void more() { pass(); super.more(); }
        @Override public void recover(LexerNoViableAltException e) { pass(); super.recover(e); }
      }
      """;

  private final Random random;
  private int rules;

  RandomGrammar(long seed) {
    random = new Random(seed);
  }

  String rules() {
    rules = 3 + random.nextInt(5);
    StringBuilder text = new StringBuilder(MEMBERS);
    text.append("fragment F : ").append(sequence(1, true)).append(" ;\n");
    for (int rule = 0; rule < rules; rule++) {
      text.append(rule == rules - 2 ? "mode M;\n" : "").append("R").append(rule).append(" : ");
      text.append(oneIn(5) ? pick(PREDICATES) + " " : "");
      text.append(sequence(2, !oneIn(12))).append(oneIn(10) ? " EOF" : "");
      text.append(oneIn(4) ? " " + pick(ACTIONS) : "");
      text.append(rule > 0 && oneIn(2) ? " -> " + pick(COMMANDS) : "").append(" ;\n");
    }
    return text.toString();
  }

  String text() {
    return IntStream.range(0, random.nextInt(16))
        .mapToObj(i -> pick(CHARACTERS))
        .collect(Collectors.joining());
  }

  /**
   * ANTLR refuses a loop that may read nothing, and a rule that calls itself before it has read. So
   * a call always follows an atom.
   */
  private String sequence(int depth, boolean mustRead) {
    StringBuilder text = new StringBuilder(mustRead && oneIn(2) ? pick(ATOMS) : "");
    boolean reads = !text.isEmpty();
    for (int i = random.nextInt(3); i > 0; i--) {
      text.append(" ").append(element(depth));
    }
    return text + (mustRead && !reads ? " " + pick(ATOMS) : "");
  }

  private String element(int depth) {
    return switch (random.nextInt(depth > 0 ? 16 : 10)) {
      case 0 -> pick(PREDICATES);
      case 1 -> oneIn(2) ? pick(ACTIONS) : pick(ATOMS);
      case 2 -> pick(ATOMS) + " " + (oneIn(2) ? "F" : "R" + random.nextInt(rules)) + pick("", "?");
      case 3, 4, 5 -> pick(ATOMS);
      case 6, 7, 8, 9 -> pick(ATOMS) + suffix();
      case 10, 11 -> "(" + sequence(depth - 1, false) + " | " + sequence(depth - 1, true) + ")";
      default -> "(" + sequence(depth - 1, true) + " | " + pick(ATOMS) + ")" + suffix();
    };
  }

  private String suffix() {
    return pick("?", "*", "+", "+", "*?", "+?", "??");
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }
}
