package dev.munch.processor.dfa;

import dev.munch.processor.nfa.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Hopcroft's minimization, in time O(m log n) for m live edges and n states. */
public final class Hopcroft {
  private static final int END = -1;

  /** Is told of the working, for those who want to see it. */
  public interface Observer {
    /** Called when the edges on {@code symbol} into {@code splitter} have split some block. */
    void split(int[] splitter, int symbol, IntUnaryOperator blockOf);
  }

  private Hopcroft() {}

  /** Returns the smallest automaton in which the same rules win the same strings. */
  public static Dfa minimize(Dfa dfa) {
    Dfa trimmed = dfa.trim();
    return trimmed.merge(refine(trimmed, (splitter, symbol, blockOf) -> {}));
  }

  /** Returns the block of each state of a trimmed automaton: equivalent states share one. */
  public static IntUnaryOperator refine(Dfa dfa, Observer observer) {
    Partition partition = new Partition(initialBlocks(dfa));
    IncomingEdges incoming = new IncomingEdges(dfa);
    // The edges into the splitter, as one linked list for each symbol.
    int[] heads = new int[dfa.symbolCount()];
    int[] links = new int[incoming.first(dfa.size())];
    Arrays.fill(heads, END);
    IntList symbols = new IntList();
    // Each block is a splitter once, in order. A split numbers the smaller half last, so it gets a
    // turn, and a state is in O(log n) splitters. Only the dead end, which is no block, has none.
    for (int block = 0; block < partition.blockCount(); block++) {
      int[] splitter = partition.members(block);
      for (int state : splitter) {
        for (int edge = incoming.first(state); edge < incoming.first(state + 1); edge++) {
          int symbol = incoming.symbol(edge);
          if (heads[symbol] == END) {
            symbols.add(symbol);
          }
          links[edge] = heads[symbol];
          heads[symbol] = edge;
        }
      }
      while (!symbols.isEmpty()) {
        int symbol = symbols.removeLast();
        for (int edge = heads[symbol]; edge != END; edge = links[edge]) {
          partition.mark(incoming.source(edge));
        }
        heads[symbol] = END;
        int before = partition.blockCount();
        partition.splitMarked();
        if (partition.blockCount() > before) {
          observer.split(splitter, symbol, partition::blockOf);
        }
      }
    }
    return partition::blockOf;
  }

  /** Returns blocks, numbered from 0, of the states that accept the same rule or ask the same. */
  public static int[] initialBlocks(Dfa dfa) {
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    int[] blocks = new int[dfa.size()];
    for (int state = 0; state < blocks.length; state++) {
      List<Integer> behaviour = List.of(dfa.rule(state), dfa.condition(state));
      blocks[state] = numbers.computeIfAbsent(behaviour, unused -> numbers.size());
    }
    return blocks;
  }
}
