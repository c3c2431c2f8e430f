/** Sample lexers, and a command line to try them on files. */
@NullMarked
package dev.munch.sample;

import org.jspecify.annotations.NullMarked;
