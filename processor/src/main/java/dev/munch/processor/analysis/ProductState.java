package dev.munch.processor.analysis;

import dev.munch.processor.analysis.Explorer.Side;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.rules.Condition;
import dev.munch.processor.rules.Ending;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A state of the product of several automata that have read the same text from the same position.
 *
 * <p>The product is nondeterministic in two ways, which keep it finite. First, the result of a
 * look-ahead is guessed, and the look-ahead's automaton then runs beside the others and discards
 * the state if the guess was wrong. Second, lengths are not stored. Instead one position is chosen
 * as the <em>mark</em>, and each match records whether it ends there. Two matches have the same
 * length exactly if both end at the mark for some choice of it.
 *
 * @param before the last code point, or one that no look-behind or anchor can tell from it
 * @param runs the automata that are still reading
 * @param winners the longest match so far of each side
 * @param isMarked whether the mark has been chosen
 */
public record ProductState(int before, Set<Run> runs, List<Winner> winners, boolean isMarked) {
  /**
   * The longest match of one side.
   *
   * @param rule the rule, or {@link Dfa#NONE}
   * @param endsAtMark whether the match ends at the mark, without its trailing context or closer
   * @param reachesMark whether it ends at the mark with its trailing context
   */
  public record Winner(int rule, boolean endsAtMark, boolean reachesMark) {
    static final Winner NONE = new Winner(Dfa.NONE, false, false);
  }

  /** What a run of an automaton is for. */
  enum Task {
    /** Finds the side's longest match. */
    MATCH,
    /** Matches the part of a rule before its trailing context. */
    HEAD,
    /** Matches that rule's trailing context, from the mark. */
    CONTEXT,
    /** Matches the context from a later position. If it succeeds, the token ends there instead. */
    LATER_CONTEXT,
    /** Checks a look-ahead that was guessed to match. */
    MUST_MATCH,
    /** Checks a look-ahead that was guessed to fail. */
    MUST_FAIL
  }

  /** One automaton's current state. Only the runs for a trailing context have a rule. */
  record Run(int side, Task task, int rule, int state) {
    Run in(int next) {
      return new Run(side, task, rule, next);
    }
  }

  static ProductState start(List<Side> sides, int before) {
    Set<Run> runs = new HashSet<>();
    for (int index = 0; index < sides.size(); index++) {
      Side side = sides.get(index);
      runs.add(new Run(index, Task.MATCH, Dfa.NONE, side.dfa().start(side.start())));
      for (int rule = 0; rule < side.lexer().rules().size(); rule++) {
        if (hasContext(side, rule)
            && side.lexer().rules().get(rule).modes().contains(side.start())) {
          runs.add(new Run(index, Task.HEAD, rule, search(side, rule, 0)));
        }
      }
    }
    return new ProductState(before, runs, Collections.nCopies(sides.size(), Winner.NONE), false);
  }

  /** Returns whether a side may yet come to a longer match. */
  public boolean isReading(int side) {
    return runs.stream().anyMatch(run -> run.side == side && run.task == Task.MATCH);
  }

  /** Returns whether no further text can change the winners. */
  boolean isOver() {
    return runs.isEmpty();
  }

  /** Returns the successors for a code point, or for the end of the input. */
  List<ProductState> next(List<Side> sides, int codePoint, int asBefore) {
    List<ProductState> all = new ArrayList<>();
    new Transition(sides, codePoint, asBefore, false).settle(all);
    if (!isMarked && runs.stream().anyMatch(run -> mayEnd(sides.get(run.side).dfa(), run))) {
      new Transition(sides, codePoint, asBefore, true).settle(all);
    }
    return all;
  }

  private static boolean mayEnd(Dfa dfa, Run run) {
    return (run.task == Task.MATCH || run.task == Task.HEAD)
        && run.state != Dfa.DEAD
        && (dfa.accepts(run.state) || dfa.condition(run.state) != Dfa.NONE);
  }

  private static boolean hasContext(Side side, int rule) {
    return rule >= 0 && side.lexer().rules().get(rule).ending() instanceof Ending.TrailingContext;
  }

  private static int search(Side side, int rule, int which) {
    return side.dfa().start(side.lexer().startOfSearches(rule) + which);
  }

  /** One transition: it evaluates or guesses the pending assertions, and reads a code point. */
  private final class Transition {
    private final List<Side> sides;
    private final int after;
    private final int asBefore;
    private final boolean marks;
    private final Deque<Run> pending = new ArrayDeque<>(runs);
    private final List<Run> settled = new ArrayList<>();

    /** The results guessed at this position, keyed by side and condition. */
    private final Map<List<Integer>, Boolean> guesses = new HashMap<>();

    Transition(List<Side> sides, int after, int asBefore, boolean marks) {
      this.sides = sides;
      this.after = after;
      this.asBefore = asBefore;
      this.marks = marks;
    }

    void settle(List<ProductState> results) {
      while (!pending.isEmpty()) {
        Run run = pending.pop();
        Side side = sides.get(run.side);
        int asked = run.state == Dfa.DEAD ? Dfa.NONE : side.dfa().condition(run.state);
        if (asked == Dfa.NONE) {
          if (!keep(run, side)) {
            return;
          }
          continue;
        }
        Condition condition = side.lexer().conditions().get(asked);
        Boolean holds =
            condition instanceof Condition.Local local
                ? Boolean.valueOf(local.holds(before, after))
                : guesses.get(List.of(run.side, asked));
        if (holds == null) {
          pending.push(run);
          copy().guess(run.side, asked, false).settle(results);
          guess(run.side, asked, true);
        } else {
          pending.push(run.in(side.dfa().next(run.state, side.dfa().answer(holds))));
        }
      }
      results.add(read());
    }

    /** Keeps a run with no assertion pending. Returns false if it shows a guess to be wrong. */
    private boolean keep(Run run, Side side) {
      boolean accepts = side.dfa().accepts(run.state);
      if (run.task == Task.MUST_MATCH || run.task == Task.MUST_FAIL) {
        if (accepts || target(run) == Dfa.DEAD) {
          return accepts == (run.task == Task.MUST_MATCH);
        }
      } else if (run.task == Task.HEAD && accepts && (marks || isMarked)) {
        Task task = marks ? Task.CONTEXT : Task.LATER_CONTEXT;
        pending.push(new Run(run.side, task, run.rule, search(side, run.rule, 1)));
      }
      settled.add(run);
      return true;
    }

    private Transition guess(int index, int condition, boolean holds) {
      Side side = sides.get(index);
      int start = side.dfa().start(side.lexer().startOfCondition(condition));
      guesses.put(List.of(index, condition), holds);
      pending.push(new Run(index, holds ? Task.MUST_MATCH : Task.MUST_FAIL, Dfa.NONE, start));
      return this;
    }

    private Transition copy() {
      Transition copy = new Transition(sides, after, asBefore, marks);
      copy.pending.clear();
      copy.pending.addAll(pending);
      copy.settled.addAll(settled);
      copy.guesses.putAll(guesses);
      return copy;
    }

    private ProductState read() {
      List<Winner> best = new ArrayList<>(winners);
      boolean[] reads = new boolean[sides.size()];
      for (Run run : settled) {
        Side side = sides.get(run.side);
        if (run.task == Task.MATCH) {
          reads[run.side] = target(run) != Dfa.DEAD;
          int rule = side.dfa().rule(run.state);
          if (rule != Dfa.NONE) {
            boolean ends =
                hasContext(side, rule)
                    ? accepts(run.side, Task.CONTEXT, rule)
                        && !accepts(run.side, Task.LATER_CONTEXT, rule)
                    : marks;
            best.set(run.side, new Winner(rule, ends, marks));
          }
        }
      }
      Set<Run> next = new HashSet<>();
      for (Run run : settled) {
        boolean matters =
            reads[run.side] || run.task == Task.MUST_MATCH || run.task == Task.MUST_FAIL;
        if (matters && target(run) != Dfa.DEAD) {
          next.add(run.in(target(run)));
        }
      }
      return new ProductState(next.isEmpty() ? 0 : asBefore, next, best, isMarked || marks);
    }

    private boolean accepts(int side, Task task, int rule) {
      Dfa dfa = sides.get(side).dfa();
      return settled.stream()
          .anyMatch(
              run ->
                  run.side == side
                      && run.task == task
                      && run.rule == rule
                      && dfa.accepts(run.state));
    }

    private int target(Run run) {
      return after == Condition.EDGE ? Dfa.DEAD : sides.get(run.side).dfa().read(run.state, after);
    }
  }
}
