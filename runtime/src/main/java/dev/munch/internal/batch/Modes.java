package dev.munch.internal.batch;

/** The saved modes of a scanner, from which the fast path guesses where a pop will lead. */
public interface Modes {
  /** Returns how many there are. */
  int depth();

  /** Returns the mode that this many pops would lead to, from 1 up to the depth. */
  int afterPops(int pops);
}
