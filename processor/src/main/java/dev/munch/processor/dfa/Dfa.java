package dev.munch.processor.dfa;

import dev.munch.processor.nfa.IntList;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A deterministic automaton. A missing edge leads to {@link #DEAD}, which is not a state.
 *
 * <p>Assertions are states that <em>ask</em> about a condition instead of reading. The answers are
 * two more symbols after the classes of the alphabet, so that trimming and minimizing need not know
 * about them.
 */
public final class Dfa {
  /** Where a missing edge leads. */
  public static final int DEAD = -1;

  /** The rule of a state that does not accept, and the condition of one that does not ask. */
  public static final int NONE = -1;

  /** The rule of a state in which a look-around, or the search for an ending, has matched. */
  public static final int LOOK_AHEAD = -2;

  private final Alphabet alphabet;
  private final int[] starts;
  private final int[][] rows;
  private final int[] rules;
  private final int[] conditions;

  private Dfa(Builder builder, int[] starts) {
    this.alphabet = builder.alphabet;
    this.starts = starts.clone();
    this.rows = builder.rows.toArray(new int[0][]);
    this.rules = builder.rules.toArray();
    this.conditions = builder.conditions.toArray();
  }

  /** Returns the classes that the automaton reads. */
  public Alphabet alphabet() {
    return alphabet;
  }

  /** Returns the number of states. */
  public int size() {
    return rows.length;
  }

  /** Returns the start state with this index, in the order of the NFA's. It may be dead. */
  public int start(int index) {
    return starts[index];
  }

  /** Returns the number of symbols: the classes, and the two answers. */
  int symbolCount() {
    return alphabet.size() + 2;
  }

  /** Returns the symbol for an answer to a condition. */
  public int answer(boolean holds) {
    return alphabet.size() + (holds ? 0 : 1);
  }

  /** Returns where a symbol leads. From the dead end, every symbol leads back there. */
  public int next(int state, int symbol) {
    return state == DEAD ? DEAD : rows[state][symbol];
  }

  /** Returns where each symbol leads from a state or from the dead end, in a new array. */
  public int[] row(int state) {
    return state == DEAD ? deadRow(alphabet) : Arrays.copyOf(rows[state], symbolCount());
  }

  /** Returns where a code point leads from a state that does not ask. */
  public int read(int state, int codePoint) {
    return next(state, alphabet.classOf(codePoint));
  }

  /** Returns whether an automaton that never asks accepts a text from its first start state. */
  public boolean matches(String text) {
    int state = start(0);
    for (int codePoint : CodePointSet.codePoints(text)) {
      state = read(state, codePoint);
    }
    return accepts(state);
  }

  /** Returns the rule that wins in a state, or {@link #NONE} or {@link #LOOK_AHEAD}. */
  public int rule(int state) {
    return state == DEAD ? NONE : rules[state];
  }

  /** Returns whether anything matches in a state. */
  public boolean accepts(int state) {
    return rule(state) != NONE;
  }

  /** Returns the condition that a state asks about, or {@link #NONE}. */
  public int condition(int state) {
    return conditions[state];
  }

  /** Returns the states that a state can turn into, whatever the answers to its questions. */
  public Set<Integer> answered(int state) {
    if (state == DEAD || condition(state) == NONE) {
      return Set.of(state);
    }
    Set<Integer> seen = new HashSet<>();
    Set<Integer> settled = new HashSet<>();
    Deque<Integer> pending = new ArrayDeque<>(List.of(state));
    while (!pending.isEmpty()) {
      int at = pending.pop();
      if (at == DEAD || condition(at) == NONE) {
        settled.add(at);
      } else if (seen.add(at)) {
        pending.push(next(at, answer(true)));
        pending.push(next(at, answer(false)));
      }
    }
    return settled;
  }

  /** Returns the states to which one symbol or more lead from any of some states. */
  public BitSet reachableFrom(int... states) {
    BitSet seen = new BitSet();
    IntList pending = new IntList();
    for (int state : states) {
      pending.add(state);
    }
    while (!pending.isEmpty()) {
      for (int next : row(pending.removeLast())) {
        if (next != DEAD && !seen.get(next)) {
          seen.set(next);
          pending.add(next);
        }
      }
    }
    return seen;
  }

  /** Returns the code points that lead from a state to each live state, in the classes' order. */
  public Map<Integer, CodePointSet> edges(int state) {
    Map<Integer, CodePointSet.Builder> builders = new LinkedHashMap<>();
    for (int symbol = 0; symbol < alphabet.size(); symbol++) {
      if (next(state, symbol) != DEAD) {
        builders
            .computeIfAbsent(next(state, symbol), target -> new CodePointSet.Builder())
            .add(alphabet.classes().get(symbol));
      }
    }
    Map<Integer, CodePointSet> edges = new LinkedHashMap<>();
    builders.forEach((target, set) -> edges.put(target, set.build()));
    return edges;
  }

  /** Returns this automaton without the states that are unreachable or lead to no match. */
  public Dfa trim() {
    return merge(liveStates(new IncomingEdges(this)));
  }

  /** Returns for each state itself if it leads to a match, and otherwise {@link #DEAD}. */
  int[] liveStates(IncomingEdges incoming) {
    int[] blocks = new int[size()];
    IntList live = new IntList();
    for (int state = 0; state < size(); state++) {
      blocks[state] = accepts(state) ? state : DEAD;
      if (accepts(state)) {
        live.add(state);
      }
    }
    for (int i = 0; i < live.size() && live.size() < size(); i++) {
      int state = live.get(i);
      for (int edge = incoming.first(state); edge < incoming.first(state + 1); edge++) {
        int source = incoming.source(edge);
        if (blocks[source] == DEAD) {
          blocks[source] = source;
          live.add(source);
        }
      }
    }
    return blocks;
  }

  /**
   * Merges the states that share a block, and numbers the reachable results breadth first. So two
   * minimal automata over one alphabet are numbered alike if they have the same language.
   *
   * @param blocks for each state a number below {@link #size}, or {@link #DEAD} to drop it
   */
  public Dfa merge(int[] blocks) {
    int[] numbers = new int[size()];
    Arrays.fill(numbers, DEAD);
    IntList representatives = new IntList();
    int[] newStarts = new int[starts.length];
    renumber(starts, newStarts, blocks, numbers, representatives);
    Builder merged = new Builder(alphabet);
    for (int i = 0; i < representatives.size(); i++) {
      int state = representatives.get(i);
      int[] row = merged.addState(rules[state], conditions[state]);
      renumber(rows[state], row, blocks, numbers, representatives);
    }
    return merged.build(newStarts);
  }

  /** Writes the numbers of the states' blocks. A block gets its number when it is first met. */
  private static void renumber(
      int[] states, int[] into, int[] blocks, int[] numbers, IntList representatives) {
    for (int i = 0; i < states.length; i++) {
      int block = states[i] == DEAD ? DEAD : blocks[states[i]];
      if (block != DEAD && numbers[block] == DEAD) {
        numbers[block] = representatives.size();
        representatives.add(states[i]);
      }
      into[i] = block == DEAD ? DEAD : numbers[block];
    }
  }

  private static int[] deadRow(Alphabet alphabet) {
    int[] row = new int[alphabet.size() + 2];
    Arrays.fill(row, DEAD);
    return row;
  }

  /** Collects states, numbered in the order in which they are added. */
  public static final class Builder {
    private final Alphabet alphabet;
    private final List<int[]> rows = new ArrayList<>();
    private final IntList rules = new IntList();
    private final IntList conditions = new IntList();

    /** Starts an automaton over {@code alphabet}. */
    public Builder(Alphabet alphabet) {
      this.alphabet = alphabet;
    }

    /**
     * Adds a state, and returns its targets by symbol for the caller to fill in before building.
     */
    public int[] addState(int rule, int condition) {
      int[] row = deadRow(alphabet);
      rows.add(row);
      rules.add(rule);
      conditions.add(condition);
      return row;
    }

    /** Returns the automaton. */
    public Dfa build(int... starts) {
      return new Dfa(this, starts);
    }
  }
}
