package dev.munch.processor;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.munch.processor.declaration.Placement;
import dev.munch.processor.rules.Finding;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a {@code @Lexer} within a method or an initializer. No processor is shown those, so this
 * asks javac for each class once it has been analysed.
 */
final class LocalLexers extends TreePathScanner<@Nullable Void, @Nullable Void>
    implements TaskListener {
  private final Trees trees;

  private LocalLexers(Trees trees) {
    this.trees = trees;
  }

  /** The environment must be javac's own. */
  static void watch(ProcessingEnvironment environment) {
    JavacTask.instance(environment).addTaskListener(new LocalLexers(Trees.instance(environment)));
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
      TreePath path = trees.getPath(event.getTypeElement());
      if (path != null) {
        scan(path, null);
      }
    }
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    boolean annotated = !tree.getModifiers().getAnnotations().isEmpty();
    Element type = annotated ? trees.getElement(getCurrentPath()) : null;
    Finding warning = type == null ? null : Placement.checkLocal(type);
    String message = warning == null ? null : Reporter.messageOf(warning);
    if (message != null) {
      trees.printMessage(
          Diagnostic.Kind.WARNING, message, tree, getCurrentPath().getCompilationUnit());
    }
    return super.visitClass(tree, null);
  }
}
