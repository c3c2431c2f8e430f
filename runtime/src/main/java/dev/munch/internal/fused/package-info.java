/** The automaton made endless, which finds the matches of a whole block of text in one run. */
@NullMarked
package dev.munch.internal.fused;

import org.jspecify.annotations.NullMarked;
