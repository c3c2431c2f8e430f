package dev.munch.importer;

import dev.munch.testing.Javac;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import picocli.CommandLine;

/** What {@code munch import --drop-in} makes of a file. */
public record DropIns(int exitCode, String notes, List<JavaFileObject> sources) {
  public static DropIns of(Path spec) throws IOException {
    Path root = Path.of(spec + ".out");
    StringWriter notes = new StringWriter();
    int exitCode =
        new CommandLine(new ImportCommand())
            .setOut(new PrintWriter(new StringWriter()))
            .setErr(new PrintWriter(notes))
            .execute(spec.toString(), "--drop-in", "-o", root.toString());
    return new DropIns(exitCode, notes.toString(), sourcesIn(root));
  }

  public static List<JavaFileObject> sourcesIn(Path root) throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        String name = root.relativize(file).toString().replaceFirst("\\.java$", "");
        sources.add(Javac.file(name.replaceAll("[/\\\\]", "."), Files.readString(file)));
      }
    }
    return sources;
  }
}
