package dev.munch.processor.analysis;

import dev.munch.processor.dfa.Alphabet;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.nfa.IntList;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A shortest string that leads to each state, made of characters that are easy to read. */
public final class Samples {
  /** The characters to show for a class, the most readable first. */
  private static final List<CodePointSet> PREFERRED =
      List.of(
          CodePointSet.range('a', 'z'),
          CodePointSet.range('0', '9'),
          CodePointSet.range('A', 'Z'),
          CodePointSet.range('!', '~'),
          CodePointSet.of(' '),
          CodePointSet.of('\n'),
          CodePointSet.range(0xA1, 0xD7FF),
          CodePointSet.range(0, 0xD7FF),
          CodePointSet.range(0xE000, Character.MAX_CODE_POINT),
          CodePointSet.ALL);

  private static final int UNSEEN = -2;
  private static final int ROOT = -1;
  private static final int NO_CHARACTER = -1;

  /** A class, and the code point that stands for it in samples. */
  public record Letter(int symbol, int codePoint) {}

  private final Dfa dfa;
  private final int[] parents;
  private final int[] characters;
  private final IntList order = new IntList();

  /** Searches breadth first from the first {@code startCount} start states. */
  public Samples(Dfa dfa, int startCount) {
    this(dfa, 0, startCount);
  }

  private Samples(Dfa dfa, int firstStart, int startCount) {
    this.dfa = dfa;
    parents = new int[dfa.size()];
    characters = new int[dfa.size()];
    Arrays.fill(parents, UNSEEN);
    for (int start = 0; start < startCount; start++) {
      visitWithAnswers(dfa.start(firstStart + start), ROOT, NO_CHARACTER);
    }
    List<Letter> letters = letters(dfa.alphabet());
    for (int i = 0; i < order.size(); i++) {
      int state = order.get(i);
      for (Letter letter : letters) {
        visitWithAnswers(dfa.next(state, letter.symbol()), state, letter.codePoint());
      }
    }
  }

  /** Searches from the one start state that has the given index. */
  public static Samples from(Dfa dfa, int start) {
    return new Samples(dfa, start, 1);
  }

  /** Returns a shortest string that the automaton accepts from its first start state. */
  public static Optional<String> shortestAccepted(Dfa dfa) {
    Samples samples = new Samples(dfa, 1);
    return samples.states().filter(dfa::accepts).mapToObj(samples::of).findFirst();
  }

  /** Returns the most readable member of a set that is not empty. */
  public static String of(CodePointSet set) {
    int codePoint = NO_CHARACTER;
    for (int i = 0; codePoint == NO_CHARACTER; i++) {
      codePoint = firstCommon(set, PREFERRED.get(i));
    }
    return Character.toString(codePoint);
  }

  /** Returns one letter for each class, the most readable first. */
  public static List<Letter> letters(Alphabet alphabet) {
    List<Letter> letters = new ArrayList<>();
    BitSet done = new BitSet();
    for (CodePointSet preferred : PREFERRED) {
      int from = letters.size();
      for (int symbol = 0; symbol < alphabet.size(); symbol++) {
        if (!done.get(symbol)) {
          int codePoint = firstCommon(alphabet.classes().get(symbol), preferred);
          if (codePoint != NO_CHARACTER) {
            done.set(symbol);
            letters.add(new Letter(symbol, codePoint));
          }
        }
      }
      letters.subList(from, letters.size()).sort(Comparator.comparingInt(Letter::codePoint));
    }
    return letters;
  }

  /** Returns the reachable states, those with shorter samples first. */
  public IntStream states() {
    return Arrays.stream(order.toArray());
  }

  /** Returns the sample of a reachable state. */
  public String of(int state) {
    IntList reversed = new IntList();
    for (int at = state; at != ROOT; at = parents[at]) {
      if (characters[at] != NO_CHARACTER) {
        reversed.add(characters[at]);
      }
    }
    StringBuilder sample = new StringBuilder();
    while (!reversed.isEmpty()) {
      sample.appendCodePoint(reversed.removeLast());
    }
    return sample.toString();
  }

  /** Returns the states that the sample of a reachable state passes, from the start on. */
  public List<Integer> wayTo(int state) {
    List<Integer> way = new ArrayList<>();
    for (int at = state; at != ROOT; at = parents[at]) {
      way.add(0, at);
    }
    return way;
  }

  /** An assertion consumes no input, so the states behind it get the same sample. */
  private void visitWithAnswers(int state, int parent, int character) {
    int from = order.size();
    visit(state, parent, character);
    for (int i = from; i < order.size(); i++) {
      visit(dfa.next(order.get(i), dfa.answer(true)), order.get(i), NO_CHARACTER);
      visit(dfa.next(order.get(i), dfa.answer(false)), order.get(i), NO_CHARACTER);
    }
  }

  private void visit(int state, int parent, int character) {
    if (state != Dfa.DEAD && parents[state] == UNSEEN) {
      parents[state] = parent;
      characters[state] = character;
      order.add(state);
    }
  }

  private static int firstCommon(CodePointSet set, CodePointSet oneRange) {
    for (int range = 0; range < set.rangeCount() && set.first(range) <= oneRange.last(0); range++) {
      if (set.last(range) >= oneRange.first(0)) {
        return Math.max(set.first(range), oneRange.first(0));
      }
    }
    return NO_CHARACTER;
  }
}
