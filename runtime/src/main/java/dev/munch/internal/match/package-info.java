/** The plain interpreter, which finds the longest match and defines the behaviour. */
@NullMarked
package dev.munch.internal.match;

import org.jspecify.annotations.NullMarked;
