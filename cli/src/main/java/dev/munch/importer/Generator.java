package dev.munch.importer;

import static java.util.stream.Collectors.joining;

import dev.munch.importer.antlr.AntlrReader;
import dev.munch.importer.javacc.JavaCcReader;
import dev.munch.importer.jflex.JFlexReader;
import dev.munch.importer.model.DropIn;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.io.BadInput;
import dev.munch.io.Location;
import dev.munch.io.SourceFiles;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The lexer generators whose files Munch reads. */
public enum Generator {
  /** ANTLR 4. */
  ANTLR("g4"),
  /** JFlex, and JLex before it. */
  JFLEX("flex", "jflex", "lex", "jlex"),
  /** JavaCC, and its preprocessor JJTree. */
  JAVACC("jj", "jjt");

  /** The usual one comes first. */
  private final String extensions;

  Generator(String... extensions) {
    this.extensions = String.join("|", extensions);
  }

  /** Returns the generator that a file's name stands for. */
  public static Optional<Generator> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(generator -> name.matches("(?s).*\\.(" + generator.extensions + ")"))
        .findFirst();
  }

  /** Returns the usual extension of each generator, for a message. */
  public static String usualExtensions() {
    return Stream.of(values())
        .map(generator -> "." + generator.extensions.replaceFirst("\\|.*", ""))
        .collect(joining(", "))
        .replaceFirst(", (?=[^,]*$)", " or ");
  }

  ImportedLexer read(Path file, SourceFiles files) {
    return switch (this) {
      case ANTLR -> AntlrReader.read(file, files);
      case JFLEX -> JFlexReader.read(file, files);
      case JAVACC -> JavaCcReader.read(file, files);
    };
  }

  DropIn dropIn(DropIn.Request request) {
    return switch (this) {
      case ANTLR -> throw new IllegalStateException("ANTLR's lexers take @Accelerate.");
      case JFLEX -> JFlexReader.dropIn(request);
      case JAVACC -> JavaCcReader.dropIn(request);
    };
  }

  /** Runs work on a file. The other tools' parsers recurse without a limit of their own. */
  static <T> T refusingDeepNesting(Path file, Supplier<T> work) {
    try {
      return work.get();
    } catch (StackOverflowError tooDeep) {
      throw new BadInput(new Location(file, 0), "a rule is nested too deeply to read.");
    }
  }
}
