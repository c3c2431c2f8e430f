package dev.munch.importer;

import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.Rule;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What an imported lexer needs beyond its rules, to keep their order and to compile quietly.
 *
 * @param priorities by index of the rule
 * @param suppressed the warnings to suppress, by name of the kind, or "" for the lexer
 * @param maxStates the limit to declare, or 0 for the default
 * @param faults what the processor would still refuse
 */
record Tuning(
    List<Integer> priorities,
    Map<String, Set<String>> suppressed,
    int maxStates,
    List<ImportedLexer.Note> faults) {

  /** Gives each rule a priority below that of the one before. */
  static Tuning of(ImportedLexer lexer) {
    List<Rule> rules = lexer.rules();
    return new Tuning(
        java.util.stream.IntStream.range(0, rules.size()).mapToObj(i -> -i).toList(),
        Map.of("", Set.of("munch:unreachable")),
        0,
        List.of());
  }
}
