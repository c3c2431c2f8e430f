package dev.munch;

import static dev.munch.ScannerTables.DEAD;
import static dev.munch.ScannerTables.HEADER;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts into words what the automaton knows where a token went wrong. */
final class Expectations {
  private static final int MAX_KINDS = 3;
  private static final int MAX_ITEMS = 12;

  /** Sets that have a name, as the first and last char of each range. The larger comes first. */
  private static final String[][] NAMED = {
    {"a letter", "azAZ"}, {"a hex digit", "09afAF"}, {"a digit", "09"}
  };

  /** What a code point does to a token. */
  private enum Verdict {
    FAILS,
    GOES_ON,
    MATCHES,
    UNKNOWN
  }

  private final Matcher matcher;
  private final int[] cells;

  // By state, since many errors may come from the same one.
  private final Map<Integer, String> kinds = new HashMap<>();
  private final Map<Integer, String> characters = new HashMap<>();

  Expectations(Matcher matcher) {
    this.matcher = matcher;
    cells = matcher.tables.cells;
  }

  /** Names the kinds of the first matches that a state leads to. */
  String kinds(int state) {
    return kinds.computeIfAbsent(state, this::findKinds);
  }

  /**
   * Says what could have come in a state, as a clause to append, or nothing if that is too much.
   */
  String characters(int state) {
    return characters.computeIfAbsent(
        state,
        key -> {
          // Inside a string nearly anything may come. Then what would end it is worth telling.
          List<String> items = items(state, /* mustAccept= */ false);
          items = items.isEmpty() ? items(state, /* mustAccept= */ true) : items;
          return items.isEmpty() ? "" : ": expected " + oneOf(items);
        });
  }

  boolean leadsOn(int state, int codePoint) {
    return verdict(state, matcher.tables.column(codePoint)) != Verdict.FAILS;
  }

  /** The row of a state that asks tells what the next code point decides, as for the fast loop. */
  private Verdict verdict(int state, int column) {
    int next = cells[state + column];
    int header = cells[next + HEADER];
    if (next != DEAD && header != Matcher.SHORTCUT) {
      return (header & Matcher.ACCEPTS) != 0 ? Verdict.MATCHES : Verdict.GOES_ON;
    }
    int action = cells[(next == DEAD ? state : next) + ScannerTables.ACTION];
    if (action == 0 || (cells[state + HEADER] & Matcher.ASKS) == 0) {
      return Verdict.FAILS;
    }
    return action >> ScannerTables.RULE_SHIFT != 0 ? Verdict.MATCHES : Verdict.UNKNOWN;
  }

  private String findKinds(int start) {
    BitSet found = new BitSet();
    BitSet seen = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>();
    for (pending.add(start); !pending.isEmpty(); ) {
      int state = pending.remove();
      int header = cells[state + HEADER];
      if ((header & Matcher.ACCEPTS) != 0) {
        found.set(matcher.tables.ruleKinds[header >> Matcher.HEADER_SHIFT]);
        continue;
      }
      int end = (header & Matcher.ASKS) != 0 ? ScannerTables.IF_FALSE + 1 : matcher.tables.width;
      for (int column = ScannerTables.IF_TRUE; column < end; column++) {
        int next = cells[state + column];
        if (next != DEAD && !seen.get(next / matcher.tables.width)) {
          seen.set(next / matcher.tables.width);
          pending.add(next);
        }
      }
    }
    List<String> names = new ArrayList<>();
    found.stream().forEach(kind -> names.add(Messages.describe(matcher.appendix, kind)));
    return names.isEmpty() || names.size() > MAX_KINDS ? "a token" : oneOf(names);
  }

  /** Lists the code points that lead on from a state, or nothing if too many or not known. */
  private List<String> items(int state, boolean mustAccept) {
    BitSet set = new BitSet();
    List<String> items = new ArrayList<>();
    int[][] ranges = matcher.tables.ranges();
    for (int range = 0; range < ranges[1].length; range++) {
      Verdict verdict = verdict(state, ranges[1][range]);
      if (verdict == Verdict.UNKNOWN) {
        return items;
      }
      if (verdict == Verdict.MATCHES || (verdict == Verdict.GOES_ON && !mustAccept)) {
        set.set(ranges[0][range], ranges[0][range + 1]);
      }
    }
    if (set.get('\n')) { // "The end of the line" stands for all of them.
      "\r\u0085\u2028\u2029".chars().forEach(set::clear);
    }
    if (set.get('!', '~' + 1).cardinality() > '~' - '!' - MAX_ITEMS) {
      return items;
    }
    for (String[] named : NAMED) {
      BitSet members = new BitSet();
      for (int i = 0; i < named[1].length(); i += 2) {
        members.set(named[1].charAt(i), named[1].charAt(i + 1) + 1);
      }
      BitSet rest = (BitSet) set.clone();
      rest.andNot(members);
      if (set.cardinality() - rest.cardinality() == members.cardinality()) {
        items.add(named[0]);
        // A rule for letters mostly takes those of other scripts too.
        set = members.get('z') ? rest.get(0, 128) : rest;
      }
    }
    for (int first = set.nextSetBit(0); first >= 0 && items.size() <= MAX_ITEMS; ) {
      int last = set.nextClearBit(first) - 1;
      boolean isRange = last - first > 2 && (Character.isLetterOrDigit(first) || first >= 128);
      items.add(Messages.show(first) + (isRange ? " to " + Messages.show(last) : ""));
      first = set.nextSetBit((isRange ? last : first) + 1);
    }
    return items.size() > MAX_ITEMS ? new ArrayList<>() : items;
  }

  private static String oneOf(List<String> items) {
    int last = items.size() - 1;
    return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " or ") + items.get(last);
  }
}
