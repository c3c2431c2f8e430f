/** The main class of {@code munch.jar}. */
@NullMarked
package dev.munch.cli;

import org.jspecify.annotations.NullMarked;
