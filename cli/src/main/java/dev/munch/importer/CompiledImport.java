package dev.munch.importer;

import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.io.Location;
import dev.munch.io.SourceFiles;
import dev.munch.processor.analysis.Ties;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.RuleSpec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Another generator's lexer, compiled as the enum that {@code munch import} writes would be.
 *
 * @param lexer the lexer, without the rules that the processor refuses
 * @param compiled its automata
 * @param errors why those rules were refused
 * @param warnings all that the enum suppresses
 */
public record CompiledImport(
    ImportedLexer lexer, CompiledLexer compiled, List<Note> errors, List<Note> warnings) {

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

  private static List<Note> warnings(Path file, CheckedLexer checked, CompiledLexer compiled) {
    Set<Object> doubtful = losersToPredicates(checked.lexer(), compiled);
    List<Note> warnings = new ArrayList<>();
    for (Finding finding : compiled.findings()) {
      LexerSpecs.Origin origin = (LexerSpecs.Origin) finding.site();
      Location location = origin.location().orElse(new Location(file, 0));
      boolean isRefused =
          checked.refusals().stream().anyMatch(refusal -> refusal.location().equals(location));
      // The only errors that are left are those of rules that can never match.
      if (!isRefused && !(finding.isError() && doubtful.contains(origin))) {
        warnings.add(new Note(location, problem(finding)));
      }
    }
    return warnings.stream().distinct().sorted(Comparator.comparing(Note::location)).toList();
  }

  /** A predicate is imported as true. A rule that loses to one may still win where it is false. */
  private static Set<Object> losersToPredicates(ImportedLexer lexer, CompiledLexer compiled) {
    Set<Object> sites = new HashSet<>();
    if (!lexer.predicatedKinds().isEmpty()) {
      List<RuleSpec> rules = compiled.rules().rules().stream().map(rule -> rule.spec()).toList();
      Ties ties = new Ties(compiled.subsets(), compiled.rules().modes().size());
      for (int index = 0; index < rules.size(); index++) {
        if (ties.lostBy(index).stream()
            .anyMatch(tie -> lexer.predicatedKinds().contains(rules.get(tie.winner()).name()))) {
          sites.add(rules.get(index).site());
        }
      }
    }
    return sites;
  }

  /** Leaves out the remedy, which is in terms of annotations that the user's file does not have. */
  private static String problem(Finding finding) {
    List<String> lines = finding.message().lines().toList();
    boolean hasExcerpt = lines.size() > 2 && lines.get(2).matches(" *\\^+");
    return String.join("\n", lines.subList(0, hasExcerpt ? 3 : 1));
  }
}
