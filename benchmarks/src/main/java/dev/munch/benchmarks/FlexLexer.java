package dev.munch.benchmarks;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** What every JFlex lexer here offers. Each fork sees one class, so the calls are inlined. */
interface FlexLexer {
  @Nullable Enum<?> next() throws IOException;

  long matchStart();

  default long start() {
    return matchStart();
  }

  default long end() {
    return matchStart() + yylength();
  }

  int line();

  int column();

  int yylength();

  String yytext();

  void yybegin(int state);

  void yypushback(int chars);

  void yyreset(Reader reader);
}
