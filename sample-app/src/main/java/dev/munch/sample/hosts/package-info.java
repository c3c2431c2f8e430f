/**
 * Munch lexers within IntelliJ, Lucene and a socket server. They are built and tested, but not in
 * the jar.
 */
@NullMarked
package dev.munch.sample.hosts;

import org.jspecify.annotations.NullMarked;
