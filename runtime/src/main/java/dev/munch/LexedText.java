package dev.munch;

import dev.munch.ChunkTree.Spot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text that can be edited, and that always holds the tokens that a fresh scan of it would give,
 * without the end of input. A generated scanner's static {@code lexed} method makes one, and {@code
 * lexedWithSkipped} one that also has the kinds with {@link Token#skip}.
 *
 * <p>An edit costs in proportion to the text that must be read again, plus a logarithm. A look-up
 * costs a logarithm. Offsets count UTF-16 units. Threads may read at once, but not during an edit.
 * Tokens count from 0, and an index that is out of range gives an {@link
 * IndexOutOfBoundsException}.
 *
 * @param <K> the enum of token kinds
 */
public final class LexedText<K extends Enum<K>> {
  /**
   * What an edit did to the tokens. Those before it are as they were, and those after it have only
   * moved. From Java 17 on this is a record.
   */
  public static final class Change {
    private final int first;
    private final int removed;
    private final int inserted;

    /**
     * Makes a change.
     *
     * @param first as {@link #first}
     * @param removed as {@link #removed}
     * @param inserted as {@link #inserted}
     */
    public Change(int first, int removed, int inserted) {
      this.first = first;
      this.removed = removed;
      this.inserted = inserted;
    }

    /** {@return the index of the first token that changed} */
    public int first() {
      return first;
    }

    /** {@return how many old tokens from there on are gone} */
    public int removed() {
      return removed;
    }

    /** {@return how many new tokens stand in their place} */
    public int inserted() {
      return inserted;
    }

    @Override
    public boolean equals(@Nullable Object object) {
      if (!(object instanceof Change)) {
        return false;
      }
      Change other = (Change) object;
      return first == other.first && removed == other.removed && inserted == other.inserted;
    }

    @Override
    public int hashCode() {
      return (first * 31 + removed) * 31 + inserted;
    }

    @Override
    public String toString() {
      return "Change[first=" + first + ", removed=" + removed + ", inserted=" + inserted + "]";
    }
  }

  /** Leaves room for a match to see past the end. */
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 64;

  private final ScannerTables<K> tables;
  private final ChunkTree chunks = new ChunkTree();
  private final Relexer relexer;

  LexedText(ScannerTables<K> tables, CharSequence text, int filter) {
    this.tables = tables;
    relexer = new Relexer(tables, filter);
    chunks.replace(0, 0, relexer.relex(new Edit(chunks, 0, 0, text.toString()), null));
  }

  /**
   * Replaces part of the text, and brings the tokens up to date.
   *
   * @param from the offset of the first char to remove
   * @param to the offset after the last
   * @param replacement what to put there
   * @return the tokens that changed
   * @throws IndexOutOfBoundsException if that is no range of the text, which then stays as it is
   */
  public Change replace(int from, int to, CharSequence replacement) {
    if (from < 0 || from > to || to > chunks.length()) {
      throw Messages.noRange(from, to, chunks.length());
    }
    Edit edit = new Edit(chunks, from, to, replacement.toString());
    if (edit.shift > MAX_LENGTH - chunks.length()) {
      throw new IllegalArgumentException("The text would be too long for offsets that are ints.");
    }
    Spot first = chunks.find(ChunkTree.EXTENT, from);
    List<Chunk> fresh = relexer.relex(edit, first);
    int oldEnd = first.offset - edit.shift;
    for (Chunk chunk : fresh) {
      oldEnd += chunk.text.length();
    }
    Change change = ChangeFinder.find(edit, first, oldEnd, fresh);
    chunks.replace(first.offset, oldEnd, fresh);
    return change;
  }

  /** {@return the number of tokens} */
  public int size() {
    return chunks.total(ChunkTree.TOKENS);
  }

  /** {@return the kind of a token; for unmatched text, the {@link Unmatched} kind or null} */
  public @Nullable K kind(int index) {
    return tables.kinds[field(spot(index), index, Chunk.KIND)];
  }

  /** {@return the offset of a token's first char} */
  public int start(int index) {
    Spot spot = spot(index);
    return spot.offset + field(spot, index, Chunk.START);
  }

  /** {@return the offset after a token's last char} */
  public int end(int index) {
    Spot spot = spot(index);
    return spot.offset + field(spot, index, Chunk.END);
  }

  /** {@return the text of a token} */
  public String text(int index) {
    Spot spot = spot(index);
    return spot.chunk.text.substring(
        field(spot, index, Chunk.START), field(spot, index, Chunk.END));
  }

  /** {@return the line on which a token starts, from 1} */
  public int line(int index) {
    Spot spot = spot(index);
    return 1
        + spot.before[ChunkTree.LINES]
        + spot.chunk.linesBefore(field(spot, index, Chunk.START));
  }

  /** {@return the column at which a token starts, in code points from 1} */
  public int column(int index) {
    Spot spot = spot(index);
    int start = field(spot, index, Chunk.START);
    int columns = 1 + spot.chunk.columnsBefore(start);
    if (spot.chunk.linesBefore(start) > 0) {
      return columns;
    }
    return columns
        + spot.before[ChunkTree.COLUMNS]
        - (spot.before[ChunkTree.LINES] == 0 ? lineStart(1) : 0);
  }

  /**
   * Finds the token at an offset, or the one after the skipped text there.
   *
   * @param offset from 0 to the length of the text
   * @return the index of the first token that ends after it, or {@link #size} if none does
   * @throws IndexOutOfBoundsException if the text has no such offset
   */
  public int indexAt(int offset) {
    if (offset < 0 || offset > chunks.length()) {
      throw new IndexOutOfBoundsException(
          "There is no offset " + offset + " in a text of " + chunks.length() + " chars.");
    }
    if (offset == chunks.length()) {
      return size();
    }
    Spot spot = chunks.find(ChunkTree.CHARS, offset);
    int token = 0;
    while (token < spot.chunk.size() && spot.offset + spot.chunk.get(token, Chunk.END) <= offset) {
      token++;
    }
    return spot.before[ChunkTree.TOKENS] + token;
  }

  /** {@return the number of lines} After the last line end comes one more, which may be empty. */
  public int lineCount() {
    return 1 + chunks.total(ChunkTree.LINES);
  }

  /**
   * Tells where a line starts, as {@link TokenScanner#lineStart} does.
   *
   * @param line from 1 to {@link #lineCount}
   * @return the offset of its column 1
   * @throws IndexOutOfBoundsException if the text has no such line
   */
  public int lineStart(int line) {
    if (line < 1 || line > lineCount()) {
      throw new IndexOutOfBoundsException(
          "There is no line " + line + " among " + lineCount() + ".");
    }
    if (line == 1) {
      String start = chunks.find(ChunkTree.EXTENT, 0).chunk.text;
      return tables.skipsByteOrderMark && start.startsWith("\uFEFF") ? 1 : 0;
    }
    Spot spot = chunks.find(ChunkTree.LINES, line - 2);
    return spot.offset + spot.chunk.afterLines(line - 1 - spot.before[ChunkTree.LINES]);
  }

  /** {@return the whole text, as edited} */
  @Override
  public String toString() {
    char[] text = new char[chunks.length()];
    chunks.getChars(0, text.length, text, 0);
    return new String(text);
  }

  private Spot spot(int index) {
    if (index < 0 || index >= size()) {
      throw new IndexOutOfBoundsException("There is no token " + index + " among " + size() + ".");
    }
    return chunks.find(ChunkTree.TOKENS, index);
  }

  private static int field(Spot spot, int index, int field) {
    return spot.chunk.get(index - spot.before[ChunkTree.TOKENS], field);
  }
}
