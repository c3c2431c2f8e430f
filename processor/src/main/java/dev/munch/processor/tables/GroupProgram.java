package dev.munch.processor.tables;

import dev.munch.processor.dfa.Alphabet;
import dev.munch.processor.nfa.IntList;
import dev.munch.processor.nfa.Nfa;
import dev.munch.processor.nfa.Nfa.Role;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes an NFA with groups as a program for the runtime's Pike VM. */
final class GroupProgram {
  /** An instruction is its type, an operand and the index of the next one. */
  private static final int INSTRUCTION = 3;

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
  private final IntList code = new IntList();
  private final Map<CodePointSet, Integer> sets = new LinkedHashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final Map<Step, Integer> indexes = new HashMap<>();

  private GroupProgram(Nfa nfa) {
    this.nfa = nfa;
  }

  /** Writes the instructions and their sets. Each set of the NFA must be a union of classes. */
  static void write(Nfa nfa, Alphabet alphabet, Packer tables) {
    GroupProgram program = new GroupProgram(nfa);
    program.indexOf(program.entering(nfa.starts()[0], 0));
    for (int i = 0; i < program.steps.size(); i++) {
      program.write(program.steps.get(i));
    }
    tables.list(program.code.toArray());
    tables.number(program.sets.size());
    program.sets.keySet().forEach(set -> tables.list(bounds(set, alphabet)));
  }

  private void write(Step step) {
    switch (nfa.role(step.state())) {
      case ACCEPT -> add(MATCH, 0, 0);
      case OPEN -> addWithOperand(OPEN, step);
      case CLOSE -> addWithOperand(CLOSE, step);
      case IF -> addWithOperand(IF, step);
      case UNLESS -> addWithOperand(UNLESS, step);
      default -> {
        if (step.forks()) {
          add(
              FORK,
              indexOf(new Step(step.state(), step.edge(), false, step.emptyRounds())),
              indexOf(trying(step.state(), nfa.nextEdge(step.edge()), step.emptyRounds())));
        } else {
          addRead(step.edge());
        }
      }
    }
  }

  private void addWithOperand(int type, Step step) {
    add(
        type,
        nfa.operand(step.state()),
        indexOf(entering(nfa.target(step.edge()), step.emptyRounds())));
  }

  /** A state without an edge is written as one that reads no class. */
  private void addRead(int edge) {
    boolean stuck = edge == Nfa.NO_EDGE;
    CodePointSet set = stuck ? CodePointSet.EMPTY : nfa.labels().get(nfa.label(edge));
    int index = sets.computeIfAbsent(set, key -> sets.size());
    add(READ, index, stuck ? 0 : indexOf(entering(nfa.target(edge), 0)));
  }

  private void add(int type, int operand, int target) {
    code.add(type);
    code.add(operand);
    code.add(target);
  }

  /** Returns where each run of a set's columns starts and ends. */
  private static int[] bounds(CodePointSet set, Alphabet alphabet) {
    BitSet bounds = new BitSet();
    for (int index : alphabet.classesOf(set)) {
      bounds.flip(Table.FIRST_CLASS + index, Table.FIRST_CLASS + index + 2);
    }
    return bounds.stream().toArray();
  }

  private int indexOf(Step start) {
    Step step = start;
    for (Step next = passOver(step); next != null; next = passOver(step)) {
      step = next;
    }
    Integer known = indexes.putIfAbsent(step, INSTRUCTION * steps.size());
    if (known != null) {
      return known;
    }
    steps.add(step);
    return INSTRUCTION * (steps.size() - 1);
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
