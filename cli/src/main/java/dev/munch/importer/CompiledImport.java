package dev.munch.importer;

import static java.util.stream.Collectors.toSet;

import dev.munch.importer.LexerSpecs.Origin;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.ImportedRule;
import dev.munch.io.Location;
import dev.munch.io.SourceFiles;
import dev.munch.processor.analysis.Ties;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Another generator's lexer, compiled as the enum that {@code munch import} writes would be.
 *
 * @param lexer the lexer, without the rules that the processor refuses
 * @param compiled its automata
 * @param errors why those rules were refused
 * @param warnings what the enum suppresses, as far as it is true of the user's file
 */
public record CompiledImport(
    ImportedLexer lexer, CompiledLexer compiled, List<Note> errors, List<Note> warnings) {

  /** Identifies a rule of the user's file, which may have become several of Munch's. */
  private record SourceRule(String kind, Optional<Location> location) {
    static SourceRule of(Origin origin) {
      return new SourceRule(
          origin.part() instanceof ImportedRule rule ? rule.kind() : "", origin.location());
    }
  }

  /** Reads and compiles a file of a generator's. */
  public static CompiledImport of(Generator generator, Path file, SourceFiles files) {
    return Generator.refusingDeepNesting(
        file,
        () -> {
          CheckedLexer checked = CheckedLexer.of(generator.read(file, files));
          CompiledLexer compiled =
              CompiledLexer.compile(LexerSpecs.ofEnum(checked, /* suppresses= */ false));
          return new CompiledImport(
              checked.lexer(), compiled, checked.refusals(), warnings(file, checked, compiled));
        });
  }

  /** Keeps the findings that are true of the user's file, and not only of its translation. */
  private static List<Note> warnings(Path file, CheckedLexer checked, CompiledLexer compiled) {
    Set<SourceRule> mayMatch = rulesThatMayMatch(checked.lexer(), compiled);
    List<Note> warnings = new ArrayList<>();
    for (Finding finding : compiled.findings()) {
      Origin origin = (Origin) finding.site();
      Location location = origin.location().orElse(new Location(file, 0));
      SourceRule rule = SourceRule.of(origin);
      // The only errors that are left say that a rule can never match. A definition looks unused
      // if the translation has written it out. A rule without a line only declares modes.
      boolean mayBeFalse =
          (finding.isError() && (mayMatch.contains(rule) || location.line() == 0))
              || finding.warning() == Finding.Warning.UNUSED_DEFINITION
              || checked.lexer().inexactKinds().contains(rule.kind)
              || checked.refusals().stream().anyMatch(note -> note.location().equals(location));
      if (!mayBeFalse) {
        warnings.add(new Note(location, problem(finding)));
      }
    }
    return warnings.stream().distinct().sorted(Comparator.comparing(Note::location)).toList();
  }

  /**
   * A rule may match if any of those that it became does. It also may if it loses to a rule that is
   * not translated exactly.
   */
  private static Set<SourceRule> rulesThatMayMatch(ImportedLexer lexer, CompiledLexer compiled) {
    Set<Site> losers =
        compiled.findings().stream().filter(Finding::isError).map(Finding::site).collect(toSet());
    List<RuleSpec> rules = compiled.rules().rules().stream().map(rule -> rule.spec()).toList();
    Ties ties = new Ties(compiled.subsets(), compiled.rules().modes().size());
    Set<SourceRule> mayMatch = new HashSet<>();
    for (int index = 0; index < rules.size(); index++) {
      Site site = rules.get(index).site();
      if (!losers.contains(site)
          || ties.lostBy(index).stream()
              .anyMatch(tie -> lexer.inexactKinds().contains(rules.get(tie.winner()).name()))) {
        mayMatch.add(SourceRule.of((Origin) site));
      }
    }
    return mayMatch;
  }

  /** Leaves out the remedy, which is in terms of annotations that the user's file does not have. */
  private static String problem(Finding finding) {
    List<String> lines = finding.message().lines().toList();
    boolean hasExcerpt = lines.size() > 2 && lines.get(2).matches(" *\\^+");
    return String.join("\n", lines.subList(0, hasExcerpt ? 3 : 1));
  }
}
