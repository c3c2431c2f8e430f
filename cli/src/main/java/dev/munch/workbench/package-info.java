/** The command line of {@code munch.jar}, on the same stages that the processor runs. */
@NullMarked
package dev.munch.workbench;

import org.jspecify.annotations.NullMarked;
