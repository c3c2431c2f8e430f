package dev.munch.sample;

import static dev.munch.sample.PythonToken.DEDENT;
import static dev.munch.sample.PythonToken.ENDMARKER;
import static dev.munch.sample.PythonToken.INDENT;
import static dev.munch.sample.PythonToken.NEWLINE;
import static java.util.Objects.requireNonNull;

import dev.munch.Lexeme;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * The tokens that Python's parser reads: one {@code NEWLINE} for each logical line, {@code INDENT}
 * and {@code DEDENT} around each block, no comments, and {@code ENDMARKER} last. As with a scanner,
 * {@link #next} goes on after it has thrown a {@link dev.munch.LexException}.
 */
public final class PythonLayout implements Iterator<Lexeme<PythonToken>> {
  /** The width of a margin with tabs at every eighth column, and with tabs as one space. */
  private record Margin(int columns, int chars) {
    static final Margin NONE = new Margin(0, 0);

    static Margin of(String text) {
      String counted = text.substring(text.lastIndexOf('\f') + 1);
      int columns = counted.chars().reduce(0, (at, c) -> c == '\t' ? at + 8 - at % 8 : at + 1);
      return new Margin(columns, counted.length());
    }
  }

  private final PythonTokenScanner scanner;
  private final Deque<Lexeme<PythonToken>> queue = new ArrayDeque<>();
  private final Deque<Margin> blocks = new ArrayDeque<>(List.of(Margin.NONE));
  private Margin margin = Margin.NONE;
  private boolean inLine;
  private boolean ended;

  /** Reads from {@code scanner}, which must be at the start of its input. */
  public PythonLayout(PythonTokenScanner scanner) {
    this.scanner = scanner;
  }

  @Override
  public boolean hasNext() {
    return !ended || !queue.isEmpty();
  }

  @Override
  public Lexeme<PythonToken> next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    while (queue.isEmpty()) {
      switch (requireNonNull(scanner.next())) {
        case COMMENT -> {}
        case UNCLOSED_STRING -> throw scanner.error("this string is never closed.");
        case MARGIN -> margin = Margin.of(scanner.text());
        case NEWLINE -> endPhysicalLine();
        case ENDMARKER -> endInput();
        default -> addToLine();
      }
    }
    return queue.remove();
  }

  private void endPhysicalLine() {
    // A blank line ends nothing, and nor does one within brackets.
    if (inLine && scanner.modeDepth() == 0) {
      queue.add(scanner.lexeme());
      inLine = false;
    }
    margin = Margin.NONE;
  }

  private void addToLine() {
    boolean consistent = inLine || enterBlock(margin);
    inLine = true;
    queue.add(scanner.lexeme());
    if (!consistent) {
      throw scanner.error("this indentation fits no open block, or mixes tabs and spaces.");
    }
  }

  /** Opens or closes blocks, and returns whether the margin fits whatever a tab's width. */
  private boolean enterBlock(Margin wanted) {
    Margin current = blocks.element();
    if (wanted.columns > current.columns) {
      blocks.push(wanted);
      queue.add(empty(INDENT));
      return wanted.chars > current.chars;
    }
    while (wanted.columns < blocks.element().columns) {
      blocks.pop();
      queue.add(empty(DEDENT));
    }
    return wanted.equals(blocks.element());
  }

  private void endInput() {
    ended = true;
    if (inLine) {
      queue.add(empty(NEWLINE));
    }
    enterBlock(Margin.NONE);
    queue.add(empty(ENDMARKER));
    if (scanner.modeDepth() > 0) {
      throw scanner.error("a bracket or an f-string is still open at the end of the input.");
    }
  }

  /** Makes a token without text, at the start of the scanner's. */
  private Lexeme<PythonToken> empty(PythonToken kind) {
    return new Lexeme<>(
        kind, "", scanner.start(), scanner.start(), scanner.line(), scanner.column());
  }
}
