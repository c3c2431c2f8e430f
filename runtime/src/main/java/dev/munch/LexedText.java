package dev.munch;

import dev.munch.internal.edit.Difference;
import dev.munch.internal.edit.Document;
import org.jspecify.annotations.Nullable;

/**
 * A text that can be edited, and that always holds the tokens that a fresh scan of it would give,
 * without the end of input. A generated scanner's static {@code lexed} method makes one, and {@code
 * lexedWithSkipped} one that also has the kinds with {@link Token#skip}.
 *
 * <p>An edit costs in proportion to the text that must be read again, plus a logarithm. A look-up
 * costs a logarithm. Offsets count UTF-16 units. Threads may read at once, but not during an edit.
 * A token's index that is out of range gives an {@link IndexOutOfBoundsException}.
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

  private final @Nullable K[] kinds;
  private final Document document;

  LexedText(ScannerTables<K> tables, CharSequence text, boolean keepSkipped) {
    kinds = tables.kinds;
    document = new Document(tables.lexicon, text.toString(), keepSkipped);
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
    Difference difference = document.replace(from, to, replacement.toString());
    return new Change(difference.first, difference.removed, difference.inserted);
  }

  /**
   * Counts the tokens.
   *
   * @return their number
   */
  public int size() {
    return document.size();
  }

  /**
   * Tells what a token is.
   *
   * @param index the token, from 0
   * @return its kind; for text that a scanner would throw at, the {@link Unmatched} kind or null
   */
  public @Nullable K kind(int index) {
    return kinds[document.kind(index)];
  }

  /**
   * Tells where a token starts.
   *
   * @param index the token, from 0
   * @return the offset of its first char
   */
  public int start(int index) {
    return document.start(index);
  }

  /**
   * Tells where a token ends.
   *
   * @param index the token, from 0
   * @return the offset after its last char
   */
  public int end(int index) {
    return document.end(index);
  }

  /**
   * Copies a token.
   *
   * @param index the token, from 0
   * @return its text
   */
  public String text(int index) {
    return document.text(index);
  }

  /**
   * Tells where a token starts, as {@link TokenScanner#line} does.
   *
   * @param index the token, from 0
   * @return the line, from 1
   */
  public int line(int index) {
    return document.line(index);
  }

  /**
   * Tells where a token starts, as {@link TokenScanner#column} does.
   *
   * @param index the token, from 0
   * @return the column in code points, from 1
   */
  public int column(int index) {
    return document.column(index);
  }

  /**
   * Finds the token at an offset, or the one after the skipped text there.
   *
   * @param offset from 0 to the length of the text
   * @return the index of the first token that ends after it, or {@link #size} if none does
   * @throws IndexOutOfBoundsException if the text has no such offset
   */
  public int indexAt(int offset) {
    return document.indexAt(offset);
  }

  /**
   * Counts the lines. After the last line end comes one more, which may be empty.
   *
   * @return their number, at least 1
   */
  public int lineCount() {
    return document.lineCount();
  }

  /**
   * Tells where a line starts, as {@link TokenScanner#lineStart} does.
   *
   * @param line from 1 to {@link #lineCount}
   * @return the offset of its column 1
   * @throws IndexOutOfBoundsException if the text has no such line
   */
  public int lineStart(int line) {
    return document.lineStart(line);
  }

  /**
   * Copies the text.
   *
   * @return all of it, as edited
   */
  @Override
  public String toString() {
    return document.toString();
  }
}
