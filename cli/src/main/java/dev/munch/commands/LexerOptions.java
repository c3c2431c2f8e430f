package dev.munch.commands;

import dev.munch.importer.CompiledImport;
import dev.munch.importer.Generator;
import dev.munch.importer.ImportCommand;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.io.BadInput;
import dev.munch.io.Location;
import dev.munch.io.SourceFiles;
import dev.munch.processor.pipeline.Matches;
import dev.munch.processor.unicode.Notation;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a lexer's file, and the reading itself. */
final class LexerOptions {
  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description = "Where to find what a .java lexer refers to.")
  @Nullable String classPath;

  @Option(names = "--lib", paramLabel = "DIR", description = ImportCommand.LIB_HELP)
  List<Path> libraries = new ArrayList<>();

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description = "The encoding of any input text, and of a lexer that is not UTF-8.")
  @Nullable Charset charset;

  /** Tries UTF-8 first, since {@code --charset} is mostly meant for the input and not the lexer. */
  LexerFile read(Path file) {
    try {
      return read(file, new SourceFiles(null, libraries));
    } catch (BadInput.WrongEncoding notUtf8) {
      if (charset == null) {
        throw notUtf8;
      }
      return read(file, new SourceFiles(charset, libraries));
    }
  }

  private LexerFile read(Path file, SourceFiles files) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".java")) {
      return JavaLexers.read(file, files, classPath);
    }
    Generator generator = Generator.of(file).orElseThrow(() -> unknownKind(file));
    CompiledImport result = CompiledImport.of(generator, file, files);
    List<ImportedLexer.Kind> kinds = result.lexer().kinds();
    LoadedLexer lexer =
        LoadedLexer.of(
            result.compiled(),
            kinds.stream().map(ImportedLexer.Kind::name).toList(),
            Matches.NONE,
            generator == Generator.ANTLR
                ? kinds.stream().map(ImportedLexer.Kind::channel).toList()
                : List.of(),
            describe(result.lexer().notes(), ""));
    return new LexerFile(
        file,
        List.of(lexer),
        describe(result.errors(), "error: "),
        describe(result.warnings(), "warning: "));
  }

  private static List<String> describe(List<Note> notes, String severity) {
    return notes.stream()
        .map(note -> note.location() + ": " + severity + note.text())
        .map(text -> text.lines().map(Notation::visible).collect(Collectors.joining("\n")))
        .toList();
  }

  private static BadInput unknownKind(Path file) {
    return file.toString().startsWith("--")
        ? new BadInput("There is no option " + file + ". See --help.")
        : new BadInput(
            new Location(file, 0),
            "a lexer's name must end in .java, " + Generator.usualExtensions() + ".");
  }
}
