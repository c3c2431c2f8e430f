package dev.munch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.sample.JavaToken;
import dev.munch.sample.JavaTokenScanner;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;

/**
 * Scans one file of Java in a fresh JVM. Each tool's loop is a class of its own, since verifying
 * this class would otherwise load some of theirs before the clock starts.
 */
@SuppressWarnings("EnumOrdinal")
public final class ColdPass {
  private ColdPass() {}

  /** Takes "munch" or "jflex", and the file. Prints the nanoseconds and the checksum. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    String text;
    try (InputStream file = new FileInputStream(args[1])) {
      text = new String(file.readAllBytes(), UTF_8);
    }
    // JFlex's users do not have this interface, so they do not pay for it.
    Class.forName("dev.munch.benchmarks.FlexLexer");
    boolean munch = args[0].equals("munch");
    long start = System.nanoTime();
    long checksum = munch ? Munch.scan(text) : Jflex.scan(text);
    long nanos = System.nanoTime() - start;
    System.out.println(nanos + " " + checksum);
  }

  private static final class Munch {
    static long scan(String text) {
      JavaTokenScanner scanner = JavaTokenScanner.of(text);
      long sum = 0;
      for (JavaToken kind; (kind = scanner.next()) != null; ) {
        sum = 31 * sum + kind.ordinal() + scanner.start() + scanner.end();
      }
      return sum;
    }
  }

  private static final class Jflex {
    static long scan(String text) throws IOException {
      JavaFlex lexer = new JavaFlex(new StringReader(text));
      long sum = 0;
      for (JavaToken kind; (kind = lexer.next()) != null; ) {
        sum = 31 * sum + kind.ordinal() + lexer.start() + lexer.end();
      }
      return sum;
    }
  }
}
