package dev.munch.internal.scan;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The modes that were saved by a push, as an immutable list. So a token, a mark or a saved state
 * keeps them by one reference.
 *
 * <p>A stack keeps those that were pushed on it, until a lexer has a fixed number of them, so that
 * ordinary nesting allocates nothing. Threads that race here only make equal stacks.
 */
public final class ModeStack {
  /** How many modes are saved. */
  public final int depth;

  /** The mode that a pop returns to. */
  final int top;

  private final int hash;
  private final @Nullable ModeStack rest;

  /** By mode, the stack that a push gives, if that is kept. Null if this one is not. */
  private final @Nullable ModeStack @Nullable [] pushed;

  /** Makes the empty stack of a lexer. */
  ModeStack(int modes) {
    depth = 0;
    top = 0;
    hash = 0;
    rest = null;
    pushed = new ModeStack[modes];
  }

  private ModeStack(int top, ModeStack rest, @Nullable ModeStack @Nullable [] pushed) {
    this.depth = rest.depth + 1;
    this.top = top;
    this.hash = (rest.hash + top + 1) * 0x9E3779B1;
    this.rest = rest;
    this.pushed = pushed;
  }

  ModeStack push(int mode, Lexicon lexicon) {
    ModeStack kept = pushed == null ? null : pushed[mode];
    if (kept != null) {
      return kept;
    }
    if (pushed == null || lexicon.cellsToKeep <= 0) {
      return new ModeStack(mode, this, null);
    }
    // A stack itself is as large as this many cells.
    lexicon.cellsToKeep -= pushed.length + 12;
    kept = new ModeStack(mode, this, new ModeStack[pushed.length]);
    pushed[mode] = kept;
    return kept;
  }

  ModeStack pop() {
    return requireNonNull(rest);
  }

  /** Compares the modes. Stacks that are equal mostly share all but their newest part. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof ModeStack)) {
      return false;
    }
    ModeStack theirs = (ModeStack) other;
    if (depth != theirs.depth || hash != theirs.hash) {
      return false;
    }
    ModeStack ours = this;
    while (ours != theirs && ours.depth > 0 && ours.top == theirs.top) {
      ours = ours.pop();
      theirs = theirs.pop();
    }
    return ours == theirs;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
