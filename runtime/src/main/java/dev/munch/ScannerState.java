package dev.munch;

import org.jspecify.annotations.Nullable;

/**
 * The mode and the saved modes between two tokens. With the offset, that is all that any scanner of
 * the same lexer needs to {@link TokenScanner#reset(CharSequence, int, int, ScannerState) resume}
 * there. It is immutable, and equal to every state of that lexer with the same modes.
 */
public final class ScannerState {
  final ScannerTables<?> tables;
  final int mode;

  /** The state that a pop returns to. */
  final @Nullable ScannerState saved;

  /** How many modes are saved. */
  final int depth;

  private final int hash;

  ScannerState(ScannerTables<?> tables, int mode, @Nullable ScannerState saved) {
    this.tables = tables;
    this.mode = mode;
    this.saved = saved;
    depth = saved == null ? 0 : saved.depth + 1;
    hash = (saved == null ? 1 : saved.hash) * 0x9E3779B1 + mode;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Equal stacks mostly share all but their newest part.
  public boolean equals(@Nullable Object other) {
    ScannerState ours = this;
    ScannerState theirs = other instanceof ScannerState ? (ScannerState) other : null;
    while (ours != theirs && ours != null && theirs != null && ours.hash == theirs.hash) {
      if (ours.mode != theirs.mode) {
        return false;
      }
      ours = ours.saved;
      theirs = theirs.saved;
    }
    return ours == theirs;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    String name = tables.appendix().modeName(mode);
    return depth == 0 ? name : name + " over " + depth + " saved";
  }
}
