package dev.munch.processor.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;

/** The static methods that make a scanner, one for each kind of source. */
final class Factories {
  private record Parameter(TypeName type, String name, String meaning) {
    Parameter(Class<?> type, String name, String meaning) {
      this(TypeName.get(type), name, meaning);
    }
  }

  private static final ClassName PUSH_INPUT = ClassName.get("dev.munch", "PushInput");
  private static final ClassName LEXED_TEXT = ClassName.get("dev.munch", "LexedText");

  private static final Parameter FILE = new Parameter(Path.class, "file", "the file to scan");
  private static final Parameter STREAM =
      new Parameter(InputStream.class, "bytes", "the stream to scan, which {@link #close} closes");
  private static final Parameter CHARSET = new Parameter(Charset.class, "charset", "its encoding");
  private static final String BY_MARK = "in the encoding of its byte-order mark, or else in UTF-8";
  private static final String UTF_8 = "Scans UTF-8. Offsets count bytes.";

  private final ClassName scanner;

  private Factories(ClassName scanner) {
    this.scanner = scanner;
  }

  static List<MethodSpec> of(ClassName scanner) {
    return new Factories(scanner).all();
  }

  /** Returns the methods that make a {@code LexedText}, for the class that has the tables. */
  static List<MethodSpec> lexed(ClassName kind) {
    return List.of(
        lexed(kind, "lexed", "Scans a text that will be edited."),
        lexed(
            kind, "lexedWithSkipped", "As {@link #lexed}, but keeps the kinds that are skipped."));
  }

  private static MethodSpec lexed(ClassName kind, String name, String summary) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .returns(ParameterizedTypeName.get(LEXED_TEXT, kind))
        .addJavadoc("$L\n\n@param text the text as it is now\n", summary)
        .addJavadoc("@return a copy of it that keeps its tokens up to date\n")
        .addParameter(CharSequence.class, "text")
        .addStatement("return $L(TABLES, text)", name)
        .build();
  }

  private List<MethodSpec> all() {
    return List.of(
        factory("of", "Scans text.", new Parameter(CharSequence.class, "text", "the text to scan")),
        factory(
            "of",
            "Scans part of an array. Offsets count from the start of that part.",
            new Parameter(char[].class, "text", "the array"),
            new Parameter(int.class, "offset", "the index of the first char"),
            new Parameter(int.class, "length", "the number of chars")),
        factory(
            "of",
            "Scans a stream of chars.",
            new Parameter(
                Reader.class, "reader", "the stream to scan, which {@link #close} closes")),
        factory("of", "Scans a stream " + BY_MARK + ".", STREAM),
        factory("of", "Scans a stream in the given encoding.", STREAM, CHARSET),
        factory("of", "Opens a file " + BY_MARK + ".", FILE),
        factory("of", "Opens a file in the given encoding.", FILE, CHARSET),
        factory(
            "of",
            "Scans input that arrives in pieces. Ask {@link #ready} before each token.",
            new Parameter(PUSH_INPUT, "pieces", "the input, which no other scanner reads")),
        factory("ofUtf8", UTF_8, new Parameter(byte[].class, "bytes", "the text to scan")),
        factory(
            "ofUtf8",
            UTF_8,
            new Parameter(ByteBuffer.class, "bytes", "the text, from the position to the limit")));
  }

  private MethodSpec factory(String name, String summary, Parameter... parameters) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(scanner)
            .addJavadoc("$L\n\n", summary);
    StringJoiner arguments = new StringJoiner(", ");
    for (Parameter parameter : parameters) {
      method.addParameter(parameter.type(), parameter.name());
      method.addJavadoc("@param $L $L\n", parameter.name(), parameter.meaning());
      arguments.add(parameter.name());
    }
    return method
        .addJavadoc("@return a scanner before the first token\n")
        .addStatement("return new $T($T.$L($L))", scanner, ScannerClass.INPUT, name, arguments)
        .build();
  }
}
