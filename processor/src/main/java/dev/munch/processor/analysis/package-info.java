/** Reads automata, and returns what the author of a lexer should know about them. */
@NullMarked
package dev.munch.processor.analysis;

import org.jspecify.annotations.NullMarked;
