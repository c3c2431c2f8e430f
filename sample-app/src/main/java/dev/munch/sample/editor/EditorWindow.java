package dev.munch.sample.editor;

import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rtextarea.RTextScrollPane;

/** A window in which to edit and save one file. */
public final class EditorWindow {
  private final JFrame frame = new JFrame();
  private final CompletableFuture<Void> closed = new CompletableFuture<>();
  private final TextFile file;
  private final RSyntaxTextArea area;
  private String saved;

  private EditorWindow(TextFile file, LexedDocument<?> document) {
    this.file = file;
    saved = file.text();
    area = new RSyntaxTextArea(document, saved, 30, 100);
    area.setCaretPosition(0);
    area.discardAllEdits();
  }

  /**
   * Shows {@code file} in an empty document, and returns when the user has closed the window.
   *
   * @throws java.util.concurrent.CompletionException if no window can be opened
   */
  public static void edit(TextFile file, LexedDocument<?> document) {
    CompletableFuture.supplyAsync(
            () -> new EditorWindow(file, document), SwingUtilities::invokeLater)
        .thenComposeAsync(EditorWindow::show, SwingUtilities::invokeLater)
        .join();
  }

  private CompletableFuture<Void> show() {
    JMenu menu = new JMenu("File");
    menu.add(item("Save", KeyEvent.VK_S, this::save));
    menu.add(item("Quit", KeyEvent.VK_Q, this::close));
    frame.setJMenuBar(new JMenuBar());
    frame.getJMenuBar().add(menu);
    frame.setTitle(file.path().toString());
    frame.add(new RTextScrollPane(area));
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }
        });
    frame.pack();
    frame.setVisible(true);
    return closed;
  }

  private JMenuItem item(String label, int key, Runnable action) {
    JMenuItem item = new JMenuItem(label);
    item.setAccelerator(KeyStroke.getKeyStroke(key, frame.getToolkit().getMenuShortcutKeyMaskEx()));
    item.addActionListener(event -> action.run());
    return item;
  }

  private void save() {
    try {
      file.save(area.getText());
      saved = area.getText();
    } catch (IOException e) {
      JOptionPane.showMessageDialog(frame, "Not saved: " + e.getMessage());
    }
  }

  private void close() {
    int answer =
        saved.equals(area.getText())
            ? JOptionPane.NO_OPTION
            : JOptionPane.showConfirmDialog(frame, "Save the changes?");
    if (answer == JOptionPane.YES_OPTION) {
      save();
    }
    if (answer == JOptionPane.NO_OPTION || saved.equals(area.getText())) {
      frame.dispose();
      closed.complete(null);
    }
  }
}
