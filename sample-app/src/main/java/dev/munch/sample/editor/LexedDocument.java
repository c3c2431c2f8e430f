package dev.munch.sample.editor;

import dev.munch.LexedText;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import javax.swing.event.DocumentEvent;
import javax.swing.text.BadLocationException;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMakerBase;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/**
 * A document for RSyntaxTextArea that any Munch lexer colours. RSyntaxTextArea asks for tokens a
 * line at a time, and expects a lexer written for that. Here a {@link LexedText} follows each edit
 * and has the answer, so a token may span lines.
 *
 * @param <K> the enum of token kinds
 */
@SuppressWarnings("serial") // Swing makes every document serializable; this one never is.
public final class LexedDocument<K extends Enum<K>> extends RSyntaxDocument {
  private final LexedText<K> tokens;
  private final ToIntFunction<K> style;

  /**
   * Makes an empty document.
   *
   * @param lexer such as {@code CalcScanner::lexed}
   * @param style gives each kind one of the {@link TokenTypes}
   */
  public LexedDocument(Function<String, LexedText<K>> lexer, ToIntFunction<K> style) {
    super(SYNTAX_STYLE_NONE);
    this.tokens = lexer.apply("");
    this.style = style;
    setSyntaxStyle(new LineTokens());
  }

  // Undo and redo come through these two as well, and no listener has heard of the edit yet.

  @Override
  protected void fireInsertUpdate(DocumentEvent edit) {
    LexedText.Change change = tokens.replace(edit.getOffset(), edit.getOffset(), inserted(edit));
    super.fireInsertUpdate(edit);
    repaint(change);
  }

  @Override
  protected void fireRemoveUpdate(DocumentEvent edit) {
    int from = edit.getOffset();
    LexedText.Change change = tokens.replace(from, from + edit.getLength(), "");
    super.fireRemoveUpdate(edit);
    repaint(change);
  }

  private String inserted(DocumentEvent edit) {
    try {
      return getText(edit.getOffset(), edit.getLength());
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Repaints the lines between the tokens that stayed. The event counts lines, not chars. */
  private void repaint(LexedText.Change change) {
    int after = change.first() + change.inserted();
    int from = change.first() == 0 ? 0 : tokens.end(change.first() - 1);
    int to = after == tokens.size() ? getLength() : tokens.start(after);
    fireChangedUpdate(
        new DefaultDocumentEvent(lineAt(from), lineAt(to), DocumentEvent.EventType.CHANGE));
  }

  private int lineAt(int offset) {
    return getDefaultRootElement().getElementIndex(offset);
  }

  /** Cuts the tokens, and the skipped text between them, to one line. */
  private final class LineTokens extends TokenMakerBase {
    @Override
    public Token getTokenList(Segment line, int initialTokenType, int lineStart) {
      resetTokenList();
      int lineEnd = lineStart + line.count;
      int at = lineStart;
      for (int i = tokens.indexAt(lineStart); i < tokens.size() && at < lineEnd; i++) {
        K kind = tokens.kind(i);
        int type = kind == null ? TokenTypes.ERROR_IDENTIFIER : style.applyAsInt(kind);
        at = add(line, lineStart, at, Math.min(tokens.start(i), lineEnd), TokenTypes.WHITESPACE);
        at = add(line, lineStart, at, Math.min(tokens.end(i), lineEnd), type);
      }
      add(line, lineStart, at, lineEnd, TokenTypes.WHITESPACE);
      addNullToken();
      return firstToken;
    }

    /** These are matched where their tokens are {@link TokenTypes#SEPARATOR}s. */
    @Override
    public String getBracketPairs() {
      return "{}()[]";
    }

    /** No line hands a state to the next. */
    @Override
    public int getLastTokenTypeOnLine(Segment line, int initialTokenType) {
      return TokenTypes.NULL;
    }

    /** Adds the text from {@code from} to {@code to} if there is any, and returns where it ends. */
    private int add(Segment line, int lineStart, int from, int to, int type) {
      if (from < to) {
        int shift = line.offset - lineStart;
        addToken(line.array, from + shift, to + shift - 1, type, from);
      }
      return Math.max(from, to);
    }
  }
}
