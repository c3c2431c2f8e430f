package dev.munch.importer;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.munch.importer.antlr.AntlrReader;
import dev.munch.importer.jflex.JFlexReader;
import dev.munch.importer.model.DropIn;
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
import java.util.Set;
import java.util.concurrent.Callable;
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
      paramLabel = "PATH",
      description = "The enum's file, or with --drop-in the root directory of the sources.")
  @Nullable Path output;

  @Option(
      names = "--drop-in",
      description = "Also writes a class that takes the place of the one the other tool generates.")
  boolean dropIn;

  /** The file of the enum, once there is one. */
  private @Nullable Path written;

  /** Returns the command before its arguments are filled in. */
  public ImportCommand() {}

  /** Returns the enum for a lexer, with no package. */
  public static String toJava(ImportedLexer lexer, String name) {
    return new EnumWriter(Tuning.of(lexer), name, false).write("");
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
    if (dropIn && isAntlr(file)) {
      throw new ImportException(
          new Place(file, 0), "an ANTLR lexer needs no drop-in class. Use @Accelerate.");
    }
    if (dropIn && output == null) {
      throw new ParameterException(command, "--drop-in writes two files: give -o DIR.");
    }
    List<Note> notes;
    try {
      notes = dropIn ? writeDropIn(requireNonNull(output), command) : writeEnum(command);
    } catch (StackOverflowError tooDeep) {
      // The other tools' parsers recurse without a limit.
      throw new ImportException(new Place(file, 0), "a rule is nested too deeply to import.");
    }
    for (Note note : notes) {
      command
          .getErr()
          .println(Notation.visible(note.place() + ": not carried over: " + note.text()));
    }
    if (output != null) {
      String check =
          dropIn
              ? "To check it, run your own tests. To see the tokens of its rules: munch tokens %2$s FILE"
              : "To check it, and again after each edit: munch diff %s %s";
      command.getOut().println(check.formatted(file, written));
    }
    return notes.isEmpty() ? 0 : 1;
  }

  private List<Note> writeEnum(CommandLine command) {
    Tuning tuning = Tuning.of(read(file, new SourceFiles(charset)));
    String java = new EnumWriter(tuning, typeName(tuning.lexer()), false).write(packageName);
    if (output == null) {
      command.getOut().print(java);
    } else {
      write(output, java, UTF_8);
      written = output;
    }
    return tuning.lexer().notes();
  }

  private List<Note> writeDropIn(Path root, CommandLine command) {
    if (Files.isRegularFile(root) || root.toString().endsWith(".java")) {
      throw new ImportException(new Place(root, 0), "with --drop-in, -o names a directory.");
    }
    SourceFiles files = new SourceFiles(charset);
    DropIn.Request request = new DropIn.Request(file, files, packageName, name);
    DropIn result = JFlexReader.dropIn(request);
    Tuning tuning = Tuning.of(result.rules());
    String enumName = result.rules().name();
    String rules = new EnumWriter(tuning, enumName, true).write(result.packageName());
    // The build reads the encoding that it gave the other tool, and any encoding reads ASCII.
    boolean isAscii = US_ASCII.newEncoder().canEncode(files.read(file) + result.source());
    Charset encoding = requireNonNullElse(charset, isAscii ? US_ASCII : UTF_8);
    Path directory = root.resolve(result.packageName().replace('.', '/'));
    try {
      Files.createDirectories(directory);
    } catch (IOException e) {
      throw SourceFiles.failure(directory, e);
    }
    Path classFile = directory.resolve(result.className() + ".java");
    Path enumFile = directory.resolve(enumName + ".java");
    write(classFile, result.source(), encoding);
    write(enumFile, rules, encoding);
    written = enumFile;
    command.getOut().printf("Wrote %s%nWrote %s%n", classFile, enumFile);
    return tuning.lexer().notes();
  }

  static ImportedLexer read(Path file, SourceFiles files) {
    return isAntlr(file) ? AntlrReader.read(file, files) : JFlexReader.read(file, files);
  }

  private static boolean isAntlr(Path file) {
    String path = file.toString().toLowerCase(Locale.ROOT);
    return switch (path.substring(path.lastIndexOf('.') + 1)) {
      case "g4" -> true;
      case "flex", "jflex", "lex", "jlex" -> false;
      default ->
          throw new ImportException(
              new Place(file, 0), "the name must end in .g4 for ANTLR, or in .flex for JFlex.");
    };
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

  private void write(Path target, String java, Charset encoding) {
    try {
      if (Files.exists(target) && Files.isSameFile(target, file)) {
        throw new ImportException(new Place(target, 0), "this is the input. Name another output.");
      }
      Files.write(target, JavaText.encode(java, encoding));
    } catch (IOException e) {
      throw SourceFiles.failure(target, e);
    }
  }
}
