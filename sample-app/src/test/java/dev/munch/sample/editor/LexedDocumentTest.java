package dev.munch.sample.editor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.BadLocationException;
import javax.swing.undo.UndoManager;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.RSyntaxUtilities;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.junit.jupiter.api.Test;

class LexedDocumentTest {
  /** Returns each line with a letter for the colour of each char. */
  private static List<String> colours(LexedDocument<?> document) {
    List<String> lines = new ArrayList<>();
    for (int line = 0; line < document.getDefaultRootElement().getElementCount(); line++) {
      StringBuilder letters = new StringBuilder();
      for (Token t = document.getTokenListForLine(line); t.isPaintable(); t = t.getNextToken()) {
        letters.append(letter(t.getType()).repeat(t.length()));
      }
      lines.add(letters.toString());
    }
    return lines;
  }

  private static String letter(int type) {
    return switch (type) {
      case TokenTypes.COMMENT_MULTILINE -> "c";
      case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE -> "s";
      case TokenTypes.RESERVED_WORD -> "k";
      case TokenTypes.ERROR_IDENTIFIER -> "!";
      case TokenTypes.WHITESPACE -> " ";
      default -> ".";
    };
  }

  @Test
  void commentsAndStringsOverSeveralLinesColourAsOneTypes() throws BadLocationException {
    LexedDocument<?> document = Documents.java();
    document.insertString(0, "int a;\n\nif #\nb", null);
    assertThat(colours(document)).containsExactly("kkk ..", "", "kk !", ".").inOrder();
    document.insertString(4, "/*", null);
    assertThat(colours(document)).containsExactly("kkk cccc", "", "cccc", "c").inOrder();
    document.insertString(12, "*/", null);
    assertThat(colours(document)).containsExactly("kkk cccc", "", "cccc !", ".").inOrder();
    document.replace(4, 2, "\"\"\"", null);
    assertThat(colours(document)).containsExactly("kkk sssss", "", "ssssss", "s").inOrder();
  }

  @Test
  void bracketsAreMatchedPastThoseInCommentsAndStrings() {
    String text = "f(/* ) */ \")\",\n g[1])";
    RSyntaxTextArea area = new RSyntaxTextArea(Documents.java(), text, 1, 1);
    area.setCaretPosition(2);
    assertThat(RSyntaxUtilities.getMatchingBracketPosition(area, null).y)
        .isEqualTo(text.length() - 1);
  }

  @Test
  void everyLineThatChangesColourIsRepainted() throws BadLocationException {
    LexedDocument<?> document = Documents.java();
    document.insertString(0, "a\nb /\nc\nd */ e\nf\ng", null);
    List<Integer> repainted = new ArrayList<>();
    document.addDocumentListener(
        new DocumentListener() {
          @Override
          public void insertUpdate(DocumentEvent event) {}

          @Override
          public void removeUpdate(DocumentEvent event) {}

          @Override
          public void changedUpdate(DocumentEvent lines) {
            for (int line = lines.getOffset(); line <= lines.getLength(); line++) {
              repainted.add(line);
            }
          }
        });
    document.insertString(5, "*", null);
    assertThat(repainted).containsAtLeast(1, 2, 3);
    assertThat(repainted).containsNoneOf(4, 5);
  }

  @Test
  void editsAndUndoGiveTheColoursOfAFreshDocument() throws BadLocationException {
    String[] typed =
        "/*|*/|\"\"\"|\"|f'|'|{{|}}|{#|#}|{|}|\n|\n| |\t|if|1|\\|#|😀".split("\\|", -1);
    Random random = new Random(14);
    List<Supplier<LexedDocument<?>>> languages =
        List.of(
            Documents::java,
            Documents::json,
            Documents::python,
            Documents::template,
            Documents::words);
    for (Supplier<LexedDocument<?>> language : languages) {
      LexedDocument<?> document = language.get();
      UndoManager history = new UndoManager();
      document.addUndoableEditListener(history);
      for (int edit = 0; edit < 150; edit++) {
        int at = random.nextInt(document.getLength() + 1);
        if (edit % 5 == 4) {
          history.undo();
        } else {
          int removed = Math.min(random.nextInt(2), document.getLength() - at);
          document.replace(at, removed, typed[random.nextInt(typed.length)], null);
        }
        String text = document.getText(0, document.getLength());
        LexedDocument<?> fresh = language.get();
        fresh.insertString(0, text, null);
        assertWithMessage(text).that(colours(document)).isEqualTo(colours(fresh));
        assertWithMessage(text).that(String.join("\n", colours(document))).hasLength(text.length());
      }
    }
  }
}
