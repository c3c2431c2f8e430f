package dev.munch.processor.tables;

import dev.munch.processor.dfa.Alphabet;
import java.util.ArrayList;
import java.util.List;

/**
 * The rows that the runtime walks. A state is the index of its row's first cell.
 *
 * @param starts by mode, a state, or the complement of a row that has one for each char before
 * @param rows the first is the dead end
 */
record Table(Alphabet alphabet, List<Integer> starts, List<int[]> rows) {
  // The columns of a row. docs/table-format.md says what they hold.
  static final int UNCLASSIFIED = 0;
  static final int ACTION = 1;
  static final int AT_EDGE = 2;
  static final int HEADER = 3;
  static final int IF_TRUE = 4;
  static final int IF_FALSE = 5;
  static final int FIRST_CLASS = 6;

  static final int DEAD = 0;

  /** The cells from {@code from} up to {@code to} all hold {@code value}. */
  private record Run(int from, int to, int value) {}

  /** Returns a row in which every class leads to the dead end. */
  static int[] deadRow(Alphabet alphabet) {
    int[] row = new int[FIRST_CLASS + alphabet.size()];
    row[UNCLASSIFIED] = -1;
    return row;
  }

  void write(Packer out) {
    out.number(width());
    Packer ranges = new Packer();
    ranges.number(alphabet.intervalCount());
    for (int interval = 0; interval < alphabet.intervalCount(); interval++) {
      ranges.number(alphabet.intervalLength(interval));
      ranges.number(FIRST_CLASS + alphabet.intervalClass(interval));
    }
    out.counted(ranges.length(), ranges);
    out.number(starts.size());
    for (int start : starts) {
      out.number(start < 0 ? ~start : start);
      out.number(start < 0 ? 1 : 0);
    }
    out.number(rows.size());
    for (int index = 1; index < rows.size(); index++) {
      writeRow(index, out);
    }
  }

  private int width() {
    return FIRST_CLASS + alphabet.size();
  }

  /** Most rows differ little from an earlier one: a keyword's prefix from the identifier's row. */
  private void writeRow(int index, Packer out) {
    int[] row = rows.get(index);
    int best = 0;
    List<Run> fewest = differences(row, rows.get(best));
    for (int template : new int[] {commonestTarget(row) / width(), index - 1}) {
      if (template > 0 && template < index) {
        List<Run> runs = differences(row, rows.get(template));
        if (runs.size() < fewest.size()) {
          best = template;
          fewest = runs;
        }
      }
    }
    out.number(best);
    out.number(fewest.size());
    int written = 0;
    for (Run run : fewest) {
      out.number(run.from() - written);
      out.number(run.to() - run.from());
      out.number(run.value() + 1);
      written = run.to();
    }
  }

  /** Returns the target of most live edges, if one has a majority; else one of the targets. */
  private static int commonestTarget(int[] row) {
    int candidate = DEAD;
    int lead = 0;
    for (int column = FIRST_CLASS; column < row.length; column++) {
      if (row[column] != DEAD) {
        candidate = lead == 0 ? row[column] : candidate;
        lead += row[column] == candidate ? 1 : -1;
      }
    }
    return candidate;
  }

  private static List<Run> differences(int[] row, int[] template) {
    List<Run> runs = new ArrayList<>();
    for (int from = 0, to; from < row.length; from = to) {
      int value = row[from];
      to = from + 1;
      if (value != template[from]) {
        while (to < row.length && row[to] == value) {
          to++;
        }
        runs.add(new Run(from, to, value));
      }
    }
    return runs;
  }
}
