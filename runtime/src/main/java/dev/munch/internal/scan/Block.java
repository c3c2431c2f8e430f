package dev.munch.internal.scan;

import static dev.munch.internal.fused.FusedTable.NO_RULE;

import dev.munch.internal.fused.FusedTable;
import dev.munch.internal.fused.Lanes;
import dev.munch.internal.input.Input;
import dev.munch.internal.tables.Automaton;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The matches in a block of the window, found in one go and before they are asked for. Only this
 * class knows how they are stored.
 *
 * <p>An entry is a long. From the top it has: a sign that is set unless the match is a plain token
 * or is plainly skipped; the kind; a bit that is set if the level shows it; the rule plus 1; the
 * mode after it; its start; and its end. Entry 0 only gives the first mode, and the last entry only
 * where the matches end. Matches that the block's level does not show are left out.
 */
final class Block {
  static final int MAX_LENGTH = Lanes.MAX_LENGTH;
  static final int MAX_MODES = 1 << 8;

  private static final int OFFSET_MASK = (1 << 14) - 1;
  private static final int NUMBER_MASK = (1 << 12) - 1;
  private static final int START = 14;
  private static final int MODE = 28;
  private static final int RULE = 36;
  private static final int SHOWN = 48;
  private static final int KIND = 49;
  private static final long SPECIAL = Long.MIN_VALUE;

  /** In place of an event's template. */
  private static final long ROLLS_BACK = 1;

  /** HotSpot compiles a loop after a hundred short calls, long before it would within one. */
  private static final int FEW = 16;

  private static final long[] NO_ENTRIES = {SPECIAL};

  private final Lexicon lexicon;
  private final Input input;
  private long[] entries = NO_ENTRIES;
  private @Nullable Lanes lanes;

  // While the block is filled: the number of entries, and where the next match starts.
  private int size;
  private int filled;

  /** The offset from which the entries count. */
  long base;

  /** Where the last match ends. */
  long limit;

  /** The {@link Tokenizer}'s level that the block was filled for. */
  int level;

  /** The entry that {@link #take} gives next, or 0 if it must give none. */
  int next;

  Block(Lexicon lexicon, Input input) {
    this.lexicon = lexicon;
    this.input = input;
  }

  /** Makes a token the next match, if that is plain, and returns its kind; or else -1. */
  int take(Cursor token, int wanted) {
    long entry = entries[next];
    if (entry < 0 || wanted != level) {
      return -1;
    }
    next++;
    token.status = Cursor.MATCHED;
    token.rule = ((int) (entry >>> RULE) & NUMBER_MASK) - 1;
    token.start = token.matchStart = base + ((int) entry >>> START & OFFSET_MASK);
    token.end = token.matchEnd = base + ((int) entry & OFFSET_MASK);
    token.kind = (int) (entry >>> KIND);
    return token.kind;
  }

  /** As {@link #take}, for a match that is not plain. */
  void takeSpecial(Cursor token) {
    entries[next] &= ~SPECIAL;
    take(token, level);
    stopAt(next - 1);
  }

  /** Returns what the nth {@link #take} from now on would, or -1 if one before it would. */
  int peek(int n, int wanted) {
    long entry = wanted == level ? entries[next] : SPECIAL;
    for (int ahead = 1; ahead < n && entry >= 0; ahead++) {
      entry = entries[next + ahead];
    }
    return entry < 0 ? -1 : (int) (entry >>> KIND);
  }

  /** Returns whether {@link #take} has given every match of a level up to the limit. */
  boolean isUsedUp(int wanted) {
    return next != 0 && next == size && wanted == level;
  }

  boolean isPlain(int index) {
    return entries[index] >= 0;
  }

  /** Makes {@link #take} stop at an entry. */
  void stopAt(int index) {
    entries[index] |= SPECIAL;
  }

  long start(int index) {
    return base + ((int) entries[index] >>> START & OFFSET_MASK);
  }

  long end(int index) {
    return base + ((int) entries[index] & OFFSET_MASK);
  }

  /** Returns the rule of an entry, or {@link FusedTable#NO_RULE} if that is not known. */
  int rule(int index) {
    return ((int) (entries[index] >>> RULE) & NUMBER_MASK) - 1;
  }

  /** Returns the mode in which an entry was matched. */
  int mode(int index) {
    return (int) (entries[index - 1] >>> MODE) & (MAX_MODES - 1);
  }

  /**
   * Finds the matches after a token, and returns how many chars it has read for that.
   *
   * @param count about how many chars to read
   * @param most how many the window has, at most {@link #MAX_LENGTH}; no match ends beyond them
   */
  int fill(Cursor after, int count, int most, int wanted) {
    long from = after.end;
    int mode = after.mode;
    reserve(FEW)[0] = SPECIAL | (long) mode << MODE;
    // The text since the last block counts too, as the fused table may help most where this does
    // not.
    long passed = Math.min(from - base, MAX_LENGTH);
    base = from;
    level = wanted;
    size = 1;
    filled = 0;
    int first = (int) (from - input.base());
    FusedTable table = lexicon.fused();
    int read = count;
    if (table == null) {
      read = fillPlain(mode, first, count, most);
    } else if (count < Lanes.MIN_LENGTH) {
      fillFused(table, nesting(table, mode, after.saved), first, count);
    } else {
      lanes = lanes == null ? new Lanes(table, input) : lanes;
      read = lanes.run(nesting(table, mode, after.saved), first, count);
      collect(table, lanes, read);
    }
    entries[size] = SPECIAL | filled << START;
    limit = from + filled;
    lexicon.scanned += Math.max(filled, passed);
    return read;
  }

  /** Needs no more than the automaton, and stops after the first match that is not plain. */
  private int fillPlain(int mode, int first, int count, int most) {
    long[] templates = lexicon.ruleTemplates[level];
    while (filled < count) {
      reserve(size + FEW);
      long match = addPlain(mode, first, most);
      int rule = (int) (match >> Integer.SIZE);
      int end = (int) match - first;
      if (rule == NO_RULE || end > most) {
        return end;
      }
      if (templates[rule + 1] == 0) {
        templates[rule + 1] =
            template(lexicon.automaton.ending(rule) == null ? rule : NO_RULE, level);
      } else if (templates[rule + 1] < 0) {
        entries[size++] = templates[rule + 1] | (filled << START | end);
        filled = end;
        break;
      }
    }
    return filled;
  }

  /**
   * Adds a few plain matches, and returns the last that it has looked at. A cold JVM lives here.
   */
  private long addPlain(int mode, int first, int most) {
    Automaton automaton = lexicon.automaton;
    long[] templates = lexicon.ruleTemplates[level];
    char[] chars = input.chars();
    int state = automaton.modeStarts[mode];
    long[] entries = this.entries;
    long inMode = (long) mode << MODE;
    int size = this.size;
    int full = size + FEW;
    int start = first + filled;
    long match;
    do {
      match = automaton.matchPlainly(state, chars, start);
      int end = (int) match - first;
      long template = templates[(int) (match >> Integer.SIZE) + 1];
      // One test for all that is rare, so that HotSpot has seen it fail before it compiles this.
      if (((template - 1) | template | (most - end)) < 0) {
        break;
      }
      entries[size] = template | inMode | ((start - first) << START | end);
      size += (int) (template >>> SHOWN) & 1;
      start = (int) match;
    } while (size < full);
    this.size = size;
    filled = start - first;
    return match;
  }

  /** Walks the fused table. A step without an event adds no entry, and takes no branch for that. */
  private void fillFused(FusedTable table, int nesting, int first, int count) {
    long[] templates = eventTemplates(table);
    long[] entries = reserve(count);
    char[] chars = input.chars();
    int size = 1;
    int start = 0;
    int cell = table.start(nesting, input, first);
    for (int end = 0; end < count; end++) {
      cell = table.step(cell, chars[first + end]);
      int event = FusedTable.event(cell);
      long template = templates[event & (templates.length - 1)];
      if (template == ROLLS_BACK) {
        this.size = size;
        filled = start;
        add(table, event, end);
        size = this.size;
        start = filled;
      } else {
        entries[size] = template | (start << START | end);
        size += (int) (template >>> SHOWN) & 1;
        start += (end - start) & (-event >> 31);
      }
    }
    this.size = size;
    filled = start;
    if (input.endsAt(base + count)) {
      add(table, table.lastEvent(cell), count);
    }
  }

  /** Adds the entries for the events that the lanes have found. */
  private void collect(FusedTable table, Lanes lanes, int count) {
    long[] templates = eventTemplates(table);
    reserve(count / 4);
    for (int group = 0; group < count; group += Long.SIZE) {
      reserve(size + Long.SIZE + 1);
      long bits = addGroup(lanes, group, lanes.bits(group), templates);
      while (bits != 0) {
        int end = group + Long.numberOfTrailingZeros(bits);
        add(table, lanes.event(end), end);
        bits = addGroup(lanes, group, bits & (bits - 1), templates);
      }
    }
  }

  /**
   * Adds an entry for each event that has a bit, up to one that rolls back. Returns the bits left.
   */
  private long addGroup(Lanes lanes, int group, long bits, long[] templates) {
    long[] entries = this.entries;
    int size = this.size;
    int place = filled;
    for (; bits != 0; bits &= bits - 1) {
      int end = group + Long.numberOfTrailingZeros(bits);
      long template = templates[lanes.event(end) & (templates.length - 1)];
      if (template == ROLLS_BACK) {
        break;
      }
      entries[size] = template | (place << START | end);
      size += (int) (template >>> SHOWN) & 1;
      place = end;
    }
    this.size = size;
    filled = place;
    return bits;
  }

  /** Adds what any event stands for. A match that is hidden is written too, and overwritten. */
  private void add(FusedTable table, int event, int end) {
    int plain = event;
    if (table.eventsBefore[event] != 0) {
      add(table, table.eventsBefore[event], end - 1);
      plain = table.eventsAt[event];
    }
    long template = eventTemplates(table)[plain];
    entries[size] = template | (filled << START | end);
    size += (int) (template >>> SHOWN) & 1;
    filled = plain == 0 ? filled : end;
  }

  /** Makes room for so many matches, and for the entries around them. */
  private long[] reserve(int matches) {
    if (entries.length < matches + 3) {
      entries = Arrays.copyOf(entries, Math.max(matches + 3, 2 * entries.length));
    }
    return entries;
  }

  private static int nesting(FusedTable table, int mode, ModeStack saved) {
    return saved.depth == 0 || saved.depth > FusedTable.MAX_DEPTH
        ? mode
        : table.nesting(mode, nesting(table, saved.top, saved.pop()));
  }

  private long[] eventTemplates(FusedTable table) {
    long[][] byLevel = lexicon.eventTemplates;
    if (byLevel == null) {
      // A power of two, so that a mask can stand in for a bounds check.
      byLevel = new long[Tokenizer.LEVELS][2 * Integer.highestOneBit(table.rules.length)];
      for (int each = 0; each < byLevel.length; each++) {
        for (int event = 1; event < table.rules.length; event++) {
          long plain = template(table.rules[event], each) | (long) table.modes[event] << MODE;
          byLevel[each][event] = table.eventsBefore[event] != 0 ? ROLLS_BACK : plain;
        }
      }
      lexicon.eventTemplates = byLevel;
    }
    return byLevel[level];
  }

  /** Returns what all entries of a rule have in common. */
  private long template(int rule, int level) {
    Automaton automaton = lexicon.automaton;
    if (rule == NO_RULE || rule + 1 > NUMBER_MASK || automaton.kinds[rule] > NUMBER_MASK) {
      return SPECIAL | 1L << SHOWN;
    }
    long ofRule = (long) automaton.kinds[rule] << KIND | (rule + 1L) << RULE;
    if (automaton.modeChanges[rule] != Automaton.STAY
        || automaton.outcomes[rule] > Automaton.SKIP
        || Tokenizer.givesUnmatchedKind(automaton, rule)) {
      return SPECIAL | 1L << SHOWN | ofRule;
    }
    return Tokenizer.level(automaton, rule) <= level ? 1L << SHOWN | ofRule : ofRule;
  }
}
