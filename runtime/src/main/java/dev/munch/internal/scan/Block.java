package dev.munch.internal.scan;

import static dev.munch.internal.fused.FusedTable.NO_RULE;

import dev.munch.internal.fused.FusedTable;
import dev.munch.internal.fused.Lanes;
import dev.munch.internal.input.Input;
import dev.munch.internal.match.LongestMatch;
import dev.munch.internal.tables.Automaton;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The matches in a block of the window, found in one go and before they are asked for. Only this
 * class knows how they are stored.
 *
 * <p>An entry is a long. From the top it has: a sign that is set unless the match is a plain token
 * or is plainly skipped; the rule plus 1; the mode after it; its start; and its end plus 1. Entry 0
 * only gives the first mode, and the last entry only where the matches end.
 *
 * <p>Matches that the block's level does not show are left out, and no branch is taken for that. An
 * entry is its offsets plus a <em>template</em>, whose lower half is 1 if it is shown and else 0.
 */
final class Block {
  static final int MAX_LENGTH = Lanes.MAX_LENGTH;
  static final int MAX_MODES = 1 << 8;

  private static final int START = 16;
  private static final int MODE = 32;
  private static final int RULE = 40;
  private static final long SHOWN = 1;
  private static final long SPECIAL = Long.MIN_VALUE;

  /** An entry that is no match. */
  private static final long EDGE = SPECIAL | SHOWN;

  /** In place of an event's template. */
  private static final long ROLLS_BACK = 2;

  /** HotSpot compiles a loop after a hundred short calls, long before it would within one. */
  private static final int FEW = 16;

  /** In place of a match. */
  private static final long ALL_PLAIN = -1;

  /** In place of a number of chars. */
  private static final int GOING_ON = -1;

  private static final long[] NO_ENTRIES = {EDGE};

  private final Lexicon lexicon;
  private final Input input;
  private final int[] kinds;
  private long[] entries = NO_ENTRIES;
  private @Nullable Lanes lanes;

  // While the block is filled: the number of entries, where the next match starts, and its modes.
  private int size;
  private int filled;
  private final Cursor scout;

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
    this.kinds = lexicon.automaton.kinds;
    this.scout = new Cursor(lexicon, input);
  }

  /** Makes a token the next match, if that is plain, and returns its kind; or else -1. */
  int take(Cursor token, int wanted) {
    long entry = entries[next];
    if (entry < 0 || wanted != level) {
      return -1;
    }
    next++;
    token.status = Cursor.MATCHED;
    token.rule = (int) (entry >>> RULE) - 1;
    token.start = token.matchStart = base + ((int) entry >>> START);
    token.end = token.matchEnd = base + (char) entry - 1;
    token.kind = kinds[token.rule];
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
    return entry < 0 ? -1 : kinds[(int) (entry >>> RULE) - 1];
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
    return base + ((int) entries[index] >>> START);
  }

  long end(int index) {
    return base + (char) entries[index] - 1;
  }

  /** Returns the rule of an entry, or {@link FusedTable#NO_RULE} if that is not known. */
  int rule(int index) {
    return (int) ((entries[index] & ~SPECIAL) >>> RULE) - 1;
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
  int fill(Cursor after, int count, int most, int wanted, Tokenizer tokenizer) {
    long from = after.end;
    int mode = after.mode;
    reserve(FEW)[0] = EDGE | (long) mode << MODE;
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
      read = fillPlain(after, first, count, most, tokenizer);
    } else if (count < Lanes.MIN_LENGTH) {
      fillFused(table, nesting(table, mode, after.saved), first, count);
    } else {
      lanes = lanes == null ? new Lanes(table, input) : lanes;
      read = lanes.run(nesting(table, mode, after.saved), first, count);
      collect(table, lanes, read);
    }
    entries[size] = EDGE | filled << START;
    limit = from + filled;
    lexicon.scanned += Math.max(filled, passed);
    return read;
  }

  /** Needs no more than the automaton. It stops at a match that the window alone cannot tell. */
  private int fillPlain(Cursor after, int first, int count, int most, Tokenizer tokenizer) {
    scout.moveTo(base, after.mode, after.saved);
    int read = GOING_ON;
    // This runs too seldom to be compiled soon, so it does next to nothing itself.
    while (filled < count && read == GOING_ON) {
      reserve(size + FEW + 1);
      long match = addPlain(scout.mode, first, most);
      read = match == ALL_PLAIN ? GOING_ON : addOther(match, first, most, tokenizer);
    }
    return Math.max(read, filled);
  }

  /** Adds a few plain matches, and returns the first that is not. A cold JVM lives here. */
  private long addPlain(int mode, int first, int most) {
    Automaton automaton = lexicon.automaton;
    long[] templates = lexicon.ruleTemplates[level];
    char[] chars = input.chars();
    long[] entries = this.entries;
    // An entry's offsets count from the block's start, and these from the window's.
    long common = ((long) mode << MODE) - ((long) first << START) - first;
    int size = this.size;
    int full = size + FEW;
    int start = first + filled;
    int last = first + most;
    int[] rows = automaton.rows;
    char[] columns = automaton.columns;
    int modeStart = automaton.modeStarts[mode];
    long match;
    do {
      match = Automaton.matchPlainly(rows, columns, chars, modeStart, start);
      int end = (int) match;
      int state = (int) (match >> Integer.SIZE);
      int rule = automaton.ruleAt(state, rows[state + columns[chars[end]]]);
      // One test for all that is rare, so that HotSpot has seen it fail before it compiles this.
      long template = (rule | (last - end)) < 0 ? 0 : templates[rule];
      if (template <= 0) {
        break;
      }
      match = ALL_PLAIN;
      entries[size] = template + common + ((long) start << START) + end;
      size += (int) template;
      start = end;
    } while (size < full);
    this.size = size;
    filled = start - first;
    return match;
  }

  /** Adds a match that is not plain. If the block must end before it, returns how far it read. */
  private int addOther(long found, int first, int most, Tokenizer tokenizer) {
    Automaton automaton = lexicon.automaton;
    char[] chars = input.chars();
    int start = first + filled;
    long match = found;
    if ((int) match == start) {
      // Not even one char was read, so the one before may answer what the mode asks.
      int settled = automaton.startAfter(scout.mode, input.charBefore(start));
      match = Automaton.matchPlainly(automaton.rows, automaton.columns, chars, settled, start);
    }
    int state = (int) (match >> Integer.SIZE);
    int rule =
        automaton.ruleAt(state, automaton.rows[state + automaton.columns[chars[(int) match]]]);
    int read = (int) match - first;
    int end = read;
    if (rule < 0 && filled < most && read <= most) {
      rule = tokenizer.matcher.findInWindow(scout.mode, base, base + filled);
      end = (int) (tokenizer.matcher.end() - base);
      // A lone unmatched char is the tokenizer's, but no reason to end the block.
      if (rule == LongestMatch.NO_MATCH && rule(size - 1) != NO_RULE) {
        add(template(NO_RULE, level) | (long) scout.mode << MODE, filled + 1);
        filled++;
        return GOING_ON;
      }
    }
    if (rule < 0 || end == filled || end > most || automaton.ending(rule) != null) {
      return Math.max(read, end);
    }
    if (!tokenizer.changeMode(scout, rule) || scout.mode >= MAX_MODES) {
      return filled;
    }
    long[] templates = lexicon.ruleTemplates[level];
    if (templates[rule] == 0) {
      templates[rule] = template(rule, level);
    }
    add(templates[rule] | (long) scout.mode << MODE, end);
    filled = end;
    return GOING_ON;
  }

  /** Walks the fused table. A step without an event adds no entry, and takes no branch for that. */
  private void fillFused(FusedTable table, int nesting, int first, int count) {
    long[] templates = eventTemplates(table);
    long[] entries = reserve(count);
    char[] chars = input.chars();
    int size = 1;
    int start = 0;
    int cell = table.start(nesting, input.charBefore(first));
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
        entries[size] = template + (start << START | end);
        size += (int) template;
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
    int room = lanes.countEvents(count);
    reserve(room);
    for (int end = addRun(lanes, 0, count, templates); end < count; ) {
      reserve(++room);
      add(table, lanes.event(end), end);
      end = addRun(lanes, end + 1, count, templates);
    }
  }

  /** Adds an entry for each event from an index on, up to one that rolls back. Returns where. */
  private int addRun(Lanes lanes, int from, int count, long[] templates) {
    long[] entries = this.entries;
    int size = this.size;
    int place = filled;
    int group = from & -Long.SIZE;
    long bits = from < count ? lanes.bits(group) & (-1L << from) : 0;
    while (true) {
      for (; bits != 0; bits &= bits - 1) {
        int end = group + Long.numberOfTrailingZeros(bits);
        long template = templates[lanes.event(end) & (templates.length - 1)];
        if (template == ROLLS_BACK) {
          break;
        }
        // Shifted, one match's end is the next one's start.
        place = place << START | end;
        entries[size] = template + place;
        size += (int) template;
      }
      if (bits != 0 || group + Long.SIZE >= count) {
        break;
      }
      group += Long.SIZE;
      bits = lanes.bits(group);
    }
    this.size = size;
    filled = (char) place;
    return group + Long.numberOfTrailingZeros(bits);
  }

  /** Adds what any event stands for. */
  private void add(FusedTable table, int event, int end) {
    int plain = event;
    if (table.eventsBefore[event] != 0) {
      add(table, table.eventsBefore[event], end - 1);
      plain = table.eventsAt[event];
    }
    add(eventTemplates(table)[plain], end);
    filled = plain == 0 ? filled : end;
  }

  /** Adds an entry. One that is hidden is written too, and then overwritten. */
  private void add(long template, int end) {
    entries[size] = template + (filled << START | end);
    size += (int) template;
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
    long ofRule = (rule + 1L) << RULE;
    if (rule == NO_RULE
        || automaton.modeChanges[rule] != Automaton.STAY
        || automaton.outcomes[rule] > Automaton.SKIP
        || Tokenizer.givesUnmatchedKind(automaton, rule)) {
      return SPECIAL | SHOWN | ofRule;
    }
    return Tokenizer.level(automaton, rule) <= level ? SHOWN | ofRule : ofRule;
  }
}
