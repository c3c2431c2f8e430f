package dev.munch;

import dev.munch.ChunkTree.Spot;
import java.util.ArrayList;
import java.util.List;

/** Finds the tokens that an edit has changed. */
final class ChangeFinder {
  private ChangeFinder() {}

  /** Compares the new chunks with the old ones from {@code first} up to an old offset. */
  static LexedText.Change find(Edit edit, Spot first, int oldEnd, List<Chunk> chunks) {
    List<Lexeme<Integer>> before = new ArrayList<>();
    for (int offset = add(before, first.chunk, first.offset); offset < oldEnd; ) {
      offset = add(before, edit.old.find(ChunkTree.CHARS, offset).chunk, offset);
    }
    List<Lexeme<Integer>> after = new ArrayList<>();
    int offset = first.offset;
    for (Chunk chunk : chunks) {
      offset = add(after, chunk, offset);
    }

    // The tokens wholly before the edit go first, so that among equal ones the change is at it.
    int shared = Math.min(before.size(), after.size());
    int head = 0;
    while (head < shared
        && before.get(head).end() <= edit.from
        && moves(before.get(head), after.get(head), 0)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shared
        && moves(
            before.get(before.size() - 1 - tail), after.get(after.size() - 1 - tail), edit.shift)) {
      tail++;
    }
    while (head + tail < shared && moves(before.get(head), after.get(head), 0)) {
      head++;
    }
    return new LexedText.Change(
        first.before[ChunkTree.TOKENS] + head,
        before.size() - head - tail,
        after.size() - head - tail);
  }

  /** Adds the tokens of a chunk, and returns where it ends. */
  private static int add(List<Lexeme<Integer>> tokens, Chunk chunk, int offset) {
    for (int token = 0; token < chunk.size(); token++) {
      int start = chunk.get(token, Chunk.START);
      int end = chunk.get(token, Chunk.END);
      String text = chunk.text.substring(start, end);
      tokens.add(
          new Lexeme<>(chunk.get(token, Chunk.KIND), text, offset + start, offset + end, 0, 0));
    }
    return offset + chunk.text.length();
  }

  /** Returns whether a new token is an old one, moved by {@code shift}. */
  private static boolean moves(Lexeme<Integer> old, Lexeme<Integer> fresh, int shift) {
    return old.start() + shift == fresh.start()
        && old.kind().equals(fresh.kind())
        && old.text().equals(fresh.text());
  }
}
