package dev.munch.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.munch.importer.antlr.AntlrReader;
import dev.munch.importer.jflex.JFlexReader;
import dev.munch.importer.model.ImportException;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.Names;
import dev.munch.importer.model.Place;
import dev.munch.importer.model.SourceFiles;
import dev.munch.processor.unicode.Notation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code munch import}. */
@Command(
    name = "import",
    customSynopsis = "munch import [OPTIONS] FILE",
    description = {
      "Turns an ANTLR (.g4) or JFlex (.flex) lexer into a @Lexer enum.",
      "Exits with 1 if something was not carried over, and lists it."
    })
public final class ImportCommand implements Callable<Integer> {
  /** Identifiers that cannot name a type, or that would hide the package {@code dev.munch}. */
  private static final Set<String> NO_TYPE =
      Set.of("var", "yield", "record", "sealed", "permits", "dev", "java");

  /** By the extension of the file's name. */
  private static final Map<String, BiFunction<Path, SourceFiles, ImportedLexer>> READERS =
      Map.of(
          "g4", AntlrReader::read,
          "flex", JFlexReader::read,
          "jflex", JFlexReader::read,
          "lex", JFlexReader::read,
          "jlex", JFlexReader::read);

  @Spec @Nullable CommandSpec spec;

  @Parameters(paramLabel = "FILE", hidden = true)
  Path file = Path.of("");

  @Option(
      names = "--name",
      paramLabel = "T",
      description = "The enum's name. By default that of the output file, or else the lexer's own.")
  @Nullable String name;

  @Option(names = "--package", paramLabel = "P", description = "The enum's package.")
  String packageName = "";

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description =
          "The encoding of files read. By default their byte-order mark's, or else UTF-8.")
  @Nullable Charset charset;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "T.java",
      description = "Writes the enum to a file.")
  @Nullable Path output;

  /** Returns the command before its arguments are filled in. */
  public ImportCommand() {}

  /** Returns the enum for a lexer, with no package. */
  public static String toJava(ImportedLexer lexer, String name) {
    return new EnumWriter(Tuning.of(lexer), name).write("");
  }

  @Override
  public Integer call() {
    CommandLine command = requireNonNull(spec).commandLine();
    if (name != null && !isTypeName(name)) {
      throw new ParameterException(command, Notation.quote(name) + " cannot name a Java type.");
    }
    if (!packageName.isEmpty() && !SourceVersion.isName(packageName)) {
      throw new ParameterException(command, Notation.quote(packageName) + " is no package name.");
    }
    Tuning tuning;
    try {
      tuning = Tuning.of(read(file, new SourceFiles(charset)));
    } catch (StackOverflowError tooDeep) {
      // The other tools' parsers recurse without a limit.
      throw new ImportException(new Place(file, 0), "a rule is nested too deeply to import.");
    }
    List<Note> notes = tuning.lexer().notes();
    String java = new EnumWriter(tuning, typeName(tuning.lexer())).write(packageName);
    if (output == null) {
      command.getOut().print(java);
    } else {
      write(output, java);
    }
    for (Note note : notes) {
      command
          .getErr()
          .println(Notation.visible(note.place() + ": not carried over: " + note.text()));
    }
    return notes.isEmpty() ? 0 : 1;
  }

  private static ImportedLexer read(Path file, SourceFiles files) {
    String path = file.toString().toLowerCase(Locale.ROOT);
    BiFunction<Path, SourceFiles, ImportedLexer> reader =
        READERS.get(path.substring(path.lastIndexOf('.') + 1));
    if (reader == null) {
      throw new ImportException(
          new Place(file, 0), "the name must end in .g4 for ANTLR, or in .flex for JFlex.");
    }
    return reader.apply(file, files);
  }

  private String typeName(ImportedLexer lexer) {
    if (name != null) {
      return name;
    }
    String outputName = output == null ? "" : String.valueOf(output.getFileName());
    String stem = outputName.endsWith(".java") ? outputName.replaceFirst("\\.java$", "") : "";
    String own = Names.ofConstants().claim(lexer.name());
    return isTypeName(stem) ? stem : isTypeName(own) ? own : own + "Token";
  }

  private static boolean isTypeName(String name) {
    return Names.ofConstants().claim(name).equals(name) && !NO_TYPE.contains(name);
  }

  private void write(Path target, String java) {
    try {
      if (Files.exists(target) && Files.isSameFile(target, file)) {
        throw new ImportException(new Place(target, 0), "this is the input. Name another output.");
      }
      Files.write(target, java.getBytes(UTF_8));
    } catch (IOException e) {
      throw SourceFiles.failure(target, e);
    }
  }
}
