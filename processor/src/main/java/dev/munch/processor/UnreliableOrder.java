package dev.munch.processor;

import dev.munch.processor.analysis.Ties;
import dev.munch.processor.declaration.Compilers;
import dev.munch.processor.declaration.Declaration;
import dev.munch.processor.declaration.ElementSite;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a tie that declaration order decides, where the build does not guarantee that order.
 * Every compiler keeps the order of the members of a type that it reads from source.
 */
final class UnreliableOrder {
  private final Set<String> sources;
  private final boolean isEclipse;
  private final boolean hasTrees;
  private final @Nullable GradleBuild gradle;

  /** The sources are the names of the top-level types that are being compiled. */
  UnreliableOrder(
      ProcessingEnvironment environment, Set<String> sources, @Nullable GradleBuild gradle) {
    this.sources = sources;
    this.isEclipse = Compilers.isEclipse(environment);
    this.hasTrees = Compilers.javac(environment) != null;
    this.gradle = gradle;
  }

  /** Returns a warning for each rule that loses such a tie. */
  List<Finding> find(Declaration lexer, CompiledLexer compiled) {
    List<Finding> findings = new ArrayList<>();
    if (hasTrees && gradle == null) {
      return findings;
    }
    List<RuleSpec> rules = compiled.rules().rules().stream().map(Rule::spec).toList();
    Ties ties = null;
    for (int index = 0; index < rules.size(); index++) {
      RuleSpec loser = rules.get(index);
      if (isWithin(lexer, loser)) {
        continue;
      }
      if (ties == null) {
        ties = new Ties(compiled.subsets(), compiled.rules().modes().size());
      }
      for (Ties.Tie tie : ties.lostBy(index)) {
        RuleSpec winner = rules.get(tie.winner());
        String doubt = orderDecides(winner, loser) ? doubt(lexer, winner, loser) : null;
        if (doubt != null) {
          String sample = Notation.quote(tie.sample(), 40);
          findings.add(
              Finding.warning(
                  Finding.Warning.INHERITED_ORDER,
                  lexer.site(),
                  "%s wins %s from %s only by coming first%s"
                      .formatted(winner.name(), sample, loser.name(), doubt),
                  "Give the one that should win a priority above %s.".formatted(loser.priority())));
          break;
        }
      }
    }
    return findings;
  }

  private static boolean orderDecides(RuleSpec winner, RuleSpec loser) {
    return winner.priority() == loser.priority()
        && winner.literal() == loser.literal()
        && winner.isRecovery() == loser.isRecovery()
        && !site(winner).element().equals(site(loser).element());
  }

  /** Returns the rest of the warning, or null if the order of the two rules is certain. */
  private @Nullable String doubt(Declaration lexer, RuleSpec winner, RuleSpec loser) {
    Element owner = site(loser).element().getEnclosingElement();
    Element file = site(loser).topLevelType();
    if (owner != null
        && (owner.getKind().isClass() || owner.getKind().isInterface())
        && owner.equals(site(winner).element().getEnclosingElement())) {
      if (gradle != null && gradle.isInOtherProject(file)) {
        return " in %s. If that order changes, Gradle will not generate the scanner again."
            .formatted(owner);
      }
      if (isEclipse && !sources.contains(file.toString())) {
        return " in %s. Eclipse's compiler may not keep the order of a class file's members."
            .formatted(owner);
      }
    }
    // With javac's syntax trees, the subtypes have been put in source order.
    return !hasTrees
            && lexer.form() == Declaration.Form.RECORDS
            && !isWithin(lexer, winner)
            && !subtype(winner).equals(subtype(loser))
        ? ". This compiler may not keep the order of a sealed interface's subtypes."
        : null;
  }

  /** Returns whether a rule is written in the lexer's own top-level type. */
  private static boolean isWithin(Declaration lexer, RuleSpec rule) {
    return site(rule).topLevelType().equals(((ElementSite) lexer.site()).topLevelType());
  }

  /** Returns the record or the enum that declares a rule of a sealed lexer. */
  private static Element subtype(RuleSpec rule) {
    Element element = site(rule).element();
    Element owner = element.getEnclosingElement();
    return element.getKind().isClass() || owner == null ? element : owner;
  }

  private static ElementSite site(RuleSpec rule) {
    return (ElementSite) rule.site();
  }
}
