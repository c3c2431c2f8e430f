package dev.munch.processor;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.munch.processor.analysis.Ties;
import dev.munch.processor.analysis.UselessRules;
import dev.munch.processor.declaration.Declaration;
import dev.munch.processor.declaration.ElementSite;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import dev.munch.processor.unicode.Notation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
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
   * Warns where the order of two methods in another project decides a tie. Gradle sorts the members
   * of a dependency before it looks for a change, so it would not compile again.
   */
  List<Finding> tiesInOtherProjects(Declaration lexer, CompiledLexer compiled) {
    List<RuleSpec> rules = compiled.rules().rules().stream().map(Rule::spec).toList();
    List<Finding> findings = new ArrayList<>();
    Ties ties = null;
    for (int index = 0; index < rules.size(); index++) {
      RuleSpec loser = rules.get(index);
      Element type = topLevelType(loser.site());
      if (trees.getPath(type) != null || isInOwnOutput(type)) {
        continue;
      }
      if (ties == null) {
        ties = new Ties(compiled.subsets(), compiled.rules().modes().size());
      }
      ties.lostBy(index).stream()
          .filter(tie -> orderDecides(rules.get(tie.winner()), loser))
          .limit(1)
          .forEach(tie -> findings.add(tie(lexer, rules.get(tie.winner()), loser, tie.sample())));
    }
    return findings;
  }

  private static boolean orderDecides(RuleSpec winner, RuleSpec loser) {
    Element first = ((ElementSite) winner.site()).element();
    Element second = ((ElementSite) loser.site()).element();
    return winner.priority() == loser.priority()
        && winner.literal() == loser.literal()
        && !first.equals(second)
        && second.getEnclosingElement() instanceof TypeElement owner
        && owner.equals(first.getEnclosingElement());
  }

  private static Finding tie(Declaration lexer, RuleSpec winner, RuleSpec loser, String sample) {
    return Finding.warning(
        Finding.Warning.INHERITED_ORDER,
        lexer.site(),
        ("%s wins %s from %s only by coming first in %s. If that order changes, Gradle will not"
                + " generate the scanner again.")
            .formatted(
                winner.name(),
                Notation.quote(Notation.abbreviate(sample, 40)),
                loser.name(),
                ((ElementSite) loser.site()).element().getEnclosingElement()),
        "Give %s a priority above %s.".formatted(winner.name(), loser.priority()));
  }

  /**
   * Returns whether a finding could be suppressed at its site, and that is in a class file, which
   * keeps no {@code SuppressWarnings}. To report it would fail a build that passes after a clean.
   */
  boolean mayBeSuppressed(Finding finding) {
    return (!finding.isError() || finding.message().contains(UselessRules.UNREACHABLE))
        && trees.getPath(topLevelType(finding.site())) == null;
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
