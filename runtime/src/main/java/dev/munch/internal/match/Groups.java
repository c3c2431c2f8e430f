package dev.munch.internal.match;

import static java.util.Objects.requireNonNull;

import dev.munch.internal.input.Input;
import dev.munch.internal.tables.Automaton;
import dev.munch.internal.tables.GroupProgram;

/**
 * Finds one group in text that a rule is known to match, by Pike's simulation of the rule's NFA:
 * all threads advance in step and in order of preference, so the time is linear.
 */
final class Groups {
  /** A thread is three ints: its instruction, and where the group starts and ends in the match. */
  private static final int THREAD = 3;

  private static final int UNSET = -1;

  /** In place of the group's end: the thread has passed a condition that could not be answered. */
  private static final int DOUBTFUL = -2;

  // Where the group that was found last starts and ends.
  long start;
  long end;

  /** Whether that depends on text which the walk was refused. */
  boolean doubtful;

  /** Whether it depends on an assertion, and so on more than the text of the match. */
  boolean asked;

  private final Automaton automaton;
  private final Input input;
  private final Walk walk;

  /** The threads that have yet to reach an instruction that reads, the most preferred on top. */
  private int[] stack = new int[0];

  private int stackSize;

  /** The threads that wait to read, the most preferred first. */
  private int[] waiting = stack;

  private int waitingSize;

  /** By instruction, the round in which a thread last came there. */
  private long[] visited = new long[0];

  private long round;

  Groups(Automaton automaton, Input input, Walk walk) {
    this.automaton = automaton;
    this.input = input;
    this.walk = walk;
  }

  /** Returns whether a group took part in a rule's match, and if so sets its bounds. */
  boolean find(int rule, int group, long from, long to) {
    GroupProgram program = requireNonNull(automaton.appendix().program(rule));
    int size = program.types.length;
    if (visited.length < size) {
      visited = new long[size];
      stack = new int[(size + 1) * 2 * THREAD];
      waiting = new int[size * THREAD];
    }
    doubtful = false;
    asked = false;
    stackSize = 0;
    push(0, UNSET, UNSET);
    for (long offset = from; ; ) {
      spread(program, group, offset, (int) (offset - from));
      if (offset == to) {
        return takeMatch(program, from);
      }
      int codePoint = input.codePointAt(offset);
      int column = automaton.column(codePoint);
      for (int thread = waitingSize - THREAD; thread >= 0; thread -= THREAD) {
        if (program.reads(waiting[thread], column)) {
          push(program.targets[waiting[thread]], waiting[thread + 1], waiting[thread + 2]);
        }
      }
      offset += Character.charCount(codePoint);
    }
  }

  /** Runs the threads on the stack until each reads, matches, fails or meets a better one. */
  private void spread(GroupProgram program, int group, long offset, int index) {
    round++;
    waitingSize = 0;
    while (stackSize > 0) {
      stackSize -= THREAD;
      int instruction = stack[stackSize];
      int opened = stack[stackSize + 1];
      int closed = stack[stackSize + 2];
      if (visited[instruction] == round) {
        continue;
      }
      visited[instruction] = round;
      int type = program.types[instruction];
      int operand = program.operands[instruction];
      int target = program.targets[instruction];
      if (type == GroupProgram.FORK) {
        push(target, opened, closed);
        push(operand, opened, closed);
      } else if (type == GroupProgram.OPEN) {
        push(target, operand == group ? index : opened, closed);
      } else if (type == GroupProgram.CLOSE) {
        push(target, opened, operand == group && closed != DOUBTFUL ? index : closed);
      } else if (type == GroupProgram.IF || type == GroupProgram.UNLESS) {
        asked = true;
        boolean holds = walk.refusal == 0 && walk.holds(operand, offset);
        if (walk.refusal != 0) {
          push(target, opened, DOUBTFUL);
        } else if (holds == (type == GroupProgram.IF)) {
          push(target, opened, closed);
        }
      } else {
        System.arraycopy(stack, stackSize, waiting, waitingSize, THREAD);
        waitingSize += THREAD;
      }
    }
  }

  private boolean takeMatch(GroupProgram program, long from) {
    for (int thread = 0; thread < waitingSize; thread += THREAD) {
      if (program.types[waiting[thread]] == GroupProgram.MATCH) {
        start = from + waiting[thread + 1];
        end = from + waiting[thread + 2];
        doubtful = waiting[thread + 2] == DOUBTFUL;
        return waiting[thread + 2] >= 0;
      }
    }
    return false;
  }

  private void push(int instruction, int opened, int closed) {
    stack[stackSize++] = instruction;
    stack[stackSize++] = opened;
    stack[stackSize++] = closed;
  }
}
