/** Munch beside its peers. Everything here runs with the benchmarks module as its directory. */
@NullMarked
package dev.munch.benchmarks;

import org.jspecify.annotations.NullMarked;
