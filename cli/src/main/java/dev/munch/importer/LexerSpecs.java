package dev.munch.importer;

import static java.util.Objects.requireNonNull;

import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedRule;
import dev.munch.io.Location;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** An imported lexer as the processor would read it from the enum, with no compiler in between. */
final class LexerSpecs {
  /** The site of a part of the model. It records the warnings that it is asked to suppress. */
  final class Origin implements Site {
    private final Object part;

    private Origin(Object part) {
      this.part = part;
    }

    Object part() {
      return part;
    }

    Optional<Location> location() {
      if (part instanceof ImportedLexer.Definition definition) {
        return Optional.of(definition.location());
      }
      return part instanceof ImportedRule rule ? Optional.of(rule.location()) : Optional.empty();
    }

    @Override
    public boolean suppresses(String name) {
      String owner = part instanceof ImportedRule rule ? rule.kind() : "";
      suppressed.computeIfAbsent(owner, unused -> new TreeSet<>()).add(name);
      return suppresses;
    }
  }

  private final ImportedLexer lexer;
  private final Limits limits;
  private final boolean suppresses;
  private final Map<String, Integer> ordinals = new HashMap<>();
  private final Map<String, Set<String>> suppressed = new HashMap<>();

  LexerSpecs(ImportedLexer lexer, Limits limits, boolean suppresses) {
    this.suppresses = suppresses;
    this.lexer = lexer;
    this.limits = limits;
    lexer.kinds().forEach(kind -> ordinals.put(kind.name(), ordinals.size()));
  }

  /** Returns what the enum of a lexer declares, with its rules in the enum's order. */
  static LexerSpec ofEnum(CheckedLexer checked, boolean suppresses) {
    LexerSpecs specs = new LexerSpecs(checked.lexer(), checked.limits(), suppresses);
    return specs.withRules(
        IntStream.range(0, checked.priorities().size())
            .mapToObj(index -> specs.rule(index, checked.priorities().get(index)))
            .sorted((a, b) -> a.action().kind() - b.action().kind())
            .toList());
  }

  /** Returns the lexer with each rule at a priority below that of the one before. */
  LexerSpec lexerSpec() {
    return withRules(IntStream.range(0, lexer.rules().size()).mapToObj(i -> rule(i, -i)).toList());
  }

  /** Returns the names that were asked about, by name of the kind, or "" for the lexer. */
  Map<String, Set<String>> askedToSuppress() {
    return suppressed;
  }

  private LexerSpec withRules(List<RuleSpec> rules) {
    return new LexerSpec(
        rules,
        lexer.definitions().stream().map(each -> each.toSpec(new Origin(each))).toList(),
        lexer.inherits().stream()
            .map(each -> new LexerSpec.Inheritance(each.mode(), each.from(), new Origin(each)))
            .toList(),
        limits);
  }

  private RuleSpec rule(int index, int priority) {
    ImportedRule rule = lexer.rules().get(index);

    ImportedRule.Effect effect = rule.effect();

    int kind = requireNonNull(ordinals.get(rule.kind()), rule.kind());
    Action action = new Action(kind, effect.outcome(), effect.change(), effect.mode());
    return rule.patterns().toSpec(rule.kind(), priority, rule.modes(), action, new Origin(rule));
  }
}
