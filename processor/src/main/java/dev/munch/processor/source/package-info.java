/** From a declaration and its packed tables to Java source. */
@NullMarked
package dev.munch.processor.source;

import org.jspecify.annotations.NullMarked;
