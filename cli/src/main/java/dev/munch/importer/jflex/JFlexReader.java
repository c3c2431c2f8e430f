package dev.munch.importer.jflex;

import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.importer.model.DropIn;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.JavaCode;
import dev.munch.io.BadInput;
import dev.munch.io.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns a JFlex specification into a lexer in Munch's terms. */
public final class JFlexReader {
  private JFlexReader() {}

  /**
   * Reads a specification, and the files that it includes. Its code is left behind.
   *
   * @throws BadInput if JFlex would refuse it too
   */
  public static ImportedLexer read(Path file, SourceFiles files) {
    return new Translation(parse(file, files)).lexer();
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
      clauses.add(preamble.standaloneRule());
    }
    Macros macros = new Macros(spec);
    List<Note> notes = new ArrayList<>(Contexts.check(clauses, macros));
    notes.addAll(preamble.notesOnClass());
    notes.addAll(code.notes());
    notes.sort(Comparator.comparing(Note::location));

    String declared = JavaCode.of(spec.userCode()).packageName();
    String packageName = request.packageFor(declared);
    String source =
        new ClassWriter(spec, code)
            .write(declared.isEmpty() ? packageName : "", new ClassTables(spec, clauses, macros));
    return new DropIn(packageName, spec.className(), source, notes);
  }

  private static Spec parse(Path file, SourceFiles files) {
    return new SpecParser(new SpecScanner(file, files)).parse(file);
  }
}
