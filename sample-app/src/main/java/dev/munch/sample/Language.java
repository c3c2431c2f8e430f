package dev.munch.sample;

import dev.munch.Lexeme;
import dev.munch.TokenScanner;
import dev.munch.sample.editor.Documents;
import dev.munch.sample.editor.LexedDocument;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;

/** The languages that the command line knows. */
enum Language {
  JAVA,
  JSON,
  PYTHON,
  TEMPLATE,
  WORDS;

  /** Goes by the extension. Any file may hold words, so they have none. */
  static Optional<Language> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".java" -> Optional.of(JAVA);
      case ".json" -> Optional.of(JSON);
      case ".py" -> Optional.of(PYTHON);
      case ".template" -> Optional.of(TEMPLATE);
      default -> Optional.empty();
    };
  }

  TokenScanner<?> open(Path file) {
    return switch (this) {
      case JAVA -> JavaTokenScanner.of(file);
      case JSON -> JsonTokenScanner.of(file);
      case PYTHON -> PythonTokenScanner.of(file);
      case TEMPLATE -> TemplateTokenScanner.of(file);
      case WORDS -> WordTokenScanner.of(file);
    };
  }

  TokenScanner<?> open(Path file, Charset charset) {
    return switch (this) {
      case JAVA -> JavaTokenScanner.of(file, charset);
      case JSON -> JsonTokenScanner.of(file, charset);
      case PYTHON -> PythonTokenScanner.of(file, charset);
      case TEMPLATE -> TemplateTokenScanner.of(file, charset);
      case WORDS -> WordTokenScanner.of(file, charset);
    };
  }

  /** Returns the tokens that a parser would read. */
  static Iterator<? extends Lexeme<?>> tokens(TokenScanner<?> scanner) {
    return scanner instanceof PythonTokenScanner python
        ? new PythonLayout(python)
        : scanner.iterator();
  }

  LexedDocument<?> newDocument() {
    return switch (this) {
      case JAVA -> Documents.java();
      case JSON -> Documents.json();
      case PYTHON -> Documents.python();
      case TEMPLATE -> Documents.template();
      case WORDS -> Documents.words();
    };
  }
}
