package dev.munch.internal.match;

import static dev.munch.internal.match.LongestMatch.NO_MATCH;
import static dev.munch.internal.tables.Automaton.DEAD;

import dev.munch.internal.input.Input;
import dev.munch.internal.tables.Automaton;
import dev.munch.internal.tables.Ending;
import org.jspecify.annotations.Nullable;

/**
 * Finds the closer of a rule with {@code until}.
 *
 * <p>Where the closer repeats the opener, its middle is plain text by the time that the opener has
 * won. Knuth, Morris and Pratt's search finds each place of that text. The automaton for what comes
 * before it follows at that text's distance, and the one for what comes after it runs from there.
 */
final class Closers {
  private static final long NO_SEARCH = -1;

  private final Automaton automaton;
  private final Input input;
  private final Walk walk;
  private final Groups groups;

  // The search in progress, which outlasts a wait for more text.
  private long openerStart = NO_SEARCH;
  private int openerRule = NO_MATCH;
  private long offset;
  private long firstEnd;

  /** The opener that the middle was made for, if its text alone decides that. Most repeat. */
  private @Nullable String opener;

  /** Null if it repeats a group that took no part, so that no closer can come. */
  private @Nullable String middle;

  /** By length of a prefix of the middle, the length of its longest proper border. */
  private int[] borders = new int[0];

  /** How much of the middle ends at {@link #offset}. */
  private int matched;

  private int beforeState;
  private long beforeOffset;

  Closers(Automaton automaton, Input input, Walk walk, Groups groups) {
    this.automaton = automaton;
    this.input = input;
    this.walk = walk;
    this.groups = groups;
  }

  void forget() {
    openerStart = NO_SEARCH;
    opener = null;
  }

  /**
   * Returns the end of the closer that ends first; or a negative code, and where the walk stopped.
   */
  long tokenEnd(int rule, Ending ending, long from, long openerEnd) {
    if (ending instanceof Ending.Until) {
      int code = walk.run(((Ending.Until) ending).start, openerEnd, /* givenBack= */ false);
      return code >= 0 ? walk.end : code == NO_MATCH ? passRest(walk.stop) : code;
    }
    Ending.UntilRepeat closer = (Ending.UntilRepeat) ending;
    if (openerStart != from || openerRule != rule) {
      beginSearch(rule, closer, from, openerEnd);
    }
    long end = walk.refusal != 0 ? walk.refusal : search(closer, middle == null ? "" : middle);
    openerStart = end == Input.WAITING ? openerStart : NO_SEARCH;
    return end == Input.END && closer.orInputEnd ? offset : end;
  }

  private void beginSearch(int rule, Ending.UntilRepeat closer, long from, long openerEnd) {
    String text = input.text(from, openerEnd);
    if (rule != openerRule || !text.equals(opener)) {
      opener = text;
      makeMiddle(rule, closer, from, openerEnd);
    }
    openerStart = walk.refusal == 0 ? from : NO_SEARCH;
    openerRule = rule;
    beforeState = middle == null ? DEAD : closer.before;
    offset = openerEnd;
    beforeOffset = openerEnd;
    matched = 0;
    firstEnd = Input.NEVER;
  }

  private void makeMiddle(int rule, Ending.UntilRepeat closer, long from, long openerEnd) {
    middle = null;
    StringBuilder pieces = new StringBuilder();
    for (int piece = 0; piece < closer.groups.length; piece++) {
      pieces.append(closer.literals[piece]);
      if (closer.groups[piece] >= 0) {
        boolean found = groups.find(rule, closer.groups[piece], from, openerEnd);
        opener = groups.asked ? null : opener;
        if (!found) {
          return;
        }
        pieces.append(input.text(groups.start, groups.end));
      }
    }
    String text = pieces.toString();
    borders = borders.length > text.length() ? borders : new int[2 * text.length() + 1];
    for (int length = 2; length <= text.length(); length++) {
      borders[length] = extend(text, borders[length - 1], text.charAt(length - 1));
    }
    middle = text;
  }

  private long search(Ending.UntilRepeat closer, String middle) {
    while (true) {
      if (matched == 0 && firstEnd == Input.NEVER && followTo(offset) != DEAD) {
        passText(middle.isEmpty() ? -1 : middle.charAt(0));
      }
      if (matched == middle.length()
          && automaton.accepts(followTo(offset - matched))
          && walk.run(closer.after, offset, /* givenBack= */ true) >= 0) {
        firstEnd = Math.min(firstEnd, walk.end);
      }
      if (walk.refusal != 0) {
        return walk.refusal;
      }
      int codePoint = offset < firstEnd ? walk.read(offset) : Input.END;
      if (codePoint < 0) {
        return firstEnd < Input.NEVER && walk.refusal == 0 ? firstEnd : codePoint;
      }
      for (long next = offset + Character.charCount(codePoint); offset < next; offset++) {
        matched = extend(middle, matched, input.unitAt(offset));
      }
    }
  }

  /**
   * Moves on within the window while the middle surely does not start.
   *
   * @param first the middle's first char, or -1 if it is empty
   */
  private void passText(int first) {
    long base = input.base();
    long stop = Math.min(input.limit(), input.tokenStart() + input.maxLength() - base);
    if (offset < base || offset - base >= stop) {
      return;
    }
    char[] chars = input.chars();
    char[] columns = automaton.columns;
    int[] rows = automaton.rows;
    int state = beforeState;
    int index = (int) (offset - base);
    int cell;
    while (index < stop
        && (cell = rows[state + columns[chars[index]]]) > DEAD
        && !((first < 0 || chars[index] == first) && automaton.mayAccept(state))) {
      do {
        index++;
      } while (cell == state
          && index < stop
          && chars[index] != first
          && rows[state + columns[chars[index]]] == state);
      state = cell;
    }
    beforeState = state;
    beforeOffset = base + index;
    offset = beforeOffset;
  }

  /** Returns how much of the middle has matched after one more char. */
  private int extend(String middle, int length, int unit) {
    int border = length;
    while (border == middle.length() || middle.charAt(border) != unit) {
      if (border == 0) {
        return 0;
      }
      border = borders[border];
    }
    return border + 1;
  }

  /** Returns the state at an offset of the automaton for what comes before the middle. */
  private int followTo(long start) {
    while (beforeOffset <= start) {
      int state = walk.settle(beforeState, beforeOffset);
      if (state == DEAD || beforeOffset == start) {
        return state;
      }
      int codePoint = input.codePointAt(beforeOffset);
      beforeState = walk.step(state, codePoint);
      beforeOffset += Character.charCount(codePoint);
    }
    return DEAD;
  }

  /** For a closer that can no longer come, such as one that needs the start of the input. */
  private int passRest(long from) {
    int codePoint;
    for (long rest = from; (codePoint = walk.read(rest)) >= 0; ) {
      rest += Character.charCount(codePoint);
    }
    return codePoint;
  }
}
