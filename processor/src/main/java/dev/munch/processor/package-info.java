/**
 * The annotation processor. Only this package talks to the compiler's {@code Messager} and {@code
 * Filer}. No type in it or below it is supported for use by other programs.
 */
@NullMarked
package dev.munch.processor;

import org.jspecify.annotations.NullMarked;
