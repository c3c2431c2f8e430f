package dev.munch;

import java.util.Arrays;

/**
 * Finds one group in text that a rule is known to match, by Pike's simulation of the rule's NFA:
 * all threads advance in step and in order of preference, so the time is linear.
 */
final class Groups {
  // The instructions. FORK goes to its operand by preference, IF and UNLESS ask about a condition.
  private static final int MATCH = 0;
  private static final int READ = 1;
  private static final int FORK = 2;
  private static final int OPEN = 3;
  private static final int CLOSE = 4;
  private static final int IF = 5;
  private static final int UNLESS = 6;

  /** A thread is three ints: its instruction, and where the group starts and ends in the match. */
  private static final int THREAD = 3;

  private static final int UNSET = -1;

  /** In place of the group's end: the thread has passed a condition that could not be answered. */
  private static final int DOUBTFUL = -2;

  // Where the group that was found last starts and ends.
  long start;
  long end;

  /** Whether that depends on text which the matcher was refused. */
  boolean doubtful;

  /** Whether it depends on an assertion, and so on more than the text of the match. */
  boolean asked;

  private final Matcher matcher;
  private final ScannerInput input;

  /** The threads that have yet to reach an instruction that reads, the most preferred on top. */
  private int[] stack = new int[0];

  private int stackSize;

  /** The threads that wait to read, the most preferred first. */
  private int[] waiting = stack;

  private int waitingSize;

  /** By instruction, the round in which a thread last came there. */
  private long[] visited = new long[0];

  private long round;

  Groups(Matcher matcher, ScannerInput input) {
    this.matcher = matcher;
    this.input = input;
  }

  /** Returns whether a group took part in a rule's match, and if so sets its bounds. */
  boolean find(Appendix.Rule rule, int group, long from, long to) {
    int[] program = rule.program;
    int size = program.length;
    if (visited.length < size) {
      visited = new long[size];
      stack = new int[(size + THREAD) * 2];
      waiting = new int[size];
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
      int codePoint = Character.codePointAt(input.chars, (int) (offset - input.base), input.limit);
      int column = matcher.tables.column(codePoint);
      for (int thread = waitingSize - THREAD; thread >= 0; thread -= THREAD) {
        int at = waiting[thread];
        if (program[at] == READ && contains(rule.sets[program[at + 1]], column)) {
          push(program[at + 2], waiting[thread + 1], waiting[thread + 2]);
        }
      }
      offset += Character.charCount(codePoint);
    }
  }

  /** Runs the threads on the stack until each reads, matches, fails or meets a better one. */
  private void spread(int[] program, int group, long offset, int index) {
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
      int type = program[instruction];
      int operand = program[instruction + 1];
      int target = program[instruction + 2];
      if (type == FORK) {
        push(target, opened, closed);
        push(operand, opened, closed);
      } else if (type == OPEN) {
        push(target, operand == group ? index : opened, closed);
      } else if (type == CLOSE) {
        push(target, opened, operand == group && closed != DOUBTFUL ? index : closed);
      } else if (type == IF || type == UNLESS) {
        asked = true;
        boolean holds = matcher.refusal == 0 && matcher.holds(operand, offset);
        if (matcher.refusal != 0) {
          push(target, opened, DOUBTFUL);
        } else if (holds == (type == IF)) {
          push(target, opened, closed);
        }
      } else {
        System.arraycopy(stack, stackSize, waiting, waitingSize, THREAD);
        waitingSize += THREAD;
      }
    }
  }

  private boolean takeMatch(int[] program, long from) {
    for (int thread = 0; thread < waitingSize; thread += THREAD) {
      if (program[waiting[thread]] == MATCH) {
        start = from + waiting[thread + 1];
        end = from + waiting[thread + 2];
        doubtful = waiting[thread + 2] == DOUBTFUL;
        return waiting[thread + 2] >= 0;
      }
    }
    return false;
  }

  /** Returns whether a value lies in one of the runs whose bounds, first and past, are given. */
  static boolean contains(int[] bounds, int value) {
    int found = Arrays.binarySearch(bounds, value);
    return (found >= 0 ? found + 1 : -found - 1) % 2 == 1;
  }

  private void push(int instruction, int opened, int closed) {
    stack[stackSize++] = instruction;
    stack[stackSize++] = opened;
    stack[stackSize++] = closed;
  }
}
