package dev.munch;

import static dev.munch.ScannerTables.DEAD;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a token ends once its rule has won: before a trailing context, or after a closer.
 *
 * <p>Where a closer has back-references, its middle is plain text by the time that the opener has
 * won. Knuth, Morris and Pratt's search finds each place of that text. The automaton for what comes
 * before it follows at that text's distance, and the one for what comes after it runs from there.
 */
final class Endings {
  private static final long NONE = -1;
  private static final int LONGEST_NOTED_OPENER = 256;

  private final Matcher matcher;
  private final ScannerInput input;

  /**
   * By rule, for states of its head: an offset that no context reaches from there on. Without this,
   * a head that reads far in vain would do so for each token.
   */
  private final Map<Integer, Memo> contextMemos = new HashMap<>();

  /** By rule and middle, an offset after which that closer is known not to come. */
  private final Map<String, Long> missing = new HashMap<>();

  /** How many chars the openers that were never closed, and their searches, have taken. */
  long readInVain;

  // The search in progress, which outlasts a refusal.
  private long openerStart = NONE;
  private int openerRule = Matcher.NO_MATCH;
  private long offset;
  private long firstEnd;
  private int beforeState;
  private long beforeOffset;

  /** How much of the middle ends at {@link #offset}. */
  private int matched;

  /** The opener that the middle was made for, if its text alone decides that. Most repeat. */
  private @Nullable String opener;

  /** Null if it repeats a group that took no part, so that no closer can come. */
  private @Nullable String middle;

  /** By length of a prefix of the middle, the length of its longest proper border. */
  private int[] borders = new int[0];

  Endings(Matcher matcher, ScannerInput input) {
    this.matcher = matcher;
    this.input = input;
  }

  void forget() {
    contextMemos.clear();
    missing.clear();
    readInVain = 0;
    openerStart = NONE;
  }

  /** Returns where the token ends. It is negative after a refusal, or if the closer never comes. */
  long tokenEnd(int index, long from, long matchEnd) {
    Appendix.Rule rule = matcher.appendix.rules[index];
    if (rule.ending == Appendix.CLOSER) {
      boolean closed = matcher.run(rule.first, matchEnd, /* givenBack= */ false) >= 0;
      return closed ? matcher.end : NONE;
    }
    boolean resumes = openerStart == from && openerRule == index;
    if (!resumes && from < input.tokenStart) {
      // The match was too long to keep, and is needed again.
      matcher.refusal = ScannerInput.BEYOND_LIMIT;
      matcher.needed = from;
      return NONE;
    }
    if (rule.ending == Appendix.TRAILING_CONTEXT) {
      long headEnd = headEnd(index, rule, from, matchEnd);
      matcher.needed = from;
      return headEnd;
    }
    if (!resumes) {
      beginSearch(index, rule, from, matchEnd);
    }
    if (matcher.refusal != 0) {
      matcher.needed = from;
      return NONE;
    }
    Long missingAfter = missing.isEmpty() ? null : missing.get(index + ":" + middle);
    if (middle == null || (missingAfter != null && missingAfter <= matchEnd)) {
      // The end of the input is all that is left to find.
      beforeState = DEAD;
      offset = missingAfter == null ? offset : Math.max(offset, input.base + input.limit - 1);
    }
    long searchedFrom = offset;
    long end = search(rule, middle == null ? "" : middle);
    openerStart = matcher.refusal != 0 ? from : NONE;
    if (end != NONE || matcher.refusal != 0) {
      return end;
    }
    if (rule.ending == Appendix.BACK_REFERENCE_CLOSER_OR_END) {
      return offset;
    }
    readInVain += matchEnd - from + offset - searchedFrom;
    if (matchEnd - from < LONGEST_NOTED_OPENER) {
      missing.merge(index + ":" + middle, matchEnd, Math::min);
    }
    return NONE;
  }

  /** Returns the end of the longest head whose context ends the match. */
  private long headEnd(int index, Appendix.Rule rule, long from, long matchEnd) {
    Memo memo = contextMemos.get(index);
    long headEnd = matchEnd;
    int endState = DEAD;
    long at = from;
    for (int state = matcher.settle(rule.first, from); state != DEAD; ) {
      if (matcher.accepts(state)
          && matcher.run(rule.second, at, /* givenBack= */ true) >= 0
          && matcher.end == matchEnd) {
        headEnd = at;
        endState = state;
      }
      int codePoint = at == matchEnd || matcher.refusal != 0 ? -1 : matcher.read(at);
      if (codePoint < 0) {
        break;
      }
      long next = at + Character.charCount(codePoint);
      state = matcher.settle(matcher.step(state, codePoint), next);
      int known = memo == null ? Memo.UNKNOWN : memo.find(state, at, next);
      if (memo != null && known != Memo.UNKNOWN && memo.offset(known) <= matchEnd) {
        break;
      }
      at = next;
    }
    for (long next = headEnd;
        at - headEnd > Memo.SMALLEST_BLOCK && next < at && matcher.refusal == 0; ) {
      memo = contextMemos.computeIfAbsent(index, key -> new Memo(input));
      int codePoint = input.codePointAt(next);
      long previous = next;
      next += Character.charCount(codePoint);
      endState = matcher.settle(matcher.step(endState, codePoint), next);
      if (memo.entersBlock(previous, next)) {
        memo.put(endState, next, 0, matchEnd);
      }
    }
    return headEnd;
  }

  private void beginSearch(int index, Appendix.Rule rule, long from, long openerEnd) {
    String text = input.text(from, openerEnd);
    if (index != openerRule || !text.equals(opener)) {
      opener = text;
      openerRule = index;
      makeMiddle(rule, from, openerEnd);
    }
    beforeState = rule.first;
    offset = beforeOffset = openerEnd;
    matched = 0;
    firstEnd = ScannerInput.NEVER;
  }

  private void makeMiddle(Appendix.Rule rule, long from, long openerEnd) {
    middle = null;
    Groups groups = matcher.groups();
    StringBuilder pieces = new StringBuilder();
    for (int piece = 0; piece < rule.pieces.length; piece++) {
      pieces.append(rule.literals[piece]);
      if (rule.pieces[piece] >= 0) {
        boolean found = groups.find(rule, rule.pieces[piece], from, openerEnd);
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

  /** Returns the end of the closer that ends first, or {@link #NONE}. */
  private long search(Appendix.Rule rule, String middle) {
    while (true) {
      if (matched == 0 && firstEnd == ScannerInput.NEVER && !middle.isEmpty()) {
        skipTo(middle.charAt(0));
      }
      if (matched == middle.length()
          && matcher.accepts(followTo(offset - matched))
          && matcher.run(rule.second, offset, /* givenBack= */ true) >= 0) {
        firstEnd = Math.min(firstEnd, matcher.end);
      }
      int codePoint = offset < firstEnd && matcher.refusal == 0 ? matcher.read(offset) : -1;
      if (codePoint < 0) {
        break;
      }
      for (long next = offset + Character.charCount(codePoint); offset < next; offset++) {
        matched = extend(middle, matched, input.unitAt(offset));
      }
    }
    int refusal = matcher.refusal;
    if (refusal != 0) {
      // The automaton that follows behind catches up, so that the text before can go.
      matcher.refusal = 0;
      matcher.needed =
          followTo(offset - matched) == DEAD && beforeState == DEAD ? offset : beforeOffset;
      matcher.refusal = refusal;
    }
    return refusal == 0 && firstEnd < ScannerInput.NEVER ? firstEnd : NONE;
  }

  /** Moves on to a char in the window, and stops early at anything that needs care. */
  private void skipTo(char first) {
    char[] chars = input.chars;
    long last = Math.min(input.limit, input.tokenStart + input.maxLength - input.base);
    int index = (int) (offset - input.base);
    while (index < last && chars[index] != first && chars[index] < Character.MIN_SURROGATE) {
      index++;
    }
    offset = input.base + index;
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
      int state = matcher.settle(beforeState, beforeOffset);
      int codePoint = state == DEAD || beforeOffset == start ? -1 : matcher.read(beforeOffset);
      if (codePoint < 0) {
        return state;
      }
      beforeState = matcher.step(state, codePoint);
      beforeOffset += Character.charCount(codePoint);
    }
    return DEAD;
  }
}
