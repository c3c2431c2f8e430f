package dev.munch.processor.tables;

import dev.munch.processor.dfa.Dfa;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Packs the states of a DFA. */
final class StateWriter {
  private static final int READS = 0;
  private static final int LOOPS = 1;
  private static final int LOOK_AHEAD_MATCHED = 2;
  private static final int ACCEPTS = 3;
  private static final int ASKS = 4;

  /** The classes from {@code from} up to {@code to} all lead to {@code target}. */
  private record Run(int from, int to, int target) {}

  private final Dfa dfa;
  private final Packer out;

  StateWriter(Dfa dfa, Packer out) {
    this.dfa = dfa;
    this.out = out;
  }

  void writeStates() {
    BitSet looping = RollbackLoops.find(dfa);
    out.number(dfa.size());
    for (int state = 0; state < dfa.size(); state++) {
      if (dfa.condition(state) != Dfa.NONE) {
        out.number(ASKS);
        out.number(dfa.condition(state));
        out.state(dfa.next(state, dfa.answer(true)));
        out.state(dfa.next(state, dfa.answer(false)));
        continue;
      }
      if (dfa.rule(state) == Dfa.LOOK_AHEAD) {
        out.number(LOOK_AHEAD_MATCHED);
      } else if (dfa.accepts(state)) {
        out.number(ACCEPTS);
        out.number(dfa.rule(state));
      } else {
        out.number(looping.get(state) ? LOOPS : READS);
      }
      writeRow(state);
    }
  }

  /** Most rows differ little from an earlier one: a keyword's prefix from the identifier's row. */
  void writeRow(int state) {
    int[] row = dfa.row(state);
    int best = Dfa.DEAD;
    List<Run> fewest = differences(row, dfa.row(best));
    for (int template : new int[] {commonestTarget(row), state - 1}) {
      if (template != Dfa.DEAD && template < state && dfa.condition(template) == Dfa.NONE) {
        List<Run> runs = differences(row, dfa.row(template));
        if (runs.size() < fewest.size()) {
          best = template;
          fewest = runs;
        }
      }
    }
    out.state(best);
    out.number(fewest.size());
    int written = 0;
    for (Run run : fewest) {
      out.number(run.from() - written);
      out.number(run.to() - run.from());
      out.state(run.target());
      written = run.to();
    }
  }

  /** Returns the target of most live edges, if one has a majority; else one of the targets. */
  private static int commonestTarget(int[] row) {
    int candidate = Dfa.DEAD;
    int lead = 0;
    for (int target : row) {
      if (target != Dfa.DEAD) {
        candidate = lead == 0 ? target : candidate;
        lead += target == candidate ? 1 : -1;
      }
    }
    return candidate;
  }

  private List<Run> differences(int[] row, int[] template) {
    List<Run> runs = new ArrayList<>();
    int classes = dfa.alphabet().size();
    for (int from = 0, to; from < classes; from = to) {
      int target = row[from];
      to = from + 1;
      if (target != template[from]) {
        while (to < classes && row[to] == target) {
          to++;
        }
        runs.add(new Run(from, to, target));
      }
    }
    return runs;
  }
}
