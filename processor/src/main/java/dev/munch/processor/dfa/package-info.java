/** From a nondeterministic automaton to a deterministic one, and from that to the minimal one. */
@NullMarked
package dev.munch.processor.dfa;

import org.jspecify.annotations.NullMarked;
