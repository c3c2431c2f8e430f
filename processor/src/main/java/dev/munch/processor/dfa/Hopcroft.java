package dev.munch.processor.dfa;

import dev.munch.processor.nfa.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hopcroft's minimization, in time O(m log n) for m live edges and n states. */
public final class Hopcroft {
  private static final int END = -1;

  /** Is told of the working, for those who want to see it. */
  public interface Observer {
    /** Called when the edges on {@code symbol} into {@code splitter} have split some block. */
    void split(int[] splitter, int symbol, int[] blocks);
  }

  private final Partition partition;
  private final IncomingEdges incoming;

  /** The edges into the splitter, as one linked list for each of {@link #symbols}. */
  private final int[] heads;

  private final int[] links;
  private final IntList symbols = new IntList();

  private Hopcroft(Dfa dfa, IncomingEdges incoming) {
    this.incoming = incoming;
    partition = new Partition(initialBlocks(dfa));
    heads = new int[dfa.symbolCount()];
    links = new int[incoming.first(dfa.size())];
    Arrays.fill(heads, END);
  }

  /** Returns the smallest automaton in which the same rules win the same strings. */
  public static Dfa minimize(Dfa dfa) {
    IncomingEdges incoming = new IncomingEdges(dfa);
    int[] live = dfa.liveStates(incoming);
    if (!hasDead(live)) {
      // Most automata have nothing to trim, and are spared a copy and a second index.
      return dfa.merge(new Hopcroft(dfa, incoming).run(null));
    }
    Dfa trimmed = dfa.merge(live);
    return trimmed.merge(refine(trimmed, null));
  }

  /** Returns the block of each state of a trimmed automaton: equivalent states share one. */
  public static int[] refine(Dfa dfa, @Nullable Observer observer) {
    return new Hopcroft(dfa, new IncomingEdges(dfa)).run(observer);
  }

  /** Returns blocks, numbered from 0, of the states that accept the same rule or ask the same. */
  public static int[] initialBlocks(Dfa dfa) {
    Map<Long, Integer> numbers = new HashMap<>();
    int[] blocks = new int[dfa.size()];
    for (int state = 0; state < blocks.length; state++) {
      long behaviour = ((long) dfa.condition(state) << Integer.SIZE) + dfa.rule(state);
      Integer known = numbers.putIfAbsent(behaviour, numbers.size());
      blocks[state] = known != null ? known : numbers.size() - 1;
    }
    return blocks;
  }

  private static boolean hasDead(int[] states) {
    for (int state : states) {
      if (state == Dfa.DEAD) {
        return true;
      }
    }
    return false;
  }

  /**
   * Each block is a splitter once, in order. A split numbers the smaller half last, so it gets a
   * turn, and a state is in O(log n) splitters. Only the dead end, which is no block, has none.
   */
  private int[] run(@Nullable Observer observer) {
    for (int block = 0; block < partition.blockCount(); block++) {
      int[] splitter = partition.members(block);
      for (int state : splitter) {
        linkEdgesInto(state);
      }
      while (!symbols.isEmpty()) {
        int symbol = symbols.removeLast();
        if (splitBy(symbol) && observer != null) {
          observer.split(splitter, symbol, partition.blocks());
        }
      }
    }
    return partition.blocks();
  }

  private void linkEdgesInto(int state) {
    int end = incoming.first(state + 1);
    for (int edge = incoming.first(state); edge < end; edge++) {
      int symbol = incoming.symbol(edge);
      if (heads[symbol] == END) {
        symbols.add(symbol);
      }
      links[edge] = heads[symbol];
      heads[symbol] = edge;
    }
  }

  /** Returns whether some block was split. */
  private boolean splitBy(int symbol) {
    for (int edge = heads[symbol]; edge != END; edge = links[edge]) {
      partition.mark(incoming.source(edge));
    }
    heads[symbol] = END;
    int before = partition.blockCount();
    partition.splitMarked();
    return partition.blockCount() > before;
  }
}
