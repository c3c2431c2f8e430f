package dev.munch.internal.match;

import static dev.munch.internal.tables.Automaton.DEAD;

import dev.munch.internal.input.Input;
import dev.munch.internal.tables.Automaton;
import dev.munch.internal.tables.Ending;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rule that wins at an offset, and where its token ends.
 *
 * <p>Nearly every match lies within the window, and ends where the automaton does. A bare loop
 * finds those. When it meets anything else, a {@link Walk} starts over from the same offset.
 */
public final class LongestMatch {
  /** In place of a rule: none matches. The other codes are those of {@link Input}. */
  public static final int NO_MATCH = -1;

  /** In place of a rule: {@link #opener} won, but its closer never comes. */
  public static final int UNCLOSED = -5;

  // From the bare loop: it may succeed with more text in the window, or now that a char has its
  // column.
  private static final long NEEDS_TEXT = -2;
  private static final long NEEDS_COLUMNS = -3;

  /** Attempts that read further than this in vain are left to the walk, which remembers them. */
  private static final int SHORT = 32;

  /** Where the token ends. After a code: where reading stopped, or the malformed bytes start. */
  public long end;

  /** After {@link #NO_MATCH}, the last state that was alive. */
  public int lastState;

  /** After a rule with an {@link Ending}, where its own match ends. */
  public long matchEnd;

  /** After {@link #UNCLOSED}, the rule. */
  public int opener;

  private final Automaton automaton;
  private final Input input;

  /** Before this offset the walk knows things that the bare loop would have to find out again. */
  private long carefulUntil;

  private long reach;

  // Made on first use.
  private @Nullable Walk walk;
  private @Nullable Contexts contexts;
  private @Nullable Closers closers;
  private @Nullable Groups groups;

  /** Makes a matcher for one scanner. */
  public LongestMatch(Automaton automaton, Input input) {
    this.automaton = automaton;
    this.input = input;
  }

  /** Forgets all that was learned about the text. */
  public void forget() {
    carefulUntil = 0;
    contexts = null;
    if (walk != null) {
      walk.forget();
    }
    if (closers != null) {
      closers.forget();
    }
  }

  /**
   * Returns the rule that wins at {@code from}, or a negative code, and sets {@link #end}.
   *
   * @param tokenStart where the token starts that this match is part of
   */
  public int find(int mode, long tokenStart, long from) {
    if (from >= carefulUntil && input.available(from, 1) > 0) {
      long match = matchInWindow(automaton.modeStarts[mode], (int) (from - input.base));
      if (match == NEEDS_COLUMNS || (match == NEEDS_TEXT && input.widen(tokenStart, from))) {
        match = matchInWindow(automaton.modeStarts[mode], (int) (from - input.base));
      }
      end = input.base + index(match);
      if (match >= 0 && isClearOfLimit(tokenStart, end)) {
        return rule(match);
      }
    }
    return findCarefully(mode, tokenStart, from);
  }

  /**
   * Returns whether a match of the bare loop, with all it may have read in vain, is in the limit.
   */
  public boolean isClearOfLimit(long tokenStart, long matchEnd) {
    return matchEnd + SHORT - tokenStart <= input.maxLength;
  }

  /** Returns the offset before which {@link #matchInWindow} would not take linear time. */
  public long carefulUntil() {
    return carefulUntil;
  }

  /**
   * The bare loop. Returns the {@link #rule} and the end {@link #index} of the match that starts at
   * an index of the window, or a negative number if it takes more to find them.
   */
  public long matchInWindow(int start, int from) {
    long stop = run(automaton.rows, automaton.columns, input.chars, start, from);
    int state = (int) (stop >> Integer.SIZE);
    int index = (int) stop;
    int cell = automaton.rows[state + automaton.columns[input.chars[index]]];
    int rule = automaton.ruleAt(state, cell);
    return rule >= 0 && automaton.ending(rule) == null
        ? match(rule, index)
        : rollBack(start, from, state, index);
  }

  /**
   * Returns the last state that a window leads to, in the high half, and its index. Nothing rare
   * may go in here: a branch that is first taken late would send the loop back to the interpreter.
   */
  public static long run(int[] rows, char[] columns, char[] chars, int start, int from) {
    int state = start;
    int index = from;
    int cell = rows[state + columns[chars[index]]];
    while (cell > DEAD) {
      state = cell;
      // While a state steps to itself, no step has to wait for the one before.
      do {
        cell = rows[state + columns[chars[++index]]];
      } while (cell == state);
    }
    return ((long) state << Integer.SIZE) | index;
  }

  /** Returns the rule of what {@link #matchInWindow} found. */
  public static int rule(long match) {
    return (int) (match >> Integer.SIZE);
  }

  /** Returns the index in the window at which that ends. */
  public static int index(long match) {
    return (int) match;
  }

  private static long match(int rule, int index) {
    return ((long) rule << Integer.SIZE) | index;
  }

  /** Finds the last match before a stop, if that is the end of input or a short way after it. */
  private long rollBack(int start, int from, int last, int stop) {
    char[] chars = input.chars;
    int[] rows = automaton.rows;
    int lastHeader = rows[last + Automaton.HEADER];
    boolean done =
        (stop == input.limit && input.ended)
            || (lastHeader > 0 && (lastHeader & Automaton.FINAL) != 0);
    int seen = automaton.columns[chars[stop]];
    // Another thread may have filled the column in since the loop stopped for the lack of it.
    if (!done && (seen == Automaton.NO_COLUMN || rows[last + seen] > DEAD)) {
      if (stop == input.limit) {
        // A question may need no more text, and a stream must not be read in vain.
        return automaton.asks(last) ? NO_MATCH : NEEDS_TEXT;
      }
      int column = automaton.column(chars[stop]);
      return automaton.columns[chars[stop]] == column ? NEEDS_COLUMNS : NO_MATCH;
    }
    int header = 0;
    int matchEnd = from;
    int asks = 0;
    boolean matched = lastHeader > 0;
    for (int index = matched ? stop : from, state = matched ? last : start;
        index <= stop;
        index++) {
      int next = rows[state + Automaton.HEADER];
      asks = next > 0 ? 0 : Math.min(asks, next);
      matchEnd = next > 0 ? index : matchEnd;
      header = next > 0 ? next : header;
      state = rows[state + automaton.columns[chars[index]]];
    }
    reach = Math.max(reach, input.base + stop);
    int rule = Automaton.rule(header);
    boolean sure =
        asks >= Automaton.LOOPS && stop - matchEnd <= SHORT && stop - from < input.maxLength;
    return sure && rule >= 0 && automaton.ending(rule) == null ? match(rule, matchEnd) : NO_MATCH;
  }

  /** Returns the first offset from {@code from} on at which a rule of the mode may match. */
  public long passUnmatched(int mode, long from) {
    long first = from - input.base;
    if (first < 0 || first >= input.limit) {
      return from;
    }
    // Where attempts have gone far and failed, the memo knows better.
    long longest = Math.min(from < carefulUntil ? Search.DEPTH : SHORT, input.maxLength);
    return input.base + Search.passUnmatched(automaton, mode, input, (int) first, longest);
  }

  /** Returns the last offset beyond a match's end that was read since the last call, or less. */
  public long takeReach() {
    long taken = Math.max(reach, walk == null ? 0 : walk.takeReach());
    reach = 0;
    return taken;
  }

  /** Returns the text of a group in a rule's match, or null if it took no part. */
  public @Nullable String group(int rule, int group, long from, long to) {
    walk().refusal = 0;
    Groups groups = groups();
    return groups.find(rule, group, from, to) ? input.text(groups.start, groups.end) : null;
  }

  /** After {@link #group}, returns the code of a refused read that may have changed it, or 0. */
  public int groupRefusal() {
    return groups().doubtful ? walk().refusal : 0;
  }

  private int findCarefully(int mode, long tokenStart, long from) {
    input.beginToken(tokenStart);
    Walk walk = walk();
    walk.begin();
    int start = automaton.modeStarts[mode];
    int rule = walk.run(start, from, /* givenBack= */ false);
    end = rule >= 0 ? walk.end : walk.stop;
    lastState = walk.lastState;
    Ending ending = rule >= 0 ? automaton.ending(rule) : null;
    if (ending != null) {
      rule = finish(rule, ending, start, from);
    }
    carefulUntil = Math.max(walk.knowsUntil(), rule == Input.WAITING ? from + 1 : 0);
    return rule >= 0 && end - tokenStart > input.maxLength ? Input.BEYOND_LIMIT : rule;
  }

  /** Moves {@link #end} from the end of a rule's match to that of its token. */
  private int finish(int rule, Ending ending, int start, long from) {
    Walk walk = walk();
    long won = end;
    long found;
    if (ending instanceof Ending.FollowedBy followedBy) {
      contexts = contexts == null ? new Contexts(automaton, input, walk) : contexts;
      found = contexts.headEnd(followedBy, from, won);
      matchEnd = found;
    } else {
      closers = closers == null ? new Closers(automaton, input, walk, groups()) : closers;
      found = closers.tokenEnd(rule, ending, from, won);
      matchEnd = won;
    }
    end = found >= 0 ? found : walk.stop;
    opener = rule;
    if (found == Input.WAITING) {
      walk.pause(start, from, rule, won);
    }
    return found >= 0 ? rule : found == NO_MATCH ? UNCLOSED : (int) found;
  }

  private Walk walk() {
    if (walk == null) {
      walk = new Walk(automaton, input);
    }
    return walk;
  }

  private Groups groups() {
    if (groups == null) {
      groups = new Groups(automaton, input, walk());
    }
    return groups;
  }
}
