package dev.munch.benchmarks;

import dev.munch.TokenScanner;
import dev.munch.sample.JavaTokenScanner;
import dev.munch.sample.JsonTokenScanner;
import dev.munch.sample.TemplateTokenScanner;
import java.io.Reader;

/** One set of rules, in each of the tools. */
enum Grammar {
  JAVA,
  JSON,
  PROSE,
  TEMPLATE;

  TokenScanner<?> munch(String text) {
    return switch (this) {
      case JAVA -> JavaTokenScanner.of(text);
      case JSON -> JsonTokenScanner.of(text);
      case PROSE -> ProseTokenScanner.of(text);
      case TEMPLATE -> TemplateTokenScanner.of(text);
    };
  }

  TokenScanner<?> munch(byte[] utf8) {
    return switch (this) {
      case JAVA -> JavaTokenScanner.ofUtf8(utf8);
      case JSON -> JsonTokenScanner.ofUtf8(utf8);
      case PROSE -> ProseTokenScanner.ofUtf8(utf8);
      case TEMPLATE -> TemplateTokenScanner.ofUtf8(utf8);
    };
  }

  TokenScanner<?> munch(Reader reader) {
    return switch (this) {
      case JAVA -> JavaTokenScanner.of(reader);
      case JSON -> JsonTokenScanner.of(reader);
      case PROSE -> ProseTokenScanner.of(reader);
      case TEMPLATE -> TemplateTokenScanner.of(reader);
    };
  }

  FlexLexer jflex(Reader reader) {
    return switch (this) {
      case JAVA -> new JavaFlex(reader);
      case JSON -> new JsonFlex(reader);
      case PROSE -> new ProseFlex(reader);
      case TEMPLATE -> new TemplateFlex(reader);
    };
  }
}
