/** From a compiled lexer to a page that explains it. */
@NullMarked
package dev.munch.processor.report;

import org.jspecify.annotations.NullMarked;
