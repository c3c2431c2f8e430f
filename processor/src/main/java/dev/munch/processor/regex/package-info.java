/** From the text of a regex to its tree, and back. */
@NullMarked
package dev.munch.processor.regex;

import org.jspecify.annotations.NullMarked;
