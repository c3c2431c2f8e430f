/** Reads ANTLR 4 lexers, with ANTLR's own parser and checks. */
@NullMarked
package dev.munch.importer.antlr;

import org.jspecify.annotations.NullMarked;
