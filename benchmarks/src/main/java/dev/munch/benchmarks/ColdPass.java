package dev.munch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.Lexeme;
import dev.munch.sample.JavaToken;
import dev.munch.sample.JavaTokenScanner;
import dev.munch.sample.PythonToken;
import dev.munch.sample.PythonTokenScanner;
import java.io.FileInputStream;
import java.io.FileReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Scans one file in a fresh JVM. The parts are classes of their own, since verifying one would
 * otherwise load classes for another.
 */
@SuppressWarnings("EnumOrdinal")
public final class ColdPass {
  private ColdPass() {}

  /**
   * Takes "munch" or "jflex", the file, and the variant of a {@link ColdStart}. Prints the
   * nanoseconds and the checksum.
   */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    boolean reads = args[2].equals("file");
    String text;
    try (InputStream file = new FileInputStream(args[1])) {
      text = reads ? "" : new String(file.readAllBytes(), UTF_8);
    }
    // JFlex's users do not have this interface, so they do not pay for it.
    Class.forName("dev.munch.benchmarks.FlexLexer");
    // Both tools return the constants of this class.
    Class.forName("dev.munch.sample." + (args[2].equals("python") ? "PythonToken" : "JavaToken"));
    boolean munch = args[0].equals("munch");
    long start = System.nanoTime();
    long checksum =
        switch (args[2]) {
          case "lexemes" -> munch ? MunchLexemes.scan(text) : JflexLexemes.scan(text);

          case "python" -> munch ? MunchPython.scan(text) : JflexPython.scan(text);
          case "drop-in" -> munch ? DropIn.scan(text) : Jflex.scan(reads, args[1], text);
          default -> munch ? Munch.scan(reads, args[1], text) : Jflex.scan(reads, args[1], text);
        };
    long nanos = System.nanoTime() - start;
    System.out.println(nanos + " " + checksum);
  }

  private static final class Munch {
    static long scan(boolean reads, String file, String text) {
      JavaTokenScanner scanner =
          reads ? JavaTokenScanner.of(Path.of(file)) : JavaTokenScanner.of(text);
      long sum = 0;
      for (JavaToken kind; (kind = scanner.next()) != null; ) {
        sum = 31 * sum + kind.ordinal() + scanner.start() + scanner.end();
      }
      return sum;
    }
  }

  private static final class Opener {
    static Reader open(String file) throws IOException {
      return new FileReader(file, UTF_8);
    }
  }

  private static final class Jflex {
    static long scan(boolean reads, String file, String text) throws IOException {
      JavaFlex lexer = new JavaFlex(reads ? Opener.open(file) : new StringReader(text));
      long sum = 0;
      for (JavaToken kind; (kind = lexer.next()) != null; ) {
        sum = 31 * sum + kind.ordinal() + lexer.start() + lexer.end();
      }
      return sum;
    }
  }

  private static final class DropIn {
    static long scan(String text) throws IOException {
      JavaFlexDropIn lexer = new JavaFlexDropIn(new StringReader(text));
      long sum = 0;
      for (JavaToken kind; (kind = lexer.next()) != null; ) {
        sum = 31 * sum + kind.ordinal() + lexer.start() + lexer.end();
      }
      return sum;
    }
  }

  private static final class MunchLexemes {
    static long scan(String text) {
      JavaTokenScanner scanner = JavaTokenScanner.of(text);
      List<Lexeme<JavaToken>> tokens = new ArrayList<>();
      long sum = 0;
      while (scanner.next() != null) {
        Lexeme<JavaToken> token = scanner.lexeme();
        tokens.add(token);
        sum = 31 * sum + token.kind().ordinal() + token.end() + token.line() + token.column();
      }
      return sum + tokens.size();
    }
  }

  /** A {@link Lexeme} that does not make JFlex's user open Munch's jar. */
  record FlexToken(JavaToken kind, String text, long start, long end, int line, int column) {}

  private static final class JflexLexemes {
    static long scan(String text) throws IOException {
      JavaPlaceFlex lexer = new JavaPlaceFlex(new StringReader(text));
      List<FlexToken> tokens = new ArrayList<>();
      long sum = 0;
      for (JavaToken kind; (kind = lexer.next()) != null; ) {
        FlexToken token =
            new FlexToken(
                kind, lexer.yytext(), lexer.start(), lexer.end(), lexer.line(), lexer.column());
        tokens.add(token);
        sum = 31 * sum + token.kind().ordinal() + token.end() + token.line() + token.column();
      }
      return sum + tokens.size();
    }
  }

  private static final class MunchPython {
    static long scan(String text) {
      PythonTokenScanner scanner = PythonTokenScanner.of(text);
      long sum = 0;
      for (PythonToken kind; (kind = scanner.next()) != null && kind != PythonToken.ENDMARKER; ) {
        sum = 31 * sum + kind.ordinal() + scanner.start() + scanner.end();
      }
      return sum;
    }
  }

  private static final class JflexPython {
    static long scan(String text) throws IOException {
      PythonFlex lexer = new PythonFlex(new StringReader(text));
      long sum = 0;
      for (PythonToken kind; (kind = lexer.next()) != null; ) {
        sum = 31 * sum + kind.ordinal() + lexer.start() + lexer.end();
      }
      return sum;
    }
  }
}
