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
import dev.munch.processor.declaration.ElementSite;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * Points at one of several repeated annotations. javac's {@code Messager} cannot: it looks for the
 * container, which is not in the source, and falls back on the element.
 */
final class RepeatedAnnotations {
  private RepeatedAnnotations() {}

  /** Returns false, having printed nothing, if the annotation is not repeated or has no tree. */
  static boolean print(
      ProcessingEnvironment environment, Diagnostic.Kind kind, String message, ElementSite site) {
    AnnotationMirror mirror = site.annotation();
    if (mirror == null || site.element().getAnnotationMirrors().contains(mirror)) {
      return false;
    }
    Trees trees = Trees.instance(environment);
    TreePath path = trees.getPath(site.element());
    if (path == null) {
      return false;
    }
    TypeElement type = (TypeElement) mirror.getAnnotationType().asElement();
    List<AnnotationMirror> mirrors =
        Annotation.on(site.element(), type.getQualifiedName().toString()).stream()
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
