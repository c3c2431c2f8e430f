package dev.munch.processor.tables;

import dev.munch.processor.dfa.Dfa;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Packs a DFA for the runtime's {@code Transitions}: its rows, and a lexer without rules. */
public final class TransitionWriter {
  private TransitionWriter() {}

  /**
   * Returns the arguments of the constructor of {@code Transitions} as Java source, on several
   * lines that are not indented.
   *
   * @param dfa an automaton without conditions, whose rules are numbers from 0
   * @param starts how many start states it has
   */
  public static String arguments(Dfa dfa, int starts) {
    int classes = dfa.alphabet().size();
    int width = Table.FIRST_CLASS + classes;
    List<int[]> rows = new ArrayList<>(List.of(Table.deadRow(dfa.alphabet())));
    for (int state = 0; state < dfa.size(); state++) {
      int[] row = Table.deadRow(dfa.alphabet());
      row[Table.ACTION] = dfa.rule(state) + 1;
      for (int symbol = 0; symbol < classes; symbol++) {
        row[Table.FIRST_CLASS + symbol] = (dfa.next(state, symbol) + 1) * width;
      }
      rows.add(row);
    }
    List<Integer> startRows =
        IntStream.range(0, starts).mapToObj(start -> (dfa.start(start) + 1) * width).toList();
    Packer out = new Packer();
    new Table(dfa.alphabet(), startRows, rows).write(out);
    // No hash, no unmatched kind, no end kind, no byte-order mark and no rules.
    IntStream.range(0, 5).forEach(unused -> out.number(0));
    return "/* format= */ " + TableWriter.FORMAT + TableWriter.arguments(out.toString());
  }
}
