package dev.munch;

import dev.munch.internal.scan.Lexicon;
import dev.munch.internal.scan.ModeStack;
import org.jspecify.annotations.Nullable;

/**
 * The mode and the saved modes between two tokens. With the offset, that is all that any scanner of
 * the same lexer needs to {@link TokenScanner#reset(CharSequence, int, int, ScannerState) resume}
 * there. It is immutable, and equal to every state of that lexer with the same modes.
 */
public final class ScannerState {
  final Lexicon lexicon;
  final int mode;
  final ModeStack saved;

  ScannerState(Lexicon lexicon, int mode, ModeStack saved) {
    this.lexicon = lexicon;
    this.mode = mode;
    this.saved = saved;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScannerState
        && mode == ((ScannerState) other).mode
        && saved.equals(((ScannerState) other).saved);
  }

  @Override
  public int hashCode() {
    return saved.hashCode() + mode;
  }

  @Override
  public String toString() {
    String name = lexicon.automaton.modeNames[mode];
    return saved.depth == 0 ? name : name + " over " + saved.depth + " saved";
  }
}
