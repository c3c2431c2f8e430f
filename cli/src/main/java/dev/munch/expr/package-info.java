/** The regexes that commands write for people to read: their tree, laws and printer. */
@NullMarked
package dev.munch.expr;

import org.jspecify.annotations.NullMarked;
