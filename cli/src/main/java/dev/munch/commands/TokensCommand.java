package dev.munch.commands;

import static dev.munch.processor.unicode.Notation.quote;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.munch.io.BadInput;
import dev.munch.io.Location;
import dev.munch.processor.pipeline.Matches;
import dev.munch.processor.unicode.Notation;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code munch tokens}. */
@Command(
    name = "tokens",
    customSynopsis = "munch tokens [OPTIONS] LEXER [FILE...]",
    description = {
      "Scans the files, or standard input, with a lexer.",
      "Exits with 1 if some text is no token, or a pushed mode is still open at the end."
    })
public final class TokensCommand implements Callable<Integer> {
  private static final int MAX_OPEN_MODES = 5;

  @Spec @Nullable CommandSpec spec;

  @Parameters(index = "0", paramLabel = "LEXER", hidden = true)
  Path lexerFile = Path.of("");

  @Parameters(index = "1..*", paramLabel = "FILE", hidden = true)
  List<Path> files = new ArrayList<>();

  @Option(names = "--why", description = "Adds the rules that lost, and why.")
  boolean why;

  @Option(names = "--skipped", description = "Also shows the matches that are skipped.")
  boolean skipped;

  @Option(names = "--json", description = "Writes one object a line.")
  boolean json;

  @Option(names = "--mode", paramLabel = "NAME", description = "The mode to start in.")
  @Nullable String mode;

  @Mixin LexerOptions options = new LexerOptions();

  private boolean faulty;

  TokensCommand() {}

  @Override
  public Integer call() {
    for (Path file : files) {
      if (file.toString().startsWith("--") && !Files.exists(file)) {
        throw new BadInput("There is no option " + file + ". See --help.");
      }
    }
    LexerFile source = options.read(lexerFile);
    LoadedLexer lexer = source.lexer();
    int start = mode == null ? 0 : lexer.modes().indexOf(mode);
    if (start < 0) {
      throw new BadInput(
          "There is no mode " + mode + ". The modes are " + String.join(", ", lexer.modes()) + ".");
    }
    lexer.notes().forEach(note -> err().println("warning: left out: " + note));
    source.warnings().forEach(err()::println);
    err().flush();
    for (Path file : files.isEmpty() ? List.of(Path.of("-")) : files) {
      scan(lexer, start, file);
    }
    return faulty ? 1 : 0;
  }

  private void scan(LoadedLexer lexer, int start, Path file) {
    boolean isStandard = file.toString().equals("-");
    Matches matches = lexer.matches();
    int line = 1;
    try (InputStream in = flushing(isStandard ? System.in : Files.newInputStream(file))) {
      matches.reset(in, options.charset, isStandard ? null : file.toString(), start);
      Reasons explainer = new Reasons(lexer);
      while (matches.next()) {
        line = matches.line();
        if (skipped || !matches.isSkipped()) {
          show(lexer, matches, file, why ? explainer.explain(matches) : List.of());
        }
      }
      matches.openModes(MAX_OPEN_MODES).forEach(message -> report(message, List.of()));
    } catch (IOException e) {
      throw BadInput.of(file, e);
    } catch (UncheckedIOException e) {
      throw BadInput.of(file, requireNonNull(e.getCause()));
    } catch (OutOfMemoryError e) {
      // This lets go of the token's text.
      matches.reset("", start);
      throw new BadInput(
          new Location(isStandard ? Path.of("standard input") : file, line),
          "the next token is too large for Java's heap."
              + " Look for a missing closer, or give Java a larger heap with -Xmx.");
    }
  }

  private void show(LoadedLexer lexer, Matches match, Path file, List<String> reasons) {
    boolean isToken = match.kind() != Matches.NONE || match.isSkipped();
    if (isToken) {
      String kind = match.kind() == Matches.NONE ? null : lexer.kinds().get(match.kind());
      String name = files.size() > 1 ? file.toString() : null;
      out().print(json ? asJson(match, kind, name, reasons) : asLine(match, kind, name));
    }
    List<String> lines = json && isToken ? List.of() : reasons;
    String error = match.error();
    if (error == null) {
      lines.forEach(reason -> out().print("\t" + reason + "\n"));
    } else if (match.errorMode() == 0) {
      report(error, lines);
    } else {
      // The runtime's messages are for end users, who do not know the modes.
      String inMode = " (in mode " + lexer.modes().get(match.errorMode()) + ")";
      report(error.replaceFirst("(?md)$", Matcher.quoteReplacement(inMode)), lines);
    }
  }

  private void report(String error, List<String> reasons) {
    faulty = true;
    out().flush();
    err().println(error);
    reasons.forEach(reason -> err().print("\t" + reason + "\n"));
    err().flush();
  }

  private static String asLine(Matches match, @Nullable String kind, @Nullable String file) {
    String where = (file == null ? "" : file + ":") + match.line() + ":" + match.column();
    String text = Notation.visible(match.text().replace("\\", "\\\\"));
    return where + "\t" + (kind == null ? "(skipped)" : kind) + "\t" + text + "\n";
  }

  /** Java's escapes, as far as {@code quote} writes them, are JSON's. */
  private String asJson(
      Matches match, @Nullable String kind, @Nullable String file, List<String> reasons) {
    return (file == null ? "{" : "{\"file\":" + quote(file) + ",")
        + ("\"line\":" + match.line() + ",\"column\":" + match.column())
        + (",\"start\":" + match.start() + ",\"end\":" + match.end())
        + (",\"kind\":"
            + (kind == null ? "null" : quote(kind))
            + ",\"text\":"
            + quote(match.text()))
        + (why
            ? reasons.stream().map(Notation::quote).collect(joining(",", ",\"why\":[", "]"))
            : "")
        + "}\n";
  }

  /** Shows what there is before each read, which may block. */
  private InputStream flushing(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        out().flush();
        return super.read(buffer, offset, length);
      }
    };
  }

  private PrintWriter out() {
    return requireNonNull(spec).commandLine().getOut();
  }

  private PrintWriter err() {
    return requireNonNull(spec).commandLine().getErr();
  }
}
