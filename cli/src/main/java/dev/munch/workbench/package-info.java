/** The commands that show, compare and convert regexes and automata. */
@NullMarked
package dev.munch.workbench;

import org.jspecify.annotations.NullMarked;
