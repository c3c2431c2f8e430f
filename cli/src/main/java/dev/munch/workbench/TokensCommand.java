package dev.munch.workbench;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.munch.processor.pipeline.Matches;
import dev.munch.processor.unicode.Notation;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code munch tokens}. */
@Command(
    name = "tokens",
    customSynopsis = "munch tokens [OPTIONS] LEXER [FILE...]",
    description = {
      "Scans the files, or standard input, with a .java, .g4 or .flex lexer.",
      "Exits with 1 if some text is no token."
    })
final class TokensCommand implements Callable<Integer> {
  /** Ends the scan once nobody reads its output. */
  private static final class OutputClosed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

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

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description = "The encoding of the input. By default its byte-order mark's, or else UTF-8.")
  @Nullable Charset charset;

  @Option(names = "--class-path", paramLabel = "PATH", description = LoadedLexer.CLASS_PATH_HELP)
  @Nullable String classPath;

  private boolean faulty;

  @Override
  public Integer call() {
    for (Path file : files) {
      if (file.toString().startsWith("--") && !Files.exists(file)) {
        throw new BadInput("There is no option " + file + ". See --help.");
      }
    }
    LoadedLexer lexer = LoadedLexer.read(lexerFile, classPath);
    int start = mode == null ? 0 : lexer.modes().indexOf(mode);
    if (start < 0) {
      throw new BadInput(
          "There is no mode " + mode + ". The modes are " + String.join(", ", lexer.modes()) + ".");
    }
    lexer.notes().forEach(note -> err().println("warning: left out: " + note));
    err().flush();
    try {
      for (Path file : files.isEmpty() ? List.of(Path.of("-")) : files) {
        scan(lexer, start, file);
      }
    } catch (OutputClosed quietly) {
      // As after "| head".
    }
    return faulty ? 1 : 0;
  }

  private void scan(LoadedLexer lexer, int start, Path file) {
    boolean isStandard = file.toString().equals("-");
    try (InputStream in = flushing(isStandard ? System.in : Files.newInputStream(file))) {
      Matches matches = lexer.matches();
      matches.reset(in, charset, isStandard ? null : file.toString(), start);
      Why explainer = new Why(lexer);
      while (matches.next()) {
        if (skipped || !matches.isSkipped()) {
          show(lexer, matches, file, why ? explainer.explain(matches) : List.of());
        }
      }
    } catch (IOException e) {
      throw BadInput.of(file, e);
    } catch (UncheckedIOException e) {
      throw BadInput.of(file, requireNonNull(e.getCause()));
    }
  }

  private void show(LoadedLexer lexer, Matches match, Path file, List<String> reasons) {
    boolean isToken = match.kind() >= 0 || match.isSkipped();
    if (isToken) {
      String kind = match.kind() < 0 ? null : lexer.kinds().get(match.kind());
      String name = files.size() > 1 ? file.toString() : null;
      out().print(json ? asJson(match, kind, name, reasons) : asLine(match, kind, name));
    }
    String message = match.error();
    PrintWriter reasonsTo = message != null ? err() : out();
    if (message != null) {
      faulty = true;
      out().flush();
      err().println(message);
    }
    if (!json || !isToken) {
      reasons.forEach(reason -> reasonsTo.print("\t" + reason + "\n"));
    }
    if (message != null) {
      err().flush();
    }
  }

  private static String asLine(Matches match, @Nullable String kind, @Nullable String file) {
    String where = (file == null ? "" : file + ":") + match.line() + ":" + match.column();
    String text = Notation.visible(match.text().replace("\\", "\\\\"));
    return where + "\t" + (kind == null ? "(skipped)" : kind) + "\t" + text + "\n";
  }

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
            ? reasons.stream().map(TokensCommand::quote).collect(joining(",", ",\"why\":[", "]"))
            : "")
        + "}\n";
  }

  /** Java's escapes, as far as this writes them, are JSON's. */
  private static String quote(String text) {
    return Notation.quote(text);
  }

  /** Shows what there is before each read, which may block, and sees whether that got through. */
  private InputStream flushing(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        if (out().checkError()) {
          throw new OutputClosed();
        }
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
