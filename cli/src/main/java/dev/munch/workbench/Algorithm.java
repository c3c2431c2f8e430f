package dev.munch.workbench;

import static java.util.stream.Collectors.joining;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.dfa.Hopcroft;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ways to find the equivalent states of a trimmed DFA. */
enum Algorithm {
  HOPCROFT,
  MOORE,
  TABLE;

  /** Moore's algorithm may need a round for each state. */
  private static final int MAX_MOORE_STATES = 5000;

  /** Returns each state's block, and adds the working to {@code steps} if there is such a list. */
  int[] blocks(Dfa dfa, @Nullable List<String> steps) {
    return switch (this) {
      case HOPCROFT -> hopcroft(dfa, steps);
      case MOORE -> moore(dfa, steps);
      case TABLE -> tableFilling(dfa, steps);
    };
  }

  private static int[] hopcroft(Dfa dfa, @Nullable List<String> steps) {
    if (steps == null) {
      return Hopcroft.refine(dfa, null);
    }
    int[] initial = Hopcroft.initialBlocks(dfa);
    steps.add("partition: " + Steps.partition(initial));
    return Hopcroft.refine(
        dfa,
        (splitter, symbol, blocks) ->
            steps.add(
                "split by %s into %s: %s"
                    .formatted(
                        Steps.symbol(dfa, symbol),
                        Arrays.stream(splitter)
                            .sorted()
                            .mapToObj(String::valueOf)
                            .collect(joining(",", "{", "}")),
                        Steps.partition(blocks))));
  }

  /** Each round splits the states whose edges lead into different blocks of the round before. */
  private static int[] moore(Dfa dfa, @Nullable List<String> steps) {
    Operand.requireAtMost(MAX_MOORE_STATES, dfa.size(), "Moore's algorithm");
    int[] refined = Hopcroft.initialBlocks(dfa);
    for (int round = 0; ; round++) {
      int[] blocks = refined;
      if (steps != null) {
        steps.add("partition " + round + ": " + Steps.partition(blocks));
      }
      Map<IntBuffer, Integer> numbers = new HashMap<>();
      refined = new int[dfa.size()];
      for (int state = 0; state < dfa.size(); state++) {
        IntBuffer signature = IntBuffer.allocate(1 + dfa.alphabet().size()).put(blocks[state]);
        for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
          int target = dfa.next(state, symbol);
          signature.put(target == Dfa.DEAD ? Dfa.DEAD : blocks[target]);
        }
        refined[state] = numbers.computeIfAbsent(signature.flip(), unused -> numbers.size());
      }
      if (Arrays.equals(blocks, refined)) {
        return blocks;
      }
    }
  }

  private static int[] tableFilling(Dfa dfa, @Nullable List<String> steps) {
    PairTable table = new PairTable(dfa);
    int[] blocks = new int[dfa.size()];
    for (int state = 0; state < dfa.size(); state++) {
      while (table.round(blocks[state], state) != PairTable.UNMARKED) {
        blocks[state]++;
      }
    }
    if (steps != null) {
      steps.add("the round in which each pair is marked, or = if it never is:");
      List<List<String>> rows = new ArrayList<>();
      for (int p = 1; p <= dfa.size(); p++) {
        boolean isFooter = p == dfa.size();
        List<String> row = new ArrayList<>(List.of(isFooter ? "" : p + ":"));
        for (int q = 0; q < Math.min(p, dfa.size() - 1); q++) {
          int number = isFooter ? q : table.round(p, q);
          row.add(number == PairTable.UNMARKED ? "=" : String.valueOf(number));
        }
        rows.add(row);
      }
      steps.addAll(TransitionTable.align(rows));
      steps.add("partition: " + Steps.partition(blocks));
    }
    return blocks;
  }
}
