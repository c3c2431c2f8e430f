package dev.munch.processor;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.munch.processor.declaration.Declaration;
import dev.munch.processor.declaration.ElementSite;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.StandardLocation;

/**
 * Makes up for what Gradle's incremental builds miss. Gradle compiles only what it takes a change
 * to affect, and shows the processor everything else as class files.
 */
final class GradleBuild {
  private final ProcessingEnvironment javac;
  private final Trees trees;

  /** The environment must be javac's own. */
  GradleBuild(ProcessingEnvironment javac) {
    this.javac = javac;
    this.trees = Trees.instance(javac);
  }

  /**
   * Returns the originating elements of a lexer's files. When a constant changes, Gradle recompiles
   * a type whose annotation names it, but not the lexers that read that annotation. So such a type
   * is an origin too, and a file of several origins makes Gradle recompile the whole source set.
   */
  Element[] origins(Declaration lexer) {
    LexerSpec spec = lexer.spec();
    Set<Element> types = new LinkedHashSet<>();
    Stream.of(
            spec.rules().stream().map(RuleSpec::site),
            spec.definitions().stream().map(LexerSpec.Definition::site),
            spec.inheritances().stream().map(LexerSpec.Inheritance::site))
        .flatMap(sites -> sites)
        .forEach(site -> types.add(topLevelType(site)));
    types.remove(topLevelType(lexer.site()));
    types.removeIf(type -> !mayNameForeignConstant(type));
    types.add(lexer.type());
    return types.toArray(Element[]::new);
  }

  private boolean mayNameForeignConstant(Element type) {
    TreePath source = trees.getPath(type);
    return source == null ? isInOwnOutput(type) : ForeignConstants.inAnnotationsOf(source, trees);
  }

  /**
   * Returns whether a top-level type comes from a dependency. Gradle sorts the members of such a
   * type before it looks for a change, so it does not notice a change in their order.
   */
  boolean isInOtherProject(Element topLevelType) {
    return trees.getPath(topLevelType) == null && !isInOwnOutput(topLevelType);
  }

  /**
   * Returns whether a finding can be suppressed and its site is in a class file. A class file keeps
   * no {@code SuppressWarnings}, so reporting it could fail a build that passes after a clean.
   */
  boolean mayBeSuppressed(Finding finding) {
    return finding.isSuppressible() && trees.getPath(topLevelType(finding.site())) == null;
  }

  private boolean isInOwnOutput(Element topLevelType) {
    String file = topLevelType.toString().replace('.', '/') + ".class";
    try {
      javac
          .getFiler()
          .getResource(StandardLocation.CLASS_OUTPUT, "", file)
          .openInputStream()
          .close();
      return true;
    } catch (IOException absent) {
      return false;
    }
  }

  private static Element topLevelType(Site site) {
    return ((ElementSite) site).topLevelType();
  }
}
