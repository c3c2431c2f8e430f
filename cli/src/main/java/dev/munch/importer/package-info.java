/**
 * {@code munch import}. A reader turns another tool's file into the {@linkplain
 * dev.munch.importer.model model}; this package checks it with the processor's stages and writes it
 * as Java.
 */
@NullMarked
package dev.munch.importer;

import org.jspecify.annotations.NullMarked;
