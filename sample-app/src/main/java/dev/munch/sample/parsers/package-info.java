/** Examples to copy: Munch scanners that drive an ANTLR 4 parser and a CUP parser. */
@NullMarked
package dev.munch.sample.parsers;

import org.jspecify.annotations.NullMarked;
