/** How every command reads and writes files, and refuses bad input. */
@NullMarked
package dev.munch.io;

import org.jspecify.annotations.NullMarked;
