package dev.munch.workbench;

import static java.util.Objects.requireNonNull;

import dev.munch.LexException;
import dev.munch.Lexeme;
import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.TokenScanner;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import dev.munch.processor.tables.TableWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Searches files with the real runtime, on tables packed as the processor packs them. */
final class Searcher {
  enum Kind {
    MATCH
  }

  private static final class Scanner extends TokenScanner<Kind> {
    Scanner(ScannerTables<Kind> tables, ScannerInput input) {
      super(tables, input);
    }
  }

  private final ScannerTables<Kind> tables;

  private Searcher(RuleSet rules, Dfa dfa) {
    String packed =
        TableWriter.pack(rules, dfa, List.of(), TableWriter.NO_KIND, TableWriter.NO_KIND);
    tables = new ScannerTables<>(TableWriter.FORMAT, Kind.values(), packed);
  }

  /** Takes all that a rule may hold, assertions too. */
  static Searcher forRegex(String regex) {
    CompiledLexer lexer = compile(regex);
    return new Searcher(lexer.rules(), lexer.minimal());
  }

  /** Borrows the one rule of any lexer, for an automaton that has none. */
  static Searcher forAutomaton(Dfa dfa) {
    Dfa nonEmpty = Operand.ofRegex("(?s).+").minimal();
    return new Searcher(compile("a").rules(), Product.intersection(dfa, nonEmpty).dfa().trim());
  }

  /** Returns the number of matches, which are leftmost, longest and never empty. */
  long search(Path file, @Nullable Charset charset, Consumer<Lexeme<Kind>> onMatch) {
    long count = 0;
    try (Scanner scanner =
        new Scanner(
            tables, charset == null ? ScannerInput.of(file) : ScannerInput.of(file, charset))) {
      for (; scanner.find() != null; count++) {
        onMatch.accept(scanner.lexeme());
      }
      return count;
    } catch (LexException e) {
      throw new BadInput(requireNonNull(e.getMessage()));
    } catch (UncheckedIOException e) {
      throw BadInput.of(file, requireNonNull(e.getCause()));
    }
  }

  private static CompiledLexer compile(String regex) {
    // The exception takes out the empty string, which a rule may not match.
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
        CompiledLexer.compile(new LexerSpec(List.of(rule), List.of(), Limits.DEFAULT));
    if (lexer.rules().rules().isEmpty()) {
      throw new BadInput(
          lexer.findings().stream().filter(Finding::isError).findFirst().orElseThrow().message());
    }
    return lexer;
  }
}
