package dev.munch.processor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Looks in a type's annotations for a constant whose change Gradle would miss: one from another
 * file, or a private one, whose value may come from another file. The argument of each visit tells
 * whether the tree is within an annotation.
 */
final class ForeignConstants extends TreePathScanner<@Nullable Void, Boolean> {
  private final Trees trees;
  private boolean found;

  private ForeignConstants(Trees trees) {
    this.trees = trees;
  }

  static boolean inAnnotationsOf(TreePath type, Trees trees) {
    ForeignConstants search = new ForeignConstants(trees);
    search.scan(type, false);
    return search.found;
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree tree, Boolean inAnnotation) {
    return scan(tree.getArguments(), true);
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, Boolean inAnnotation) {
    found |= inAnnotation && namesForeignConstant();
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, Boolean inAnnotation) {
    found |= inAnnotation && namesForeignConstant();
    return super.visitMemberSelect(tree, inAnnotation);
  }

  private boolean namesForeignConstant() {
    Element named = trees.getElement(getCurrentPath());
    if (named == null || named.getKind() != ElementKind.FIELD) {
      return false;
    }
    TreePath declaration = trees.getPath(named);
    return declaration == null
        || !declaration.getCompilationUnit().equals(getCurrentPath().getCompilationUnit())
        || named.getModifiers().contains(Modifier.PRIVATE);
  }
}
