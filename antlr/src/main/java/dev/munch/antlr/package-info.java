/**
 * The processor of {@code @Accelerate}. It reads the ATN from the class of an ANTLR lexer, has
 * ANTLR's own simulator turn it into a DFA, and generates a subclass that matches from that DFA.
 * The subclass leaves every token that the DFA cannot decide to ANTLR.
 */
@NullMarked
package dev.munch.antlr;

import org.jspecify.annotations.NullMarked;
