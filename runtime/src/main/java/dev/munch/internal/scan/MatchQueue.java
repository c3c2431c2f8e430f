package dev.munch.internal.scan;

import static dev.munch.internal.fused.FusedTable.NO_RULE;

import dev.munch.internal.fused.FusedTable;
import dev.munch.internal.input.Input;
import dev.munch.internal.tables.Automaton;

/**
 * The matches that the {@link FusedTable} has found in a block of text. They are guesses, which
 * hold from wherever a true token ends at the start of one, in its mode.
 *
 * <p>While the queue <em>follows</em> the scanner's token, {@link #take} is all that a plain token
 * costs. Anything else goes to the {@link Tokenizer}, which asks {@link #rule} before it matches by
 * itself. So the queue can be wrong or empty at no more than a loss of time.
 *
 * <p>An entry is a long: from the top, a sign that is set unless the match is plain, 15 bits of
 * kind, a bit for each level that shows the match, the event, the start and the end.
 */
final class MatchQueue {
  private static final long SPECIAL = Long.MIN_VALUE;
  private static final int KIND = 48;
  private static final int SHOWN = 45;
  private static final int EVENT = 32;
  private static final int EVENT_MASK = (1 << (SHOWN - EVENT)) - 1;
  private static final int START = 16;

  private static final long[] NO_ENTRIES = {SPECIAL};
  private static final int[] NO_INTS = {};

  // The length of a block. It doubles while blocks are of use, and else halves.
  private static final int MIN_REACH = 1 << 6;
  private static final int FIRST_REACH = 1 << 9;
  private static final int MAX_REACH = 1 << 12;

  /** How many matches are left to the tokenizer when not even a short block is of use. */
  private static final int PAUSE = 256;

  /** After so many matches in a row that were not foreseen, the rest of a block is given up. */
  private static final int MAX_MISSES = 8;

  private final Lexicon lexicon;
  private final Input input;

  /** The first entry only gives the mode of the block, and the last where the block ends. */
  private long[] entries = NO_ENTRIES;

  private int[] ends = NO_INTS;

  // The fused table's, by event.
  private int[] rules = NO_INTS;
  private int[] modes = NO_INTS;

  /** The index of the next entry while the queue follows the token, or else 0. */
  private int next;

  /** The index at which a search starts. */
  private int position;

  /** The offset from which the entries count. */
  private long base;

  /** Where the last match ends. */
  private long limit;

  /** The {@link Tokenizer}'s level that the block was filled for. What that hides is left out. */
  private int level;

  private int reach = FIRST_REACH;
  private int length;
  private long missedChars;
  private int misses;
  private int pause;

  MatchQueue(Lexicon lexicon, Input input) {
    this.lexicon = lexicon;
    this.input = input;
  }

  /** Advances the token that the queue follows, if the next is plain. Returns its kind, or -1. */
  int take(Cursor token, int wanted) {
    long entry = entries[next];
    if (entry < 0 || wanted != level) {
      return -1;
    }
    next++;
    token.status = Cursor.MATCHED;
    token.rule = rules[(int) (entry >>> EVENT) & EVENT_MASK];
    token.start = token.matchStart = base + ((int) entry >>> START);
    token.end = token.matchEnd = base + (char) entry;
    return token.kind = (int) (entry >>> KIND);
  }

  /** Returns the kind that the nth {@link #take} would, from 1, or -1 if one of them would. */
  int peek(int n, int wanted) {
    long entry = wanted == level ? entries[next] : SPECIAL;
    for (int ahead = 1; ahead < n && entry >= 0; ahead++) {
      entry = entries[next + ahead];
    }
    return entry < 0 ? -1 : (int) (entry >>> KIND);
  }

  /** Follows a token if the entries hold from its end, and none starts beyond the horizon. */
  void follow(Cursor token, long horizon) {
    park();
    if (token.end >= base
        && token.end < limit
        && limit <= horizon
        && token.status != Cursor.JOINING
        && holdsFrom(seek(token.end), token)) {
      next = position;
    }
  }

  /** Stops following the token. */
  void park() {
    position = next == 0 ? position : next;
    next = 0;
  }

  /** Forgets the block. */
  void clear() {
    next = 0;
    base = 0;
    limit = 0;
    length = 0;
    pause = 0;
  }

  /**
   * Returns the rule that matches at the end of a token, if that is known, or else {@link
   * FusedTable#NO_RULE}. A token that has no text yet may first move on past hidden matches.
   */
  int rule(Cursor token, int wanted, long horizon) {
    if (pause > 0) {
      pause--;
      return NO_RULE;
    }
    long entry;
    do {
      boolean stale = token.end < base || token.end >= limit || limit > horizon;
      if ((stale || misses > MAX_MISSES) && !fill(token, wanted, horizon)) {
        return NO_RULE;
      }
      entry = entries[seek(token.end)];
      if (token.status != Cursor.JOINING && level >= wanted && holdsFrom(position, token)) {
        token.start = token.end = base + start(entry);
      }
    } while (token.end == limit);

    int mode = modes[event(entries[position - 1])];
    boolean starts = base + start(entry) == token.end;
    misses = starts && mode == token.mode ? 0 : misses + 1;
    return starts
            && (mode == token.mode || startAlike(mode, token))
            && end() - token.start <= input.maxLength()
        ? rules[event(entry)]
        : NO_RULE;
  }

  /** Returns where the match ends that {@link #rule} has given. */
  long end() {
    return base + (char) entries[position];
  }

  /** Notes that the tokenizer had to read so many chars itself. */
  void missed(long chars) {
    missedChars += chars;
  }

  /** Finds the first entry that starts at or after an offset in the block. */
  private int seek(long offset) {
    int index = position;
    while (start(entries[index]) < offset - base) {
      index++;
    }
    while (index > 1 && start(entries[index - 1]) >= offset - base) {
      index--;
    }
    return position = index;
  }

  /** Returns whether an entry, and the hidden matches before it, come after a token. */
  private boolean holdsFrom(int index, Cursor token) {
    long before = entries[index - 1];
    return modes[event(before)] == token.mode
        && (base + (char) before == token.end || base + start(entries[index]) == token.end);
  }

  /** Returns whether the char at a token's end leads to one state from its mode and another. */
  private boolean startAlike(int mode, Cursor token) {
    Automaton automaton = lexicon.automaton;
    int column = automaton.columns[(char) input.unitAt(token.end)];
    int state = automaton.rows[automaton.modeStarts[mode] + column];
    return state > Automaton.DEAD
        && state == automaton.rows[automaton.modeStarts[token.mode] + column]
        && !automaton.mayAccept(automaton.modeStarts[token.mode]);
  }

  /** Fills the queue from the end of a token on. Returns whether it has any match then. */
  private boolean fill(Cursor token, int wanted, long horizon) {
    long from = token.end;
    adaptReach(Math.min(from, limit) - base - missedChars);
    int count = Math.min(reach, input.available(from, reach));
    count = (int) Math.min(count, Math.min(input.maxLength(), horizon - from));
    base = from;
    limit = from;
    length = 0;
    if (count <= 0 || pause > 0) {
      return false;
    }
    lexicon.scanned += count;
    FusedTable table = lexicon.fused();
    if (table == null) {
      pause = PAUSE;
      return false;
    }
    if (ends.length <= count) {
      ends = new int[Math.max(count + 1, Math.min(2 * ends.length, MAX_REACH + 1))];
      entries = new long[ends.length + 2];
      rules = table.rules;
      modes = table.modes;
    }
    int index = (int) (from - input.base());
    int found = table.run(table.start(token.mode, input, index), input, index, count, ends);
    level = wanted;
    length = count;
    position = 1;
    misses = 0;
    missedChars = 0;
    entries[0] = SPECIAL | (long) FusedTable.noMatchBefore(token.mode) << EVENT;
    limit = base + enter(found, templates(table));
    return limit > base;
  }

  /** So no more chars are read in vain than a multiple of those that were of use. */
  private void adaptReach(long used) {
    if (length > 0) {
      reach = 2 * used >= length ? Math.min(2 * reach, MAX_REACH) : reach / 2;
    }
    if (reach < MIN_REACH) {
      reach = MIN_REACH;
      pause = PAUSE;
    }
  }

  /** Turns ends into entries, without a branch, and returns the last end. */
  private int enter(int count, long[] templates) {
    int[] ends = this.ends;
    long[] entries = this.entries;
    int shown = SHOWN + level;
    int size = 1;
    int start = 0;
    for (int i = 0; i < count; i++) {
      long template = templates[FusedTable.event(ends[i])];
      int end = (char) ends[i];
      entries[size] = template | (start << START | end);
      size += (int) (template >>> shown) & 1;
      start = end;
    }
    entries[size] = SPECIAL | start << START;
    return start;
  }

  private long[] templates(FusedTable table) {
    long[] templates = lexicon.templates;
    if (templates == null) {
      templates = new long[table.rules.length];
      for (int event = 1; event < templates.length; event++) {
        templates[event] = template(table.rules[event]) | (long) event << EVENT;
      }
      lexicon.templates = templates;
    }
    return templates;
  }

  private long template(int rule) {
    Automaton automaton = lexicon.automaton;
    if (rule == NO_RULE
        || automaton.modeChanges[rule] != Automaton.STAY
        || automaton.outcomes[rule] > Automaton.SKIP
        || Tokenizer.givesUnmatchedKind(automaton, rule)
        || automaton.kinds[rule] > Short.MAX_VALUE) {
      return SPECIAL | 0b111L << SHOWN;
    }
    long levels = 0b111 << Tokenizer.level(automaton, rule) & 0b111;
    return (long) automaton.kinds[rule] << KIND | levels << SHOWN;
  }

  private static int start(long entry) {
    return (int) entry >>> START;
  }

  private static int event(long entry) {
    return (int) (entry >>> EVENT) & EVENT_MASK;
  }
}
