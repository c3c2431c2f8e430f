package dev.munch.processor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.munch.processor.declaration.Annotation;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * Points at one of several repeated annotations. javac's {@code Messager} cannot: it looks for the
 * container, which is not in the source, and falls back on the element.
 */
final class RepeatedAnnotations {
  private RepeatedAnnotations() {}

  /** Returns false, having printed nothing, if the annotation has no tree of its own. */
  static boolean print(
      ProcessingEnvironment environment,
      Diagnostic.Kind kind,
      String message,
      Element element,
      AnnotationMirror mirror) {
    Trees trees = Trees.instance(environment);
    TreePath path = trees.getPath(element);
    if (path == null) {
      return false;
    }
    TypeElement type = (TypeElement) mirror.getAnnotationType().asElement();
    List<AnnotationMirror> mirrors =
        Annotation.named(Annotation.on(element), type.getQualifiedName().toString()).stream()
            .map(Annotation::mirror)
            .toList();
    List<AnnotationTree> written = new ArrayList<>();
    for (AnnotationTree tree : modifiers(path.getLeaf()).getAnnotations()) {
      if (type.equals(trees.getElement(new TreePath(path, tree.getAnnotationType())))) {
        written.add(tree);
      }
    }
    if (written.size() != mirrors.size() || !mirrors.contains(mirror)) {
      return false;
    }
    trees.printMessage(
        kind, message, written.get(mirrors.indexOf(mirror)), path.getCompilationUnit());
    return true;
  }

  private static ModifiersTree modifiers(Tree declaration) {
    if (declaration instanceof VariableTree variable) {
      return variable.getModifiers();
    }
    return declaration instanceof MethodTree method
        ? method.getModifiers()
        : ((ClassTree) declaration).getModifiers();
  }
}
