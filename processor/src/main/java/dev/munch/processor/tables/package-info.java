/** From the minimal automaton to the text that the runtime unpacks. */
@NullMarked
package dev.munch.processor.tables;

import org.jspecify.annotations.NullMarked;
