/**
 * Reads a JFlex specification, with the meaning that JFlex 1.9.1 gives it.
 *
 * <p>JFlex's own scanner splits the file, and its Unicode tables fill the classes. Its parser
 * cannot serve: the tree that it builds is hidden, and has lost the macros, counts and comments.
 */
@NullMarked
package dev.munch.importer.jflex;

import org.jspecify.annotations.NullMarked;
