package dev.munch.processor.declaration;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.Comparator;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * Puts the subtypes of a sealed interface in source order. Without a {@code permits} clause, javac
 * 17 lists them in the order in which it happened to resolve them.
 */
final class PermittedTypes {
  private PermittedTypes() {}

  /** The environment must be javac's own. */
  static List<? extends TypeMirror> inSourceOrder(TypeElement sealed, ProcessingEnvironment javac) {
    Trees trees = Trees.instance(javac);
    TreePath path = trees.getPath(sealed);
    if (path == null || !((ClassTree) path.getLeaf()).getPermitsClause().isEmpty()) {
      return sealed.getPermittedSubclasses();
    }
    // Without the clause, every subtype is in the interface's own file.
    Comparator<TypeMirror> byPosition =
        Comparator.comparingLong(
            type -> {
              Tree tree = trees.getTree(javac.getTypeUtils().asElement(type));
              return trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), tree);
            });
    return sealed.getPermittedSubclasses().stream().sorted(byPosition).toList();
  }
}
