/** A lexer as a reader found it in another tool's file, in Munch's terms. */
@NullMarked
package dev.munch.importer.model;

import org.jspecify.annotations.NullMarked;
