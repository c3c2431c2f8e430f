/** Runs while Munch itself is built, and is left out of its jars. */
@NullMarked
package dev.munch.processor.unicode.icu;

import org.jspecify.annotations.NullMarked;
