package dev.munch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs other programs. */
final class Processes {
  private Processes() {}

  /** Returns the path of a tool of the JDK that runs the benchmarks. */
  static String jdk(String tool) {
    return Path.of(System.getProperty("java.home"), "bin", tool).toString();
  }

  /** Returns what the command prints, having checked that it succeeds. */
  static String run(String... command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      if (process.waitFor() != 0) {
        throw new IllegalStateException(String.join(" ", command) + " failed:\n" + output);
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Returns the seconds that the command takes. */
  static double time(String... command) {
    long start = System.nanoTime();
    run(command);
    return (System.nanoTime() - start) / 1e9;
  }

  /** Runs a fresh JVM on the application's jars, which opens the runtime's only if it is used. */
  static String java(String... arguments) {
    String path =
        String.join(
            File.pathSeparator,
            "target/lib/munch-sample.jar",
            "target/benchmarks.jar",
            "target/lib/munch-runtime.jar");
    return run(
        Stream.concat(Stream.of(jdk("java"), "-cp", path), Stream.of(arguments))
            .toArray(String[]::new));
  }
}
