package dev.munch.processor.tables;

import dev.munch.processor.dfa.Alphabet;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Condition;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Packs a lexer in the format that docs/table-format.md defines. */
public final class TableWriter {
  /** The version of the format. The runtime must go on reading every version ever written. */
  public static final int FORMAT = 1;

  /** Stands for an unmatched or end-of-input kind that the lexer does not have. */
  public static final int NO_KIND = -1;

  private static final int READS = 0;
  private static final int LOOPS = 1;
  private static final int LOOK_AHEAD_MATCHED = 2;
  private static final int ACCEPTS = 3;
  private static final int ASKS = 4;

  /** The classes from {@code from} up to {@code to} all lead to {@code target}. */
  private record Run(int from, int to, int target) {}

  private final RuleSet lexer;
  private final Dfa dfa;
  private final StringBuilder out = new StringBuilder();

  private TableWriter(RuleSet lexer, Dfa dfa) {
    this.lexer = lexer;
    this.dfa = dfa;
  }

  /** Returns printable ASCII without quotes or backslashes. The kinds are ordinals. */
  public static String pack(RuleSet lexer, Dfa minimal, int unmatchedKind, int endKind) {
    TableWriter writer = new TableWriter(lexer, minimal);
    writer.write(unmatchedKind + 1);
    writer.write(endKind + 1);
    writer.writeClasses();
    writer.writeModes();
    writer.writeConditions();
    writer.writeRules();
    writer.writeStates();
    return writer.out.toString();
  }

  private void writeClasses() {
    Alphabet alphabet = dfa.alphabet();
    write(alphabet.size());
    TableWriter list = new TableWriter(lexer, dfa);
    list.write(alphabet.intervalCount());
    for (int interval = 0; interval < alphabet.intervalCount(); interval++) {
      list.write(alphabet.intervalLength(interval));
      list.write(alphabet.intervalClass(interval));
    }
    write(list.out.length());
    out.append(list.out);
  }

  private void writeModes() {
    write(lexer.modes().size());
    for (int mode = 0; mode < lexer.modes().size(); mode++) {
      String name = lexer.modes().get(mode);
      write(name.length());
      for (int i = 0; i < name.length(); i++) {
        write(name.charAt(i));
      }
      writeState(dfa.start(mode));
    }
  }

  private void writeConditions() {
    write(lexer.conditions().size());
    int start = lexer.modes().size();
    for (Condition condition : lexer.conditions()) {
      if (condition instanceof Condition.LineStart line) {
        write(line.unixLines() ? 1 : 0);
      } else if (condition instanceof Condition.LineEnd line) {
        write(line.unixLines() ? 3 : 2);
      } else {
        write(4);
      }
      writeState(dfa.start(start++));
    }
  }

  private void writeRules() {
    write(lexer.rules().size());
    for (Rule rule : lexer.rules()) {
      Action action = rule.spec().action();
      write(Math.max(0, action.kind()));
      write(
          switch (action.outcome()) {
            case TOKEN -> 0;
            case SKIP -> 1;
            case MORE -> 2;
          });
      write(
          switch (action.modeChange()) {
            case NONE -> 0;
            case PUSH -> 1;
            case POP -> 2;
            case GO_TO -> 3;
          });
      write(Math.max(0, lexer.modes().indexOf(action.mode())));
    }
  }

  private void writeStates() {
    BitSet looping = RollbackLoops.find(dfa);
    write(dfa.size());
    for (int state = 0; state < dfa.size(); state++) {
      if (dfa.condition(state) != Dfa.NONE) {
        write(ASKS);
        write(dfa.condition(state));
        writeState(dfa.next(state, dfa.answer(true)));
        writeState(dfa.next(state, dfa.answer(false)));
        continue;
      }
      if (dfa.rule(state) == Dfa.LOOK_AHEAD) {
        write(LOOK_AHEAD_MATCHED);
      } else if (dfa.accepts(state)) {
        write(ACCEPTS);
        write(dfa.rule(state));
      } else {
        write(looping.get(state) ? LOOPS : READS);
      }
      writeRow(state);
    }
  }

  /** Most rows differ little from an earlier one: a keyword's prefix from the identifier's row. */
  private void writeRow(int state) {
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
    writeState(best);
    write(fewest.size());
    int written = 0;
    for (Run run : fewest) {
      write(run.from() - written);
      write(run.to() - run.from());
      writeState(run.target());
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

  private void writeState(int state) {
    write(state + 1);
  }

  private void write(int number) {
    int highestBit = 31 - Integer.numberOfLeadingZeros(number);
    for (int shift = highestBit / 5 * 5; shift > 0; shift -= 5) {
      out.append((char) (']' + ((number >>> shift) & 31)));
    }
    out.append((char) ('0' + (number & 31)));
  }
}
