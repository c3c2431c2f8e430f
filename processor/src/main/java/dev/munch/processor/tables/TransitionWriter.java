package dev.munch.processor.tables;

import dev.munch.processor.dfa.Alphabet;
import dev.munch.processor.dfa.Dfa;

/** Packs a DFA for the runtime's {@code Transitions}. */
public final class TransitionWriter {
  private static final int FORMAT = 4;
  private static final int CHARS_PER_LINE = 88;

  /** Far below the 65,535 bytes of a string constant, to keep the tree of + shallow as well. */
  private static final int LINES_PER_CONSTANT = 200;

  private TransitionWriter() {}

  /**
   * Returns the arguments of the constructor of {@code Transitions} as Java source, on several
   * lines that are not indented.
   *
   * @param dfa an automaton without conditions, whose rules are numbers from 0
   * @param starts how many start states it has
   */
  public static String arguments(Dfa dfa, int starts) {
    Packer out = new Packer();
    Alphabet alphabet = dfa.alphabet();
    out.number(alphabet.size());
    out.number(alphabet.intervalCount());
    for (int interval = 0; interval < alphabet.intervalCount(); interval++) {
      out.number(alphabet.intervalLength(interval));
      out.number(alphabet.intervalClass(interval));
    }
    out.number(starts);
    for (int start = 0; start < starts; start++) {
      out.state(dfa.start(start));
    }
    out.number(dfa.size());
    StateWriter states = new StateWriter(dfa, out);
    for (int state = 0; state < dfa.size(); state++) {
      out.number(dfa.rule(state) + 1);
      states.writeRow(state);
    }
    String packed = out.toString();
    StringBuilder code = new StringBuilder("/* format= */ " + FORMAT);
    for (int from = 0, line = 0; from < packed.length(); from += CHARS_PER_LINE, line++) {
      code.append(line % LINES_PER_CONSTANT == 0 ? ",\n\"" : "\n+ \"");
      code.append(packed, from, Math.min(from + CHARS_PER_LINE, packed.length())).append('"');
    }
    return code.toString();
  }
}
