package dev.munch;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The remaining tokens of a scanner, without the end of input. */
final class LexemeIterator<K extends Enum<K>> implements Iterator<Lexeme<K>> {
  private final TokenScanner<K> scanner;
  private @Nullable Lexeme<K> upcoming;

  private LexemeIterator(TokenScanner<K> scanner) {
    this.scanner = scanner;
  }

  static <K extends Enum<K>> Iterator<Lexeme<K>> over(TokenScanner<K> scanner) {
    return new LexemeIterator<>(scanner);
  }

  @Override
  public boolean hasNext() {
    if (upcoming == null) {
      scanner.next();
      // Only the end of input is empty.
      upcoming = scanner.start() == scanner.end() ? null : scanner.lexeme();
    }
    return upcoming != null;
  }

  @Override
  public Lexeme<K> next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Lexeme<K> lexeme = requireNonNull(upcoming);
    upcoming = null;
    return lexeme;
  }
}
