package dev.munch.importer;

import dev.munch.importer.model.ImportedLexer;
import dev.munch.processor.rules.LexerSpec;

/** What {@code munch import} makes of a lexer that has been read. */
public final class Enums {
  private Enums() {}

  public static String source(ImportedLexer lexer, String name) {
    return new EnumWriter(CheckedLexer.of(lexer), name).write("");
  }

  public static LexerSpec spec(ImportedLexer lexer) {
    return LexerSpecs.ofEnum(CheckedLexer.of(lexer), /* suppresses= */ true);
  }
}
