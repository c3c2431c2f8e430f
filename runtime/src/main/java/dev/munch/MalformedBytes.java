package dev.munch;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Notes on the malformed sequences of an input, by the offset of the U+FFFD that stands for each.
 * They are kept in pages, so that many take two bytes each and a few take next to nothing.
 */
final class MalformedBytes {
  private static final int PAGE = 1 << 10;

  // A note has the sequence's first byte, then this bit if the input ends in it, and its length.
  private static final int CUT_SHORT = 1 << 8;
  private static final int LENGTH_SHIFT = 9;

  private final NavigableMap<Long, char[]> pages = new TreeMap<>();

  void add(long offset, byte first, int length, boolean cutShort) {
    pages.computeIfAbsent(offset / PAGE, key -> new char[PAGE])[(int) (offset % PAGE)] =
        (char) ((length << LENGTH_SHIFT) | (cutShort ? CUT_SHORT : 0) | (first & 0xFF));
  }

  /** Returns how many malformed bytes the char at an offset stands for, or 0. */
  int length(long offset) {
    return note(offset) >> LENGTH_SHIFT;
  }

  /** Forgets the sequences before an offset, and returns whether any may be left. */
  boolean dropBefore(long offset) {
    pages.headMap(offset / PAGE).clear();
    return !pages.isEmpty();
  }

  /** Says what is wrong with the bytes at an offset, and names the likely cause. */
  String describe(long offset, Charset charset) {
    int first = note(offset) & 0xFF;
    boolean cutShort = (note(offset) & CUT_SHORT) != 0;
    String cause = cutShort ? "The input is cut short, or" : "The input is";
    if (charset.equals(StandardCharsets.UTF_8)) {
      cause += (cutShort ? "" : " probably") + (first >= 0xFE ? " in UTF-16, or" : "");
      cause += " in a legacy encoding such as windows-1252: name its charset, or save it as UTF-8.";
    } else {
      cause += (cutShort ? "" : " damaged, or") + " in another encoding: name its real charset.";
    }
    String bytes = length(offset) == 1 ? "0x%02X is" : "the %2$d bytes from 0x%1$02X on are";
    return String.format(
        Locale.ROOT, bytes + " not valid %3$s. %4$s", first, length(offset), charset.name(), cause);
  }

  private int note(long offset) {
    char[] page = pages.get(offset / PAGE);
    return page == null ? 0 : page[(int) (offset % PAGE)];
  }
}
