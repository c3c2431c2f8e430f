/** From regex trees to a nondeterministic automaton. */
@NullMarked
package dev.munch.processor.nfa;

import org.jspecify.annotations.NullMarked;
