/** The commands that take a whole lexer: {@code check}, {@code tokens} and {@code diff}. */
@NullMarked
package dev.munch.commands;

import org.jspecify.annotations.NullMarked;
