package dev.munch.internal.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One rule as an NFA that knows where its groups open and close. It starts at instruction 0. */
public final class GroupProgram {
  /** The rule has matched. */
  public static final int MATCH = 0;

  /** Consumes a code point that the instruction {@link #reads}. */
  public static final int READ = 1;

  /** Goes to the operand by preference, and to the target. */
  public static final int FORK = 2;

  /** The operand's group starts here. */
  public static final int OPEN = 3;

  /** The operand's group ends here. */
  public static final int CLOSE = 4;

  /** Goes on if the operand's condition holds. */
  public static final int IF = 5;

  /** Goes on unless the operand's condition holds. */
  public static final int UNLESS = 6;

  /** By group, its name or the empty string. */
  public final List<String> names = new ArrayList<>();

  /** By instruction, what it does. */
  public final int[] types;

  /** By instruction, what it does that to. */
  public final int[] operands;

  /** By instruction, the next one. */
  public final int[] targets;

  /** The sets of columns, by the operand of a {@link #READ}. */
  private final List<BitSet> sets = new ArrayList<>();

  GroupProgram(PackedText packed, Automaton automaton) {
    for (int count = packed.number(); count > 0; count--) {
      names.add(packed.text());
    }
    types = new int[packed.number()];
    operands = new int[types.length];
    targets = new int[types.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = packed.number();
      if (types[i] == READ) {
        targets[i] = packed.number();
        operands[i] = sets.size();
        sets.add(readColumns(packed, automaton));
      } else if (types[i] != MATCH) {
        operands[i] = packed.number();
        targets[i] = packed.number();
      }
    }
  }

  /** Returns whether an instruction consumes the code points of a column. */
  public boolean reads(int instruction, int column) {
    return types[instruction] == READ && sets.get(operands[instruction]).get(column);
  }

  private static BitSet readColumns(PackedText packed, Automaton automaton) {
    BitSet columns = new BitSet();
    for (int runs = packed.number(), end = Automaton.FIRST_CLASS; runs > 0; runs--) {
      int start = end + packed.number();
      end = start + packed.number();
      columns.set(start, end);
    }
    columns.set(Automaton.LINE_FEED, columns.get(automaton.classColumn('\n')));
    columns.set(Automaton.CARRIAGE_RETURN, columns.get(automaton.classColumn('\r')));
    return columns;
  }
}
