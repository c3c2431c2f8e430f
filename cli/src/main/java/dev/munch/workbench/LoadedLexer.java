package dev.munch.workbench;

import dev.munch.importer.Specs;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.processor.LexerReader;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.pipeline.Matches;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.unicode.Notation;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A lexer from a file of Java, ANTLR or JFlex, with the tables that its scanner would have.
 *
 * @param channels by kind, its channel if the file is ANTLR's; else empty
 * @param notes what the file says beyond its rules, such as code
 */
record LoadedLexer(
    CompiledLexer compiled,
    List<String> kinds,
    int unmatchedKind,
    List<Integer> channels,
    List<String> notes,
    Matches matches) {

  static final String CLASS_PATH_HELP = "Where to find what a .java lexer refers to.";

  static LoadedLexer read(Path file, @Nullable String classPath) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    // The compiler takes no other case.
    if (file.toString().endsWith(".java")) {
      LexerReader.Found found = JavaLexers.read(file, classPath);
      return of(found.lexer(), found.kinds(), found.unmatchedKind(), List.of(), List.of());
    }
    if (!name.matches(".*\\.(g4|j?f?lex)")) {
      throw new BadInput(file + ": a lexer's name must end in .java, .g4 or .flex.");
    }
    Specs.Imported imported = Specs.read(file);
    List<ImportedLexer.Kind> kinds = imported.lexer().kinds();
    return of(
        CompiledLexer.compile(imported.spec()),
        kinds.stream().map(ImportedLexer.Kind::name).toList(),
        Matches.NONE,
        name.endsWith(".g4") ? kinds.stream().map(ImportedLexer.Kind::channel).toList() : List.of(),
        imported.lexer().notes().stream()
            .map(note -> Notation.visible(note.place() + ": " + note.text()))
            .toList());
  }

  static LoadedLexer of(
      CompiledLexer lexer,
      List<String> kinds,
      int unmatchedKind,
      List<Integer> channels,
      List<String> notes) {
    Matches matches = new Matches(lexer.rules(), lexer.minimal(), kinds, unmatchedKind);
    return new LoadedLexer(lexer, kinds, unmatchedKind, channels, notes, matches);
  }

  List<String> modes() {
    return compiled.rules().modes();
  }

  RuleSpec rule(int index) {
    return compiled.rules().rules().get(index).spec();
  }
}
