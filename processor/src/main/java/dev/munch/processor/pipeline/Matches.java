package dev.munch.processor.pipeline;

import static java.util.Objects.requireNonNull;

import dev.munch.LexException;
import dev.munch.Lexeme;
import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.TokenScanner;
import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.tables.TableWriter;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs the real runtime on a lexer that has no generated code, and stops at every match and error.
 * One instance unpacks the tables once, and scans any number of inputs, one after another.
 *
 * <p>The processor's jar holds the runtime under another package name, so no type of the runtime
 * may appear in a public signature here.
 */
public final class Matches {
  /** Stands for no rule, no kind or no char. */
  public static final int NONE = -1;

  /** The callers have no setting for the scanner's limits, so only the heap bounds a token. */
  private static final int HIGHEST_LIMIT = 1 << 29;

  /** Takes the place of every constant of the lexer's enum. */
  private enum AnyKind {
    ANY
  }

  /** A match that pushed, and the mode that it entered. */
  private record Opener(Lexeme<AnyKind> lexeme, int mode) {}

  private final class Scanner extends TokenScanner<AnyKind> {
    Scanner(ScannerInput input, int mode) {
      super(tables, input);
      enterMode(mode, /* push= */ false);
      setMaxTokenLength(HIGHEST_LIMIT);
      setMaxModeDepth(HIGHEST_LIMIT);
    }

    int mode() {
      return modeIndex();
    }

    int ruleIndex() {
      return matchedRule();
    }
  }

  private final RuleSet rules;
  private final int unmatchedKind;
  private final ScannerTables<AnyKind> tables;

  /** The two chars before the current match, which the scanner does not give. */
  private final int[] before = new int[2];

  /** For each saved mode, the match that pushed, or null if that was an error. */
  private final List<@Nullable Opener> openers = new ArrayList<>();

  private Scanner scanner;
  private int mode;
  private @Nullable LexException error;

  /** Prepares a lexer for a caller that has no names for its kinds. */
  public Matches(RuleSet rules, Dfa dfa) {
    this(rules, dfa, Collections.nCopies(kindCount(rules), "a token"), NONE);
  }

  /**
   * Prepares a lexer.
   *
   * @param kinds the names of the kinds, by ordinal
   * @param unmatchedKind the ordinal of the {@code Unmatched} kind, or {@link #NONE}
   */
  public Matches(RuleSet rules, Dfa dfa, List<String> kinds, int unmatchedKind) {
    this.rules = rules;
    this.unmatchedKind = unmatchedKind;
    AnyKind[] constants = new AnyKind[kinds.size()];
    Arrays.fill(constants, AnyKind.ANY);
    String packed = TableWriter.packWithoutEnum(rules, dfa, kinds, unmatchedKind);
    tables = new ScannerTables<>(TableWriter.FORMAT, constants, packed);
    scanner = new Scanner(ScannerInput.of(""), 0);
  }

  /** Starts on a text, in the mode with the given index. */
  public void reset(CharSequence text, int mode) {
    reset(ScannerInput.of(text), mode);
  }

  /**
   * Starts on a stream, which the caller closes.
   *
   * @param charset null to go by the byte-order mark, or else UTF-8
   * @param name what messages call the stream, or null
   */
  public void reset(InputStream in, @Nullable Charset charset, @Nullable String name, int mode) {
    reset(charset == null ? ScannerInput.of(in) : ScannerInput.of(in, charset), mode);
    if (name != null) {
      scanner.setSourceName(name);
    }
  }

  private void reset(ScannerInput input, int mode) {
    scanner = new Scanner(input, mode);
    error = null;
    Arrays.fill(before, NONE);
    openers.clear();
  }

  /** Advances to the next token, skipped match or error. Returns false at the end of input. */
  public boolean next() {
    return advance(/* passUnmatched= */ false);
  }

  /** As {@link #next}, but passes over skipped matches and unmatched text. */
  public boolean find() {
    return advance(/* passUnmatched= */ true);
  }

  private boolean advance(boolean passUnmatched) {
    // A byte-order mark is neither a rule's match nor an error, and no assertion sees it.
    if (rule() != NONE || error != null) {
      for (int index = Math.max(0, scanner.length() - 2); index < scanner.length(); index++) {
        before[0] = before[1];
        before[1] = charAt(index);
      }
    }
    mode = scanner.mode();
    boolean found = true;
    try {
      found = passUnmatched ? scanner.find() != null : scanner.nextWithSkipped();
      error = scanner.fault();
    } catch (LexException e) {
      error = e;
    }
    while (openers.size() > scanner.modeDepth()) {
      openers.remove(openers.size() - 1);
    }
    while (openers.size() < scanner.modeDepth()) {
      boolean isToken = error == null && scanner.kind() != null;
      openers.add(isToken ? new Opener(scanner.lexeme(), scanner.mode()) : null);
    }
    return found;
  }

  /**
   * At the end of input, returns a message at each match whose push was never popped, the latest
   * first. A match that was an error has had its message.
   */
  public List<String> openModes(int limit) {
    List<String> messages = new ArrayList<>();
    for (int depth = openers.size() - 1; depth >= 0 && messages.size() < limit; depth--) {
      Opener opener = openers.get(depth);
      if (opener != null) {
        String problem =
            "this pushes the mode %s, which is still open at the end of input."
                .formatted(rules.modes().get(opener.mode));
        messages.add(requireNonNull(scanner.error(opener.lexeme, problem).getMessage()));
      }
    }
    return messages;
  }

  /** Returns the index of the rule that matched last, or {@link #NONE} if none gave this text. */
  public int rule() {
    return scanner.ruleIndex();
  }

  /** Returns the kind's ordinal, or {@link #NONE} for an error or a skipped match without one. */
  public int kind() {
    if (scanner.kind() == null) {
      return NONE;
    }
    return rule() == NONE ? unmatchedKind : action().kind();
  }

  /** Returns whether a parser would not see this match. */
  public boolean isSkipped() {
    return rule() == NONE ? error == null : action().outcome() == Action.Outcome.SKIP;
  }

  /** Returns the scanner's message if this is an error or unmatched text, and else null. */
  public @Nullable String error() {
    return error == null ? null : requireNonNull(error.getMessage());
  }

  /** Returns the index of the mode in which the match started. */
  public int mode() {
    return mode;
  }

  /** Returns the mode in which an error arose, which {@code more} rules may have entered. */
  public int errorMode() {
    return error != null && error.offset() > start() ? scanner.mode() : mode;
  }

  /** Returns the offset of the first char. */
  public long start() {
    return scanner.start();
  }

  /** Returns the offset after the last char. */
  public long end() {
    return scanner.end();
  }

  /** Returns the line of {@link #start}. */
  public int line() {
    return scanner.line();
  }

  /** Returns the column of {@link #start}. */
  public int column() {
    return scanner.column();
  }

  /** Returns the text of the match. */
  public String text() {
    return scanner.text();
  }

  /**
   * Returns a char by its distance from {@link #start}, or {@link #NONE} where there is none to
   * read. After {@link #next} the index may be as low as -2.
   */
  public int charAt(int index) {
    try {
      return index < 0 ? before[index + before.length] : scanner.charAt(index);
    } catch (LexException unreadable) {
      return NONE;
    }
  }

  private static int kindCount(RuleSet rules) {
    return 1
        + rules.rules().stream().mapToInt(rule -> rule.spec().action().kind()).max().orElse(NONE);
  }

  private Action action() {
    return rules.rules().get(rule()).spec().action();
  }
}
