/**
 * Declare a lexer with {@link dev.munch.Lexer} and {@link dev.munch.Token}; scan with the generated
 * subclass of {@link dev.munch.TokenScanner}.
 */
@NullMarked
package dev.munch;

import org.jspecify.annotations.NullMarked;
