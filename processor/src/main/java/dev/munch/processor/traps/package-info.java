/**
 * Warnings about rules that are valid, but almost surely not what their author meant. A false
 * warning is a fault too, so each check stays silent unless it can show the mistake.
 */
@NullMarked
package dev.munch.processor.traps;

import org.jspecify.annotations.NullMarked;
