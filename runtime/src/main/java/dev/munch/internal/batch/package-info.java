/** The fast path, which finds many matches at once. All of it lies behind {@code Batch}. */
@NullMarked
package dev.munch.internal.batch;

import org.jspecify.annotations.NullMarked;
