/** From the values of a lexer's annotations to checked rules. Nothing here knows the compiler. */
@NullMarked
package dev.munch.processor.rules;

import org.jspecify.annotations.NullMarked;
