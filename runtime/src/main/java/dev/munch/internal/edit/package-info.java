/** A text with its tokens, kept up to date under edits. */
@NullMarked
package dev.munch.internal.edit;

import org.jspecify.annotations.NullMarked;
