package dev.munch;

/**
 * A token with its text and place, which stays valid when the scanner moves on.
 *
 * @param <K> the enum of token kinds
 * @param kind what the token is
 * @param text the matched text
 * @param start the offset of its first unit: UTF-16 units, or bytes for {@code ofUtf8}
 * @param end the offset after its last unit
 * @param line the line on which it starts, from 1
 * @param column the column at which it starts, in code points from 1
 */
public record Lexeme<K>(K kind, String text, long start, long end, int line, int column) {}
