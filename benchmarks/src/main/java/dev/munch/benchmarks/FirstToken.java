package dev.munch.benchmarks;

import dev.munch.sample.JavaToken;
import dev.munch.sample.JavaTokenScanner;
import java.io.IOException;
import java.io.StringReader;

/** Prints the nanoseconds from before a lexer's class is loaded until its first token. */
public final class FirstToken {
  private static final String TEXT = "public class Greeter { int count = 42; }";

  private FirstToken() {}

  /** Takes "munch" or "jflex". */
  public static void main(String[] args) throws IOException {
    long start = System.nanoTime();
    Object kind =
        args[0].equals("munch")
            ? JavaTokenScanner.of(TEXT).next()
            : new JavaFlex(new StringReader(TEXT)).next();
    long nanos = System.nanoTime() - start;
    if (kind != JavaToken.PUBLIC) {
      throw new IllegalStateException("the first token is " + kind);
    }
    System.out.println(nanos);
  }
}
