/** From the compiler's view of a {@code @Lexer} type to plain values. */
@NullMarked
package dev.munch.processor.declaration;

import org.jspecify.annotations.NullMarked;
