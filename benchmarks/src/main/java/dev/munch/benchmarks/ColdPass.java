package dev.munch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.sample.JavaToken;
import dev.munch.sample.JavaTokenScanner;
import java.io.FileInputStream;
import java.io.FileReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;

/**
 * Scans one file of Java in a fresh JVM. The parts are classes of their own, since verifying one
 * would otherwise load classes for another.
 */
@SuppressWarnings("EnumOrdinal")
public final class ColdPass {
  private ColdPass() {}

  /**
   * Takes "munch" or "jflex", the file, and "file" to time reading it too, or else "String". Prints
   * the nanoseconds and the checksum.
   */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    boolean reads = args[2].equals("file");
    String text;
    try (InputStream file = new FileInputStream(args[1])) {
      text = reads ? "" : new String(file.readAllBytes(), UTF_8);
    }
    // JFlex's users do not have this interface, so they do not pay for it.
    Class.forName("dev.munch.benchmarks.FlexLexer");
    boolean munch = args[0].equals("munch");
    long start = System.nanoTime();
    long checksum = munch ? Munch.scan(reads, args[1], text) : Jflex.scan(reads, args[1], text);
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
}
