/** From matches to tokens: actions, modes, look-ahead, marks and faults. */
@NullMarked
package dev.munch.internal.scan;

import org.jspecify.annotations.NullMarked;
