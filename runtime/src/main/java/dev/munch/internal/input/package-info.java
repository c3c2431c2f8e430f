/**
 * The sources of text, the window through which they are read, and their lines. Buffers are cast to
 * {@code Buffer} because Android 8 has {@code position} and its like only there.
 */
@NullMarked
package dev.munch.internal.input;

import org.jspecify.annotations.NullMarked;
