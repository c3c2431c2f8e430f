/** The sources of text, the window through which they are read, and their lines. */
@NullMarked
package dev.munch.internal.input;

import org.jspecify.annotations.NullMarked;
