package dev.munch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.benchmarks.Job.Tool;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.StringReader;

/** The form in which both Munch and JFlex are given their inputs. */
enum Source {
  STRING("", "`String`"),
  UTF8("-utf8", "UTF-8"),
  READER("-reader", "`Reader`");

  final String suffix;
  final String title;

  Source(String suffix, String title) {
    this.suffix = suffix;
    this.title = title;
  }

  Tool munch(Grammar grammar) {
    return switch (this) {
      case STRING -> Tools.munch(grammar::munch, Drain::munch);
      case UTF8 -> Tools.on(Source::utf8, bytes -> Drain.munch(grammar.munch(bytes)));
      case READER ->
          Tools.on(text -> text, text -> Drain.munch(grammar.munch(new StringReader(text))));
    };
  }

  Tool jflex(Grammar grammar) {
    return switch (this) {
      case STRING, READER -> Tools.jflex(grammar::jflex, Drain::jflex);
      case UTF8 ->
          Tools.on(
              Source::utf8,
              bytes ->
                  Drain.jflex(
                      grammar.jflex(
                          new InputStreamReader(new ByteArrayInputStream(bytes), UTF_8))));
    };
  }

  static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }
}
