package dev.munch;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A token with its text and place, which stays valid when the scanner moves on. From Java 17 on
 * this is a record.
 *
 * @param <K> the enum of token kinds
 */
public final class Lexeme<K> {
  private final K kind;
  private final String text;
  private final long start;
  private final long end;
  private final int line;
  private final int column;

  /**
   * Makes a token.
   *
   * @param kind what the token is
   * @param text the matched text
   * @param start the offset of its first unit
   * @param end the offset after its last unit
   * @param line the line on which it starts
   * @param column the column at which it starts
   */
  public Lexeme(K kind, String text, long start, long end, int line, int column) {
    this.kind = kind;
    this.text = text;
    this.start = start;
    this.end = end;
    this.line = line;
    this.column = column;
  }

  /** {@return what the token is} */
  public K kind() {
    return kind;
  }

  /** {@return the matched text} */
  public String text() {
    return text;
  }

  /** {@return the offset of its first unit: UTF-16 units, or bytes for {@code ofUtf8}} */
  public long start() {
    return start;
  }

  /** {@return the offset after its last unit} */
  public long end() {
    return end;
  }

  /** {@return the line on which it starts, from 1} */
  public int line() {
    return line;
  }

  /** {@return the column at which it starts, in code points from 1} */
  public int column() {
    return column;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    if (!(object instanceof Lexeme)) {
      return false;
    }
    Lexeme<?> other = (Lexeme<?>) object;
    return Objects.equals(kind, other.kind)
        && Objects.equals(text, other.text)
        && start == other.start
        && end == other.end
        && line == other.line
        && column == other.column;
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, text, start, end, line, column);
  }

  @Override
  public String toString() {
    return String.format(
        "Lexeme[kind=%s, text=%s, start=%s, end=%s, line=%s, column=%s]",
        kind, text, start, end, line, column);
  }
}
