package dev.munch.testing;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.LexException;
import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.TokenScanner;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.regex.Flags;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.regex.RegexParser;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Action.ModeChange;
import dev.munch.processor.rules.Action.Outcome;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import dev.munch.processor.tables.TableWriter;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Runs the stages and the real runtime on rules, without a compiler in between. */
public final class Lexers {
  /** The kinds of every such lexer. */
  public enum Kind {
    A,
    B,
    C,
    D,
    E,
    F,
    G,
    H,
    BAD;

    private static final List<Kind> ALL = List.of(values());

    public static Kind at(int index) {
      return ALL.get(index);
    }
  }

  /** A scanner whose modes can be steered by index. */
  public static final class Scanner extends TokenScanner<Kind> {
    public Scanner(ScannerTables<Kind> tables, ScannerInput input) {
      super(tables, input);
    }

    public int mode() {
      return modeIndex();
    }

    public void enter(int mode, boolean push) {
      enterMode(mode, push);
    }
  }

  private static final int MAX_EMPTY_TOKENS = 100_000;

  private Lexers() {}

  /** Returns a rule of the default mode. */
  public static RuleSpec rule(Kind kind, String regex) {
    return rule(kind, regex, RuleSpec.DEFAULT_MODE, Outcome.TOKEN, ModeChange.NONE, "");
  }

  public static RuleSpec rule(
      Kind kind, String regex, String mode, Outcome outcome, ModeChange change, String target) {
    Action action = new Action(Kind.ALL.indexOf(kind), outcome, change, target);
    return new RuleSpec(
        kind.name(), regex, false, "", false, 0, List.of(mode), action, Site.NOWHERE);
  }

  /** Returns rules of the kinds A, B, C and so on. */
  public static List<RuleSpec> rules(String... regexes) {
    return IntStream.range(0, regexes.length).mapToObj(i -> rule(Kind.at(i), regexes[i])).toList();
  }

  public static Regex parse(String regex) {
    return RegexParser.parse(regex, Flags.initial(false)).regex();
  }

  public static CompiledLexer compile(List<RuleSpec> rules) {
    return CompiledLexer.compile(new LexerSpec(rules, List.of(), List.of(), Limits.DEFAULT));
  }

  public static boolean isValid(CompiledLexer lexer) {
    return lexer.findings().stream().noneMatch(Finding::isError);
  }

  public static ScannerTables<Kind> tables(CompiledLexer lexer, boolean withUnmatched) {
    int unmatched = withUnmatched ? Kind.values().length - 1 : TableWriter.NO_KIND;
    String packed =
        TableWriter.pack(lexer.rules(), lexer.minimal(), List.of(), unmatched, TableWriter.NO_KIND);
    return new ScannerTables<>(TableWriter.FORMAT, Kind.values(), packed);
  }

  /** Returns the tables of rules that must have no error. */
  public static ScannerTables<Kind> tables(List<RuleSpec> rules) {
    CompiledLexer lexer = compile(rules);
    assertThat(lexer.findings().stream().filter(Finding::isError).toList()).isEmpty();
    return tables(lexer, false);
  }

  public static ScannerTables<Kind> tables(String... regexes) {
    return tables(rules(regexes));
  }

  /** Drains a scanner into "A(text)" for each token and "!line:column" for each fault. */
  public static String drain(TokenScanner<?> scanner) {
    StringJoiner tokens = new StringJoiner(" ");
    for (int stuck = 0; ; stuck = scanner.start() == scanner.end() ? stuck + 1 : 0) {
      if (stuck > MAX_EMPTY_TOKENS) {
        throw new AssertionError("endless empty tokens at offset " + scanner.end());
      }
      try {
        if (scanner.next() == null) {
          return tokens.toString();
        }
        tokens.add(scanner.kind() + "(" + scanner.text() + ")");
      } catch (LexException e) {
        tokens.add("!" + e.line() + ":" + e.column());
      }
    }
  }

  public static String scan(ScannerTables<Kind> tables, ScannerInput input) {
    return drain(new Scanner(tables, input));
  }
}
