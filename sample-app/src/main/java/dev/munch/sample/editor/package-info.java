/** A small editor, in which RSyntaxTextArea takes its colours from a Munch lexer. */
@NullMarked
package dev.munch.sample.editor;

import org.jspecify.annotations.NullMarked;
