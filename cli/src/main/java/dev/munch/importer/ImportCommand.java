package dev.munch.importer;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.munch.importer.model.DropIn;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.importer.model.ImportedLexer.Note;
import dev.munch.importer.model.NameScope;
import dev.munch.io.BadInput;
import dev.munch.io.Location;
import dev.munch.io.OutputFile;
import dev.munch.io.SourceFiles;
import dev.munch.processor.unicode.Notation;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
      "Turns an ANTLR (.g4), JFlex (.flex) or JavaCC (.jj) lexer into a @Lexer enum.",
      "Exits with 1 if something was not carried over, and lists it."
    })
public final class ImportCommand implements Callable<Integer> {
  /** The description of the option {@code --lib}. */
  public static final String LIB_HELP = "A directory with grammars that a .g4 file imports.";

  private static final String NO_ANTLR_DROP_IN =
      """
      %s: an ANTLR lexer needs no drop-in class. Keep the grammar and ANTLR's build step,
      put dev.munch:munch-antlr on the processor path, and name the lexer that ANTLR generates:

        @dev.munch.Accelerate(QueryLexer.class)
        class Lexers {}

      Then use FastQueryLexer in place of QueryLexer. See docs/from-antlr.md.
      To turn the grammar into an enum instead, leave out --drop-in.""";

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
      description = "Writes no enum, but a class that takes the place of JFlex's or JavaCC's.")
  boolean dropIn;

  @Option(names = "--lib", paramLabel = "DIR", description = LIB_HELP)
  List<Path> libraries = new ArrayList<>();

  @Option(names = "--force", description = OutputFile.FORCE_HELP)
  boolean force;

  /** Returns the command before its arguments are filled in. */
  public ImportCommand() {}

  @Override
  public Integer call() {
    CommandLine command = requireNonNull(spec).commandLine();
    if (name != null && !isTypeName(name)) {
      throw new ParameterException(command, Notation.quote(name) + " cannot name a Java type.");
    }
    if (!packageName.isEmpty() && !SourceVersion.isName(packageName)) {
      throw new ParameterException(command, Notation.quote(packageName) + " is no package name.");
    }
    Generator generator = Generator.of(file).orElseThrow(this::unknownKind);
    if (dropIn && generator == Generator.ANTLR) {
      throw new BadInput(NO_ANTLR_DROP_IN.formatted(file));
    }
    if (!libraries.isEmpty() && generator != Generator.ANTLR) {
      throw new ParameterException(command, "--lib is for the imports of an ANTLR grammar.");
    }
    if (dropIn && name != null) {
      throw new ParameterException(
          command, "--drop-in writes no enum, and the file names the class. Leave out --name.");
    }
    if (dropIn && output == null) {
      throw new ParameterException(
          command, "--drop-in needs the root of the sources: give -o DIR.");
    }
    SourceFiles files = new SourceFiles(charset, libraries);
    PrintWriter out = command.getOut();
    List<Note> notes =
        Generator.refusingDeepNesting(
            file,
            () -> dropIn ? writeDropIn(generator, files, out) : writeEnum(generator, files, out));
    for (Note note : notes) {
      command
          .getErr()
          .println(Notation.visible(note.location() + ": not carried over: " + note.text()));
    }
    return notes.isEmpty() ? 0 : 1;
  }

  private List<Note> writeEnum(Generator generator, SourceFiles files, PrintWriter out) {
    CheckedLexer checked = CheckedLexer.of(generator.read(file, files));
    String java = new EnumWriter(checked, typeName(checked.lexer())).write(packageName);
    if (output == null) {
      out.print(java);
    } else {
      OutputFile.write(output, JavaText.encode(java, UTF_8), files.filesRead(), force);
      out.printf("To check it, and again after each edit: munch diff %s %s%n", file, output);
    }
    return checked.lexer().notes();
  }

  private List<Note> writeDropIn(Generator generator, SourceFiles files, PrintWriter out) {
    Path root = requireNonNull(output);
    if (Files.isRegularFile(root) || root.toString().endsWith(".java")) {
      throw new BadInput(new Location(root, 0), "with --drop-in, -o names a directory.");
    }
    DropIn result = generator.dropIn(new DropIn.Request(file, files, packageName));
    // The build reads the encoding that it gave the other tool, and any encoding reads ASCII.
    boolean isAscii = US_ASCII.newEncoder().canEncode(files.read(file) + result.source());
    Charset encoding = requireNonNullElse(charset, isAscii ? US_ASCII : UTF_8);
    Path written =
        root.resolve(result.packageName().replace('.', '/')).resolve(result.className() + ".java");
    OutputFile.write(written, JavaText.encode(result.source(), encoding), files.filesRead(), force);
    out.println("Wrote " + written);
    return result.notes();
  }

  private BadInput unknownKind() {
    return new BadInput(
        new Location(file, 0), "the name must end in " + Generator.usualExtensions() + ".");
  }

  private String typeName(ImportedLexer lexer) {
    if (name != null) {
      return name;
    }
    String outputName = output == null ? "" : String.valueOf(output.getFileName());
    String stem = outputName.endsWith(".java") ? outputName.replaceFirst("\\.java$", "") : "";
    String own = NameScope.ofConstants().claim(lexer.name());
    return isTypeName(stem) ? stem : isTypeName(own) ? own : own + "Token";
  }

  private static boolean isTypeName(String name) {
    return NameScope.ofConstants().claim(name).equals(name) && !NO_TYPE.contains(name);
  }
}
