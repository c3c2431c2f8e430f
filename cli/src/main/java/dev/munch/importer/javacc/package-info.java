/**
 * Reads JavaCC's grammars with JavaCC's own classes.
 *
 * <p>The plain import translates the regexes as they are written, for people to read. The drop-in
 * must behave as JavaCC's class does, so it is that class, with JavaCC's own NFA turned into a DFA.
 */
@NullMarked
package dev.munch.importer.javacc;

import org.jspecify.annotations.NullMarked;
