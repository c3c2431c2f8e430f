package dev.munch.sample;

import static java.util.Objects.requireNonNull;

import dev.munch.LexException;
import dev.munch.Lexeme;
import dev.munch.TokenScanner;
import dev.munch.sample.lua.Checker;
import dev.munch.sample.lua.LuaScanner;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Scans files for a command, and reports what goes wrong in them without stopping. */
final class FileScan {
  private static final int MAX_ERRORS_PER_FILE = 20;

  private final @Nullable Charset charset;
  private final PrintWriter out;
  private final PrintWriter err;
  private boolean failed;

  FileScan(@Nullable Charset charset, PrintWriter out, PrintWriter err) {
    this.charset = charset;
    this.out = out;
    this.err = err;
  }

  /** Calls {@code onToken} with each token of the file. */
  void scan(Path file, Language language, Consumer<Lexeme<?>> onToken) {
    try (TokenScanner<?> scanner =
        charset == null ? language.open(file) : language.open(file, charset)) {
      Iterator<? extends Lexeme<?>> tokens = Language.tokens(scanner);
      for (int errors = 0; errors < MAX_ERRORS_PER_FILE; errors++) {
        try {
          tokens.forEachRemaining(onToken);
          return;
        } catch (LexException e) {
          report(String.valueOf(e.getMessage()));
        }
      }
      report(file + ": giving up after " + MAX_ERRORS_PER_FILE + " errors.");
    } catch (UncheckedIOException e) {
      report(file, requireNonNull(e.getCause()));
    }
  }

  /** Reports the syntax errors of a file of Lua. */
  void checkLua(Path file) {
    try (LuaScanner scanner =
        charset == null ? LuaScanner.of(file) : LuaScanner.of(file, charset)) {
      Checker.check(scanner).forEach(error -> report(String.valueOf(error.getMessage())));
    } catch (UncheckedIOException e) {
      report(file, requireNonNull(e.getCause()));
    }
  }

  void report(Path file, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      report(file + ": no such file.");
    } else if (failure instanceof AccessDeniedException) {
      report(file + ": permission denied.");
    } else {
      report(file + ": " + failure.getMessage());
    }
  }

  void report(String message) {
    failed = true;
    out.flush();
    err.println(message);
    err.flush();
  }

  int exitCode() {
    return failed ? 1 : 0;
  }
}
