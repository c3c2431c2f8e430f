package dev.munch.internal.match;

import static dev.munch.internal.tables.Automaton.DEAD;
import static dev.munch.internal.tables.Automaton.FINAL;
import static dev.munch.internal.tables.Automaton.HEADER;
import static dev.munch.internal.tables.Automaton.UNSURE;

import dev.munch.internal.input.Input;
import dev.munch.internal.tables.Assertions;
import dev.munch.internal.tables.Automaton;
import dev.munch.internal.tables.Ending;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rule that wins at an offset, and where its token ends.
 *
 * <p>Nearly every match lies within the window, and is decided by the chars next to it. One small
 * loop finds those. When it meets anything else, a {@link Walk} starts over from the same offset.
 */
public final class LongestMatch {
  /** In place of a rule: none matches. The other codes are those of {@link Input}. */
  public static final int NO_MATCH = -1;

  /** In place of a rule: {@link #opener} won, but its closer never comes. */
  public static final int UNCLOSED = -4;

  /** To read more again, as a rollback or a context, is the walk's: its memo keeps time linear. */
  static final int MAX_REREAD = 64;

  // In place of a rule or a cell, within the small loop.
  private static final int NEEDS_TEXT = Integer.MIN_VALUE;
  private static final int NEEDS_WALK = Integer.MIN_VALUE + 1;

  private final Automaton automaton;
  private final Input input;

  private long end;
  private long matchEnd;
  private int lastState;
  private int opener;
  private long reach;

  /** Before this offset the walk knows things that the loop would have to find out again. */
  private long walkUntil;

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
    walkUntil = 0;
    contexts = null;
    if (walk != null) {
      walk.forget();
    }
    if (closers != null) {
      closers.forget();
    }
  }

  /**
   * Returns the rule that wins at {@code from}, or a negative code.
   *
   * @param tokenStart where the token starts that this match is part of
   */
  public int find(int mode, long tokenStart, long from) {
    int start = automaton.modeStarts[mode];
    int rule = from < walkUntil ? NEEDS_WALK : matchInWindow(start, tokenStart, from);
    if (rule == NEEDS_TEXT && input.widen(tokenStart, from)) {
      rule = matchInWindow(start, tokenStart, from);
    }
    matchEnd = end;
    return rule == NO_MATCH || (rule >= 0 && automaton.ending(rule) == null)
        ? rule
        : findWithCare(rule, start, tokenStart, from);
  }

  /**
   * As {@link #find}, but leaves the window as it is and takes no notice of a rule's ending. It
   * gives a negative number if that is not enough, or if the match has malformed bytes.
   *
   * @param from an offset that has a char in the window
   */
  public int findInWindow(int mode, long tokenStart, long from) {
    end = from;
    int rule =
        from < walkUntil ? NEEDS_WALK : matchInWindow(automaton.modeStarts[mode], tokenStart, from);
    return rule >= 0 && input.firstMalformed(from, end) >= 0 ? NEEDS_WALK : rule;
  }

  /** Returns where the token ends, or after a code where reading stopped. */
  public long end() {
    return end;
  }

  /** Returns where the rule's own match ends, without its context or closer. */
  public long matchEnd() {
    return matchEnd;
  }

  /** After {@link #NO_MATCH}, returns the last state that was alive. */
  public int lastState() {
    return lastState;
  }

  /** After {@link #UNCLOSED}, returns the rule. */
  public int opener() {
    return opener;
  }

  /** Returns the first offset from {@code from} on at which a rule of the mode may match. */
  public long passUnmatched(Prefilter prefilter, long from) {
    long first = from - input.base();
    if (first < 0 || first >= input.limit()) {
      return from;
    }
    // Where attempts have gone far and failed, the memo knows better.
    int longest = from < walkUntil ? Prefilter.DEPTH : Prefilter.LONGEST_ATTEMPT;
    return input.base() + prefilter.pass(input, (int) first, Math.min(longest, input.maxLength()));
  }

  /** Returns the offset at which the strict regex of a rule that recovers fails on its match. */
  public long whereBotched(int rule, long from, long to) {
    Walk walk = walk();
    walk.refusal = 0;
    long offset = from;
    for (int state = walk.settle(automaton.strictStarts[rule], from); offset < to; ) {
      int codePoint = input.codePointAt(offset);
      state = walk.step(state, codePoint);
      if (state == DEAD) {
        break;
      }
      offset += Character.charCount(codePoint);
      state = offset < to ? walk.settle(state, offset) : state;
    }
    return offset;
  }

  /** Returns the last offset that was read since the last call, or less if that is in a match. */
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

  /**
   * The small loop. It rolls back to the last state that accepts or asks. If that one asks, or the
   * way back is long, the match is the walk's.
   */
  private int matchInWindow(int start, long tokenStart, long from) {
    if (input.available(from, 1) == 0) {
      return automaton.asks(start) ? NEEDS_WALK : NEEDS_TEXT;
    }
    int[] rows = automaton.rows;
    char[] columns = automaton.columns;
    char[] chars = input.chars();
    long base = input.base();
    int index = (int) (from - base);
    int state = start;
    int header = 0;
    int headerIndex = index;
    int cell;
    while (true) {
      // While a state steps to itself, no step has to wait for the one before.
      while ((cell = rows[state + columns[chars[index]]]) == state && state != DEAD) {
        index++;
      }
      if (automaton.accepts(state) || automaton.asks(state)) {
        header = rows[state + HEADER];
        headerIndex = index;
      }
      if (cell == UNSURE && (cell = lookCloser(state, index)) > DEAD) {
        index += Character.charCount(Character.codePointAt(chars, index)) - 1;
      }
      if (cell <= DEAD) {
        break;
      }
      state = cell;
      index++;
    }
    lastState = state;
    end = base + index;
    reach = Math.max(reach, end);
    if (cell == NEEDS_TEXT || cell == NEEDS_WALK) {
      return cell;
    }
    if (end - tokenStart > input.maxLength()
        || (cell == DEAD && (header < 0 || index - headerIndex > MAX_REREAD))) {
      return NEEDS_WALK;
    }
    end = header == 0 ? end : base + headerIndex;
    return cell == DEAD ? Automaton.rule(header) : automaton.ruleAt(state, cell);
  }

  /** Returns the cell for a char that has no column, or for an assertion about the char before. */
  private int lookCloser(int state, int index) {
    int header = automaton.rows[state + HEADER];
    long offset = input.base() + index;
    if ((header > 0 && (header & FINAL) != 0) || input.endsAt(offset)) {
      return DEAD;
    }
    char[] chars = input.chars();
    if (index + (Character.isHighSurrogate(chars[index]) ? 1 : 0) >= input.limit()) {
      // An assertion may need no more text, and a stream must not be read in vain.
      return automaton.asks(state) ? NEEDS_WALK : NEEDS_TEXT;
    }
    int codePoint = Character.codePointAt(chars, index);
    // The input notes where it has given out malformed bytes.
    int column = automaton.column(codePoint == '\uFFFD' ? input.decode(offset) : codePoint);
    int cell = automaton.rows[state + column];
    Assertions assertions = automaton.assertions;
    if (cell == UNSURE && assertions != null) {
      int before = automaton.columns[input.charBefore(index)];
      cell = assertions.cellAfter(automaton.rows, state, before, column);
    }
    return cell == UNSURE ? NEEDS_WALK : cell;
  }

  /** Takes over from the small loop, which has found a rule with an ending, or has given up. */
  private int findWithCare(int found, int start, long tokenStart, long from) {
    input.beginToken(tokenStart);
    Walk walk = walk();
    walk.begin();
    int rule = found;
    if (rule < 0 || automaton.ending(rule) instanceof Ending.FollowedBy) {
      rule = walk.run(start, from, /* givenBack= */ false);
      end = rule >= 0 ? walk.end : walk.stop;
      matchEnd = end;
      lastState = walk.lastState;
    }
    Ending ending = rule >= 0 ? automaton.ending(rule) : null;
    if (ending != null) {
      rule = finish(rule, ending, start, from);
    }
    walkUntil = Math.max(walk.knowsUntil(), rule == Input.WAITING ? from + 1 : 0);
    return rule >= 0 && end - tokenStart > input.maxLength() ? Input.BEYOND_LIMIT : rule;
  }

  /** Moves {@link #end} from the end of a rule's match to that of its token. */
  private int finish(int rule, Ending ending, int start, long from) {
    Walk walk = walk();
    long won = end;
    long found;
    if (ending instanceof Ending.FollowedBy) {
      contexts = contexts == null ? new Contexts(automaton, input, walk) : contexts;
      found = contexts.headEnd((Ending.FollowedBy) ending, from, won);
      matchEnd = found;
    } else if (ending instanceof Ending.Until
        && from >= walkUntil
        && matchInWindow(((Ending.Until) ending).start, input.tokenStart(), won) >= 0) {
      found = end;
    } else {
      closers = closers == null ? new Closers(automaton, input, walk, groups()) : closers;
      found = closers.tokenEnd(rule, ending, from, won);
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
