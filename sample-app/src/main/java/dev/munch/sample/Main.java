package dev.munch.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.munch.LexException;
import dev.munch.Lexeme;
import dev.munch.sample.editor.EditorWindow;
import dev.munch.sample.editor.TextFile;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of {@code munch-sample.jar}. */
@Command(
    name = "munch-sample",
    description =
        "Runs the sample lexers. Exits with 1 on bad input, and 2 on bad usage or a failed write.",
    scope = CommandLine.ScopeType.INHERIT)
public final class Main {
  private static final String CHARSET_HELP =
      "The files' encoding. By default their byte-order mark's, or else UTF-8.";
  private static final String LANGUAGE_HELP =
      "java, json, python, template or words. By default the file's extension.";

  private final PrintWriter out;
  private final PrintWriter err;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  private Main(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  /** Runs a command, and writes UTF-8 whatever the locale. */
  public static void main(String[] args) {
    System.exit(
        run(
            new PrintWriter(System.out, false, UTF_8),
            new PrintWriter(System.err, false, UTF_8),
            args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commands =
        new CommandLine(new Main(out, err))
            .registerConverter(Charset.class, Main::charset)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setOut(out)
            .setErr(err);
    // An expression may start with a minus sign.
    requireNonNull(commands.getSubcommands().get("calc"))
        .setUnmatchedOptionsArePositionalParams(true);
    int exitCode = commands.execute(args);
    if (out.checkError()) {
      err.println("Cannot write to standard output.");
      exitCode = 2;
    }
    err.flush();
    return exitCode;
  }

  @Command(description = "Prints each token of some files, with its place.")
  int tokens(
      @Option(names = "--charset", paramLabel = "NAME", description = CHARSET_HELP)
          @Nullable Charset charset,
      @Option(names = "--language", paramLabel = "NAME", description = LANGUAGE_HELP)
          @Nullable Language language,
      @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files to scan.")
          List<Path> files) {
    FileScan scan = new FileScan(charset, out, err);
    for (Path file : files) {
      String prefix = files.size() > 1 ? file + ":" : "";
      choose(language, file, scan)
          .ifPresent(
              chosen -> scan.scan(file, chosen, token -> out.println(prefix + describe(token))));
    }
    return scan.exitCode();
  }

  @Command(description = "Opens a file in an editor that colours it as you type.")
  int edit(
      @Option(names = "--charset", paramLabel = "NAME", description = CHARSET_HELP)
          @Nullable Charset charset,
      @Option(names = "--language", paramLabel = "NAME", description = LANGUAGE_HELP)
          @Nullable Language language,
      @Parameters(paramLabel = "FILE", description = "The file to edit.") Path file) {
    FileScan scan = new FileScan(charset, out, err);
    try {
      Optional<Language> chosen = choose(language, file, scan);
      if (chosen.isPresent()) {
        TextFile text = TextFile.read(file, charset);
        // Fails here, and not on Swing's thread, if there is no screen.
        GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        EditorWindow.edit(text, chosen.get().newDocument());
      }
    } catch (IOException e) {
      scan.report(file, e);
    } catch (HeadlessException | AWTError noScreen) {
      scan.report("The editor needs a display, and cannot open one.");
    }
    return scan.exitCode();
  }

  @Command(
      description = "Counts the tokens of the Java, JSON, Python and template files in a tree.")
  int stats(
      @Option(names = "--charset", paramLabel = "NAME", description = CHARSET_HELP)
          @Nullable Charset charset,
      @Parameters(paramLabel = "DIR", description = "The root of the source tree.")
          Path directory) {
    FileScan scan = new FileScan(charset, out, err);
    TokenStatistics.of(directory, scan).ifPresent(statistics -> statistics.print(out));
    return scan.exitCode();
  }

  @Command(description = "Reports every syntax error in some files of Lua 5.4.")
  int lua(
      @Option(names = "--charset", paramLabel = "NAME", description = CHARSET_HELP)
          @Nullable Charset charset,
      @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files to check.")
          List<Path> files) {
    FileScan scan = new FileScan(charset, out, err);
    files.forEach(scan::checkLua);
    return scan.exitCode();
  }

  @Command(description = "Evaluates an expression of numbers, + - * / and parentheses.")
  int calc(
      @Parameters(arity = "1..*", paramLabel = "EXPR", description = "Such as \"2 * (3 + 4)\".")
          List<String> words) {
    try {
      out.println(
          Calculator.evaluate(String.join(" ", words)).stripTrailingZeros().toPlainString());
      return 0;
    } catch (LexException e) {
      err.println(e.getMessage());
      return 1;
    }
  }

  private static Optional<Language> choose(@Nullable Language given, Path file, FileScan scan) {
    Optional<Language> language = given != null ? Optional.of(given) : Language.of(file);
    if (language.isEmpty()) {
      scan.report(file + ": the extension is not .java, .json, .py or .template; give --language.");
    }
    return language;
  }

  /** One line for each token, whatever its text holds. */
  private static String describe(Lexeme<?> token) {
    String text = token.text().replace("\r", "\\r").replace("\n", "\\n").replace("\t", "\\t");
    return token.line() + ":" + token.column() + "\t" + token.kind() + "\t" + text;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new CommandLine.TypeConversionException(
          "there is no charset '" + name + "'; try UTF-8, UTF-16LE or windows-1252");
    }
  }
}
