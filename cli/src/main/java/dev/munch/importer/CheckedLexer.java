package dev.munch.importer;

import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Kind;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.ImportedRule;
import dev.munch.io.Location;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.regex.Expr;
import dev.munch.processor.regex.RegexPrinter;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.unicode.Notation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An imported lexer made fit for the processor, by running the processor's stages on it.
 *
 * @param lexer without what the processor refuses, and with all notes in order of location
 * @param limits what the enum must declare
 * @param priorities by index of the rule
 * @param suppressed the warnings to suppress, by name of the kind, or "" for the lexer
 * @param refusals the processor's errors, for each of which a rule or a definition was left out
 */
record CheckedLexer(
    ImportedLexer lexer,
    Limits limits,
    List<Integer> priorities,
    Map<String, Set<String>> suppressed,
    List<Note> refusals) {
  private static final Limits RAISED = new Limits(4 * Limits.DEFAULT.maxStates());

  /**
   * Suppresses each warning, since the original works. Leaves out each faulty rule, with a note.
   */
  static CheckedLexer of(ImportedLexer imported) {
    ImportedLexer lexer = LongRegexes.split(imported);
    Limits limits = Limits.DEFAULT;
    List<Note> refusals = new ArrayList<>();
    while (true) {
      LexerSpecs specs = new LexerSpecs(lexer, limits, /* suppresses= */ true);
      CompiledLexer compiled = CompiledLexer.compile(specs.lexerSpec());
      List<Finding> errors = compiled.findings().stream().filter(Finding::isError).toList();
      if (errors.isEmpty()) {
        // A site records each warning that it is asked about, and the enum suppresses those.
        for (Finding finding : compiled.findings()) {
          if (finding.warning() != null) {
            finding.site().suppresses(finding.warning().suppressionName());
          }
        }
        return new CheckedLexer(
            without(lexer, List.of()),
            limits,
            Priorities.of(compiled),
            specs.askedToSuppress(),
            refusals);
      }
      if (!limits.equals(RAISED) && errors.stream().anyMatch(CheckedLexer::needsOnlyTime)) {
        limits = RAISED;
      } else {
        for (Finding error : errors) {
          refusals.add(new Note(location(error, lexer), problem(error)));
        }
        lexer = without(lexer, errors);
      }
    }
  }

  /** Too many states or cells are mostly a blow-up, which a higher limit would only prolong. */
  private static boolean needsOnlyTime(Finding error) {
    return error.message().contains("takes more work to build");
  }

  private static ImportedLexer without(ImportedLexer lexer, List<Finding> errors) {
    Set<Object> faulty = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Note> notes = new ArrayList<>(lexer.notes());
    List<Kind> kinds = new ArrayList<>(lexer.kinds());
    for (Finding error : errors) {
      Object part = ((LexerSpecs.Origin) error.site()).part();
      String problem = problem(error);
      Location location = location(error, lexer);
      faulty.add(part);
      if (part instanceof ImportedRule rule) {
        notes.add(new Note(location, "a rule that Munch refuses. " + problem));
        kinds.replaceAll(
            kind -> kind.name().equals(rule.kind()) ? mention(kind, rule, problem) : kind);
      } else if (part instanceof ImportedLexer.Definition) {
        notes.add(new Note(location, "a definition that Munch refuses. " + problem));
      } else {
        notes.add(new Note(location, "the rules that one mode takes from another. " + problem));
      }
    }
    return new ImportedLexer(
        lexer.name(),
        lexer.comment(),
        lexer.definitions().stream().filter(each -> !faulty.contains(each)).toList(),
        lexer.inherits().stream().filter(each -> !faulty.contains(each)).toList(),
        kinds,
        rulesWithout(lexer.rules(), faulty),
        notes.stream().distinct().sorted(Comparator.comparing(Note::location)).toList(),
        lexer.inexactKinds());
  }

  private static String problem(Finding error) {
    return error.message().lines().findFirst().orElseThrow();
  }

  private static Location location(Finding error, ImportedLexer lexer) {
    Path file = lexer.rules().isEmpty() ? Path.of("") : lexer.rules().get(0).location().file();
    return ((LexerSpecs.Origin) error.site()).location().orElse(new Location(file, 1));
  }

  /** A mode's last rule stays as one that never matches, since others may name the mode. */
  private static List<ImportedRule> rulesWithout(List<ImportedRule> rules, Set<Object> faulty) {
    Set<String> modes = new HashSet<>(Set.of(ImportedRule.DEFAULT_MODE, "*"));
    rules.stream()
        .filter(each -> !faulty.contains(each))
        .forEach(each -> modes.addAll(each.modes()));
    List<ImportedRule> kept = new ArrayList<>();
    for (ImportedRule rule : rules) {
      if (!faulty.contains(rule)) {
        kept.add(rule);
      } else if (modes.addAll(rule.modes()) && !rule.patterns().value().equals(Expr.NOTHING)) {
        ImportedRule.Patterns never = ImportedRule.Patterns.of(Expr.NOTHING);
        kept.add(
            new ImportedRule(
                rule.kind(), never, ImportedRule.Effect.TOKEN, rule.modes(), "", rule.location()));
      }
    }
    return kept;
  }

  private static Kind mention(Kind kind, ImportedRule rule, String problem) {
    String regex = Notation.abbreviate(RegexPrinter.print(rule.patterns().value()), 1000);
    String comment =
        String.join("\n", kind.comment(), rule.comment(), "Left out: " + regex, problem);
    return new Kind(
        kind.name(), kind.isEndOfInput(), kind.channel(), comment.replaceAll("\n+", "\n").strip());
  }
}
