package dev.munch.importer.jflex;

import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.importer.model.DropIn;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Kind;
import dev.munch.importer.model.ImportedLexer.Role;
import dev.munch.importer.model.SourceText;
import dev.munch.io.BadInput;
import dev.munch.io.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a JFlex specification into a lexer in Munch's terms. */
public final class JFlexReader {
  private JFlexReader() {}

  /**
   * Reads a specification, and the files that it includes. Its code is left behind.
   *
   * @throws BadInput if JFlex would refuse it too
   */
  public static ImportedLexer read(Path file, SourceFiles files) {
    Spec spec = parse(file, files);
    Preamble preamble = new Preamble(spec);
    List<Clause> clauses = new ArrayList<>(spec.clauses());
    preamble.endRule().ifPresent(clauses::add);
    Translation out = new Translation(spec, clauses, false);
    for (Clause clause : out.ranked) {
      List<String> wins = out.empty.winsIn(clause);
      List<String> leadsOn =
          wins.stream().filter(state -> out.empty.leadsOn(clause, state)).toList();
      if (leadsOn.size() < wins.size()) {
        out.note(
            clause.location(),
            "an empty match that could repeat for ever. Such text is now unmatched.");
      }
      out.add(clause, leadsOn);
    }
    Kind end = new EndRules(clauses, out.states, out.kinds).addTo(out.rules, out.notes);
    out.notes.addAll(preamble.notes());
    out.notes.addAll(out.kinds.notes());
    return out.lexer(spec.className(), preamble.comment(), Stream.ofNullable(end).toList());
  }

  /**
   * Reads a specification with its code, for a class that takes the place of JFlex's.
   *
   * @throws BadInput if JFlex would refuse it too
   */
  public static DropIn dropIn(DropIn.Request request) {
    Spec spec = parse(request.file(), request.files());
    Preamble preamble = new Preamble(spec);
    UserCode code = new UserCode(spec, request.files());
    List<Clause> clauses = new ArrayList<>(spec.clauses());
    clauses.removeIf(clause -> clause.pattern() == null);
    if (spec.options().standalone()) {
      clauses.add(preamble.echoRule());
    }
    Translation out = new Translation(spec, clauses, true);
    // The class runs an empty match itself, when the scanner finds no other.
    out.ranked.forEach(clause -> out.add(clause, List.of()));
    Set<String> withRules = Set.copyOf(out.rules.stream().map(rule -> rule.kind()).toList());
    List<Kind> others = new ArrayList<>();
    out.ranked.stream()
        .map(clause -> out.kinds.of(clause.action()))
        .filter(kind -> !withRules.contains(kind))
        .distinct()
        .forEach(kind -> others.add(Kind.of(kind, "Matches only the empty string.")));
    Kind unmatched = new Kind(out.kinds.claim("UNMATCHED"), Role.UNMATCHED, 0, "");
    Kind end = new Kind(out.kinds.claim("END_OF_INPUT"), Role.END_OF_INPUT, 0, "");
    others.addAll(List.of(unmatched, end));
    out.notes.addAll(preamble.notesOnClass());
    out.notes.addAll(code.notes());

    String name = request.enumNameFor(spec.className());
    String declared = SourceText.packageOf(spec.userCode());
    String packageName = request.packageFor(declared);
    String source =
        new ClassWriter(spec, code, out)
            .write(declared.isEmpty() ? packageName : "", name, unmatched.name(), end.name());
    return new DropIn(
        out.lexer(name, preamble.comment(), others), packageName, spec.className(), source);
  }

  private static Spec parse(Path file, SourceFiles files) {
    return new SpecParser(new SpecScanner(file, files)).parse(file);
  }
}
