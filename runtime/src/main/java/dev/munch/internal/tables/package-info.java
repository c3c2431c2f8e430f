/** A lexer's tables, unpacked. The lowest floor, beside {@code input}. */
@NullMarked
package dev.munch.internal.tables;

import org.jspecify.annotations.NullMarked;
