package dev.munch.processor.traps;

import dev.munch.processor.regex.Flags;
import dev.munch.processor.regex.RegexException;
import dev.munch.processor.regex.RegexParser;
import dev.munch.processor.regex.Span;
import dev.munch.processor.rules.Finding.Warning;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.unicode.Notation;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds a literal with an idiom that only regexes have. Much that looks like one is a token of some
 * language, such as {@code .*}, {@code \d}, {@code \(} and {@code [*]}, and is left alone.
 */
final class RegexAsLiteral {
  private static final Pattern IDIOM =
      Pattern.compile(
          String.join(
              "|",
              "\\[[^]\\[]{0,40}(?:[a-z]-[a-z]|[A-Z]-[A-Z]|[0-9]-[0-9])[^]\\[]{0,40}]",
              "\\[[^]\\[]{2,40}][+*]",
              "\\\\[dswhSrnt][+*?]",
              "\\\\p\\{\\w{1,40}}",
              "(?<=^//|^#|^--|^;)\\.[*+]$",
              "^\\w{2,40}(?:\\|\\w{2,40})++$"));

  private RegexAsLiteral() {}

  static @Nullable Trap find(Rule rule) {
    String text = rule.spec().text();
    if (text.length() < 3 || RegexParser.isName(text)) {
      return null;
    }
    Matcher idiom = IDIOM.matcher(text);
    String sample = idiom.find() ? sampleAsRegex(text) : null;
    if (sample == null) {
      return null;
    }
    return new Trap(
        Warning.REGEX_AS_LITERAL,
        new Span(text, idiom.start(), idiom.end()),
        "this looks like a regex, but a literal matches only its own text, and not %s."
            .formatted(Notation.quote(sample)),
        "Write value in place of literal.");
  }

  private static @Nullable String sampleAsRegex(String text) {
    try {
      RegexParser.Parsed parsed = RegexParser.parse(text, Flags.initial(false));
      return parsed.references().isEmpty() ? Examples.full(parsed.regex()) : null;
    } catch (RegexException notARegex) {
      return null;
    }
  }
}
