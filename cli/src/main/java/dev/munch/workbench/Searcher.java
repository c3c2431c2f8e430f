package dev.munch.workbench;

import static java.util.Objects.requireNonNull;

import dev.munch.io.BadInput;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.pipeline.Matches;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Searches files with the real runtime, on tables packed as the processor packs them. */
final class Searcher {
  private final Matches matches;

  private Searcher(RuleSet rules, Dfa dfa) {
    matches = new Matches(rules, dfa);
  }

  /** Takes all that a rule may hold, assertions too. */
  static Searcher forRegex(String regex) {
    CompiledLexer lexer = compile(regex);
    return new Searcher(lexer.rules(), lexer.minimal());
  }

  /** The tables need a rule for the accepting states, and any plain one will do. */
  static Searcher forAutomaton(Dfa dfa) {
    Dfa nonEmpty = Operand.ofRegex("(?s).+").minimal();
    return new Searcher(compile("a").rules(), Product.intersection(dfa, nonEmpty).dfa().trim());
  }

  /** Returns the number of matches, which are leftmost, longest and never empty. */
  long search(Path file, @Nullable Charset charset, Consumer<Matches> onMatch) {
    long count = 0;
    try (InputStream in = Files.newInputStream(file)) {
      for (matches.reset(in, charset, file.toString(), 0); matches.find(); count++) {
        String error = matches.error();
        if (error != null) {
          throw new BadInput(error);
        }
        onMatch.accept(matches);
      }
      return count;
    } catch (IOException e) {
      throw BadInput.of(file, e);
    } catch (UncheckedIOException e) {
      throw BadInput.of(file, requireNonNull(e.getCause()));
    }
  }

  private static CompiledLexer compile(String regex) {
    // The except takes out the empty string, which a rule may not match.
    RuleSpec rule =
        new RuleSpec(
            "The regex",
            regex,
            false,
            "()",
            false,
            0,
            List.of(RuleSpec.DEFAULT_MODE),
            Action.token(0),
            Site.NOWHERE);
    CompiledLexer lexer =
        CompiledLexer.compile(new LexerSpec(List.of(rule), List.of(), List.of(), Limits.DEFAULT));
    if (lexer.rules().rules().isEmpty()) {
      throw new BadInput(
          lexer.findings().stream().filter(Finding::isError).findFirst().orElseThrow().message());
    }
    return lexer;
  }
}
