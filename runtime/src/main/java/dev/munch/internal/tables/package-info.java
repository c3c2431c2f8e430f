/** A lexer's tables, unpacked. It depends on no other package. */
@NullMarked
package dev.munch.internal.tables;

import org.jspecify.annotations.NullMarked;
