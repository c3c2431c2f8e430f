package dev.munch.internal.scan;

/**
 * What a {@code LexException} says.
 *
 * @param message the place, the problem, and the line with a caret
 * @param problem the problem alone
 * @param offset the place, in the units that users see
 * @param line its line
 * @param column its column
 */
public record Fault(String message, String problem, long offset, int line, int column) {}
