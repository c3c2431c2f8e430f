/** Sets of code points, and the Unicode data behind named classes and case folding. */
@NullMarked
package dev.munch.processor.unicode;

import org.jspecify.annotations.NullMarked;
