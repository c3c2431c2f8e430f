/** The front end of Lua 5.4: typed tokens, and a syntax checker that goes on after an error. */
@NullMarked
package dev.munch.sample.lua;

import org.jspecify.annotations.NullMarked;
