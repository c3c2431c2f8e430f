package dev.munch;

import dev.munch.ChunkTree.Spot;
import java.util.ArrayList;
import java.util.List;

/** Finds the tokens that an edit has changed. */
final class Difference {
  /** A token of a chunk that starts at an offset. */
  private static final class Entry {
    final Chunk chunk;
    final int token;
    final int offset;

    Entry(Chunk chunk, int token, int offset) {
      this.chunk = chunk;
      this.token = token;
      this.offset = offset;
    }

    int get(int field) {
      return chunk.get(token, field) + (field == Chunk.KIND ? 0 : offset);
    }

    /** Returns whether another token is this one, moved by {@code shift}. */
    boolean moves(Entry other, int shift) {
      int start = chunk.get(token, Chunk.START);
      return get(Chunk.KIND) == other.get(Chunk.KIND)
          && get(Chunk.START) + shift == other.get(Chunk.START)
          && get(Chunk.END) + shift == other.get(Chunk.END)
          && chunk.text.regionMatches(
              start,
              other.chunk.text,
              other.get(Chunk.START) - other.offset,
              chunk.get(token, Chunk.END) - start);
    }
  }

  private Difference() {}

  /** Compares the new chunks with the old ones from {@code first} up to an old offset. */
  static LexedText.Change of(Edit edit, Spot first, int oldEnd, List<Chunk> chunks) {
    List<Entry> before = new ArrayList<>();
    for (int offset = add(before, first.chunk, first.offset); offset < oldEnd; ) {
      offset = add(before, edit.old.find(ChunkTree.OFFSET, offset).chunk, offset);
    }
    List<Entry> after = new ArrayList<>();
    int offset = first.offset;
    for (Chunk chunk : chunks) {
      offset = add(after, chunk, offset);
    }

    // The tokens wholly before the edit go first, so that among equal ones the change is at it.
    int shared = Math.min(before.size(), after.size());
    int head = 0;
    while (head < shared
        && before.get(head).get(Chunk.END) <= edit.from
        && before.get(head).moves(after.get(head), 0)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shared
        && before
            .get(before.size() - 1 - tail)
            .moves(after.get(after.size() - 1 - tail), edit.shift)) {
      tail++;
    }
    while (head + tail < shared && before.get(head).moves(after.get(head), 0)) {
      head++;
    }
    return new LexedText.Change(
        first.index + head, before.size() - head - tail, after.size() - head - tail);
  }

  /** Adds the tokens of a chunk, and returns where it ends. */
  private static int add(List<Entry> entries, Chunk chunk, int offset) {
    for (int token = 0; token < chunk.size(); token++) {
      entries.add(new Entry(chunk, token, offset));
    }
    return offset + chunk.text.length();
  }
}
