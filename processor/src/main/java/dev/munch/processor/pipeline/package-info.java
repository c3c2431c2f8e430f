/** Runs the stages in order, for the processor and the workbench alike. */
@NullMarked
package dev.munch.processor.pipeline;

import org.jspecify.annotations.NullMarked;
