package dev.munch.sample.parsers;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.munch.sample.JsonTokenScanner;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java_cup.runtime.DefaultSymbolFactory;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.junit.jupiter.api.Test;

class ParsersTest {
  private static JsonParser antlr(String json) {
    return new JsonParser(
        new CommonTokenStream(
            new MunchTokenSource(JsonTokenScanner.of(json), JsonParser.VOCABULARY)));
  }

  @SuppressWarnings("deprecation") // CUP's other factory wants its own class of symbol.
  private static Object cup(String sum) throws Exception {
    return new SumParser(new CupTokens(SumTokenScanner.of(sum)), new DefaultSymbolFactory())
        .parse()
        .value;
  }

  @Test
  void antlrBuildsATree() {
    JsonParser parser = antlr("{\"a\": [1, null]}");
    assertThat(parser.document().toStringTree(parser))
        .isEqualTo(
            "(document (value (object { (member \"a\" : (value (array [ (value 1) , (value null) ]))) })) <EOF>)");
  }

  @Test
  void antlrLocatesAndRecoversFromAnError() {
    JsonParser parser = antlr("{\n  \"a\" 1}");
    List<String> errors = new ArrayList<>();
    parser.removeErrorListeners();
    parser.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> source,
              Object token,
              int line,
              int column,
              String message,
              RecognitionException cause) {
            errors.add(line + ":" + column + " " + message);
          }
        });
    parser.document();
    assertThat(errors).containsExactly("2:6 missing COLON at '1'");
  }

  @Test
  void cupEvaluates() throws Exception {
    assertThat(cup("2 + 3 * (4 + 10000000000000000000)"))
        .isEqualTo(new BigInteger("30000000000000000014"));
  }

  @Test
  void cupLocatesAnError() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> cup("1 +\n * 2")))
        .hasMessageThat()
        .isEqualTo("2:2: unexpected TIMES");
  }
}
