package dev.munch.processor.tables;

import dev.munch.processor.dfa.Alphabet;
import dev.munch.processor.nfa.IntList;
import dev.munch.processor.nfa.Nfa;
import dev.munch.processor.nfa.Nfa.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes an NFA with groups as a program for the runtime's Pike VM. */
final class GroupProgram {
  private static final int MATCH = 0;
  private static final int READ = 1;
  private static final int FORK = 2;
  private static final int OPEN = 3;
  private static final int CLOSE = 4;
  private static final int IF = 5;
  private static final int UNLESS = 6;

  /**
   * What one instruction stands for.
   *
   * @param state a state of the NFA
   * @param edge the first of its edges that are still to be tried
   * @param forks whether there are more
   * @param emptyRounds how many of the loop rounds around it have read nothing yet. The VM does not
   *     count these, so a state has an instruction for each count.
   */
  private record Step(int state, int edge, boolean forks, int emptyRounds) {}

  private final Nfa nfa;
  private final Alphabet alphabet;
  private final Packer out = new Packer();
  private final List<Step> steps = new ArrayList<>();
  private final Map<Step, Integer> indexes = new HashMap<>();

  private GroupProgram(Nfa nfa, Alphabet alphabet) {
    this.nfa = nfa;
    this.alphabet = alphabet;
  }

  /** Writes the list of instructions. Each set of the NFA must be a union of classes. */
  static void write(Nfa nfa, Alphabet alphabet, Packer tables) {
    GroupProgram program = new GroupProgram(nfa, alphabet);
    program.indexOf(program.entering(nfa.starts()[0], 0));
    for (int i = 0; i < program.steps.size(); i++) {
      program.write(program.steps.get(i));
    }
    tables.counted(program.steps.size(), program.out);
  }

  private void write(Step step) {
    switch (nfa.role(step.state())) {
      case ACCEPT -> out.number(MATCH);
      case OPEN -> writeWithOperand(OPEN, step);
      case CLOSE -> writeWithOperand(CLOSE, step);
      case IF -> writeWithOperand(IF, step);
      case UNLESS -> writeWithOperand(UNLESS, step);
      default -> {
        if (step.forks()) {
          out.number(FORK);
          out.number(indexOf(new Step(step.state(), step.edge(), false, step.emptyRounds())));
          out.number(indexOf(trying(step.state(), nfa.nextEdge(step.edge()), step.emptyRounds())));
        } else {
          writeRead(step.edge());
        }
      }
    }
  }

  private void writeWithOperand(int instruction, Step step) {
    out.number(instruction);
    out.number(nfa.operand(step.state()));
    out.number(indexOf(entering(nfa.target(step.edge()), step.emptyRounds())));
  }

  /** A state without an edge is written as one that reads no class. */
  private void writeRead(int edge) {
    boolean stuck = edge == Nfa.NO_EDGE;
    out.number(READ);
    out.number(stuck ? 0 : indexOf(entering(nfa.target(edge), 0)));
    int[] classes = stuck ? new int[0] : alphabet.classesOf(nfa.labels().get(nfa.label(edge)));
    IntList runs = new IntList();
    for (int from = 0, to = 0, written = 0; from < classes.length; from = to) {
      while (to < classes.length && classes[to] - classes[from] == to - from) {
        to++;
      }
      runs.add(classes[from] - written);
      runs.add(to - from);
      written = classes[to - 1] + 1;
    }
    out.number(runs.size() / 2);
    for (int number : runs.toArray()) {
      out.number(number);
    }
  }

  private int indexOf(Step start) {
    Step step = start;
    for (Step next = passOver(step); next != null; next = passOver(step)) {
      step = next;
    }
    Integer known = indexes.putIfAbsent(step, steps.size());
    if (known != null) {
      return known;
    }
    steps.add(step);
    return steps.size() - 1;
  }

  /** Returns where a step leads that needs no instruction, or null if it needs one. */
  private @Nullable Step passOver(Step step) {
    Role role = nfa.role(step.state());
    int rounds = step.emptyRounds();
    if (role == Role.ROUND_START) {
      return entering(nfa.target(step.edge()), rounds + 1);
    }
    if (role == Role.ROUND_END) {
      int edge = rounds == 0 ? step.edge() : nfa.nextEdge(step.edge());
      return entering(nfa.target(edge), Math.max(0, rounds - 1));
    }
    boolean onlyLeadsOn =
        role == Role.PLAIN
            && !step.forks()
            && step.edge() != Nfa.NO_EDGE
            && nfa.label(step.edge()) == Nfa.EPSILON;
    return onlyLeadsOn ? entering(nfa.target(step.edge()), rounds) : null;
  }

  private Step entering(int state, int emptyRounds) {
    return trying(state, nfa.firstEdge(state), emptyRounds);
  }

  private Step trying(int state, int edge, int emptyRounds) {
    boolean forks = edge != Nfa.NO_EDGE && nfa.nextEdge(edge) != Nfa.NO_EDGE;
    boolean reads = edge != Nfa.NO_EDGE && nfa.label(edge) != Nfa.EPSILON;
    return new Step(state, edge, forks, reads ? 0 : emptyRounds);
  }
}
