package dev.munch.scanning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.munch.LexException;
import dev.munch.Lexeme;
import dev.munch.ScannerInput;
import dev.munch.ScannerMark;
import dev.munch.ScannerState;
import dev.munch.ScannerTables;
import dev.munch.scanning.Model.Filter;
import dev.munch.scanning.Model.Modes;
import dev.munch.scanning.Model.Status;
import dev.munch.scanning.Model.Token;
import dev.munch.testing.Lexers;
import dev.munch.testing.Lexers.Kind;
import dev.munch.testing.RandomRegex;
import dev.munch.testing.Sources;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/** Makes each call on both a scanner and its {@link Model}, and compares what they then show. */
final class Steersman {
  private record Marked(ScannerMark mark, Token token) {}

  private record Saved(ScannerState state, Token token) {}

  private static final int NO_LIMIT = 1 << 26;

  final ScannerInput input;

  private final PooledLexer lexer;
  private final Random random;
  private final Lexers.Scanner scanner;
  private final List<Marked> marks = new ArrayList<>();
  private final Deque<String> latestCalls = new ArrayDeque<>();
  private Saved saved;
  private Lexeme<Kind> copied;
  private int maxDepth = Integer.MAX_VALUE;
  private int maxLength = NO_LIMIT;
  private boolean keepsSkipped;

  private String source;
  private Feeder feeder;
  private boolean countsBytes;
  private String text;
  private Positions positions;
  private Model model;
  private Token token;
  private int endsSeen;
  private boolean marksMayBeLost;
  private boolean mayBeCutOff;

  /** Whether a limit has left the scanner where the model cannot follow. */
  private boolean adrift;

  Steersman(PooledLexer lexer, ScannerTables<Kind> tables, Random random) {
    this.lexer = lexer;
    this.random = random;
    String first = randomText();
    int family = random.nextInt(7);
    if (family == 0) {
      begin("pieces", first, false);
      model.damaged = random.nextBoolean();
      byte[] bytes = model.damaged ? Feeder.damage(first) : null;
      feeder = new Feeder(first, bytes, random, random.nextBoolean() ? 3 : 3000);
      input = ScannerInput.of(feeder.input);
    } else if (family == 1) {
      begin("UTF-8, damaged", first, false);
      model.damaged = true;
      input = ScannerInput.of(Sources.chopped(Feeder.damage(first), random, 3000), UTF_8);
    } else {
      Map<String, ScannerInput> sources =
          family < 4 ? Sources.ofUtf8(Feeder.damage(first)) : Sources.ofChars(first, random);
      begin(RandomRegex.pick(random, List.copyOf(sources.keySet())), first, family < 4);
      model.damaged = countsBytes;
      input = sources.get(source);
    }
    scanner = new Lexers.Scanner(tables, input);
    saved = new Saved(scanner.state(), token);
  }

  /** Returns all calls but {@link #next}, {@link #inspect} and {@link #reset}. */
  List<Runnable> calls() {
    return List.of(
        () -> advance(Filter.FIND),
        () -> advance(Filter.WITH_SKIPPED),
        this::peek,
        this::pushBack,
        this::extend,
        this::charAt,
        this::useMarks,
        this::useMarks,
        this::enterMode,
        this::popMode,
        this::saveState,
        this::makeErrors,
        this::peekAndAdvance,
        this::keepSkipped,
        this::limitLength,
        this::limitDepth);
  }

  boolean isNearlyDone() {
    return endsSeen > 0;
  }

  boolean isDone() {
    return endsSeen == 5 || adrift;
  }

  void call(Runnable call) {
    try {
      call.run();
      if (adrift) {
        return;
      }
      assertEquals(token.kind(), scanner.kind());
      assertEquals(units(token.start()), scanner.start(), "start");
      assertEquals(units(token.end()), scanner.end(), "end");
      assertEquals(token.modes().mode(), scanner.mode(), "mode");
      assertEquals(token.modes().depth(), scanner.modeDepth(), "depth");
    } catch (AssertionError | RuntimeException e) {
      String near =
          text.substring(
              Math.max(0, token.start() - 5), Math.min(text.length(), token.start() + 40));
      throw new AssertionError(
          "%s from %s of %s chars, after %s, at %s near [%s] with %s"
              .formatted(e, source, text.length(), latestCalls, token, near, lexer),
          e);
    }
  }

  void next() {
    advance(Filter.NEXT);
  }

  void inspect() {
    note("inspect");
    String expected = text.substring(token.start(), token.end());
    assertEquals(expected, scanner.text());
    assertEquals(expected.length(), scanner.length());
    assertEquals(
        token.kind() == Kind.BAD && lexer.hasUnmatchedKind(), fed(scanner::fault) != null, "fault");
    char[] chars = new char[expected.length() + 1];
    scanner.getChars(chars, 1);
    assertEquals("\0" + expected, new String(chars));
    assertEquals(
        positions.place(token.start()), fed(() -> scanner.line() + ":" + scanner.column()));
    assertEquals(
        positions.place(token.end()), fed(() -> scanner.endLine() + ":" + scanner.endColumn()));
    if (token.start() > 0) {
      assertEquals(units(positions.lineStarts[token.start()]), scanner.lineStart(), "line start");
    }
    if (lexer.hasGroup() && token.kind() != null) {
      assertEquals(token.group(), fed(() -> scanner.group(PooledLexer.GROUP)), "group");
    }
  }

  void reset() {
    String next = randomText();
    switch (random.nextInt(6)) {
      case 0 -> {
        scanner.reset(next);
        begin("reset String", next, false);
      }
      case 1 -> {
        scanner.reset(Sources.chopped(next, random, random.nextBoolean() ? 3 : 30_000));
        begin("reset Reader", next, false);
      }
      case 2 -> {
        scanner.reset(("\uD83D\r" + next + "\n").toCharArray(), 2, next.length());
        begin("reset char[]", next, false);
      }
      case 3 -> {
        scanner.resetUtf8(next.getBytes(UTF_8));
        begin("reset UTF-8", next, true);
      }
      default -> resume(random.nextBoolean() ? text : next);
    }
    for (Marked stale : marks) {
      assertThrows(IllegalStateException.class, () -> scanner.rewind(stale.mark()));
      stale.mark().close();
    }
    marks.clear();
  }

  private void resume(String whole) {
    int to = boundary(whole, whole.length() - random.nextInt(whole.length() / 4 + 1));
    int from = boundary(whole, random.nextInt(to + 1));
    scanner.reset(whole, from, to, saved.state());
    begin("resumed at " + from, whole.substring(0, to), false);
    token = Token.before(from, saved.token().modes());
  }

  private void begin(String name, String input, boolean inBytes) {
    source = name;
    text = input;
    countsBytes = inBytes;
    feeder = null;
    copied = null;
    positions = new Positions(input);
    model = new Model(lexer, input);
    model.maxDepth = maxDepth;
    model.keepsSkipped = keepsSkipped;
    token = Token.before(0, Modes.INITIAL);
    endsSeen = 0;
    marksMayBeLost = false;
    adrift = false;
  }

  /** Returns whether a limit got in the way. */
  private boolean advance(Filter filter) {
    note(filter.name());
    Token next = model.after(token, filter);
    Supplier<Object> call =
        switch (filter) {
          case NEXT -> scanner::next;
          case FIND -> scanner::find;
          case WITH_SKIPPED -> () -> nextWithSkipped(next);
        };
    LexException refusal = expect(next, next.kind(), call);
    boolean refused = refusal != null;
    for (int open = marks.size(); refusal != null && isForMark(refusal); open--) {
      assertTrue(open > 0, "Each refusal must give up a mark.");
      marksMayBeLost = true;
      refusal = expect(next, next.kind(), call);
    }
    mayBeCutOff = false;
    if (refusal == null) {
      assertTrue(
          adrift
              || !isStream()
              || next.end() - next.start() <= maxLength
              || next.kind() == Kind.BAD
              || next.kind() == null,
          "The token is over the limit.");
      token = next;
      endsSeen += token.status() == Status.END ? 1 : 0;
    } else {
      passTooLongToken(filter);
    }
    return refused;
  }

  /** After a token that was too long, the input may end early. */
  private Kind nextWithSkipped(Token expected) {
    if (scanner.nextWithSkipped() || !mayBeCutOff) {
      return scanner.kind();
    }
    adrift = true;
    return expected.kind();
  }

  private void passTooLongToken(Filter filter) {
    int start = (int) scanner.start();
    int end = (int) scanner.end();
    if (start + maxLength < text.length() && !lexer.asksFarAhead() && random.nextInt(10) == 0) {
      Model allowed = new Model(lexer, text.substring(0, boundary(text, start + maxLength)));
      allowed.maxDepth = maxDepth;
      allowed.keepsSkipped = keepsSkipped;
      allowed.damaged = model.damaged;
      allowed.after(token, filter);
      assertTrue(allowed.sawEnd, "The refused token lies within the limit.");
    }
    assertTrue(end > token.end() && boundary(text, end) == end, "The refused text ends at " + end);
    Token whole = model.after(token, Filter.WITH_SKIPPED);
    while (whole.start() < start || whole.end() == start) {
      whole = model.after(whole, Filter.WITH_SKIPPED);
    }
    // find() may have gone on inside what is one unclosed token to the other calls.
    adrift = whole.start() != start;
    if (adrift) {
      return;
    }
    if (random.nextBoolean()) {
      scanner.pushBack(end - start);
      token = Token.before(start, Modes.INITIAL.goTo(scanner.mode()));
      adrift = scanner.modeDepth() > 0;
      return;
    }
    token = whole;
    mayBeCutOff = true;
    advance(Filter.WITH_SKIPPED);
  }

  private void peekAndAdvance() {
    note("peek");
    Token ahead = model.after(token, Filter.NEXT);
    LexException refusal = expect(ahead, ahead.kind(), scanner::peek);
    boolean refused = advance(Filter.NEXT);
    assertTrue(
        refused == (refusal != null) || (refusal != null && refusal.problem().contains("peek")),
        "Any other limit than that of a peek must stop both peek() and next(), or neither.");
  }

  private void peek() {
    int n = 1 + random.nextInt(random.nextInt(30) == 0 ? 300 : 3);
    note("peek " + n);
    Token ahead = model.after(token, Filter.NEXT);
    for (int i = 1; i < n && ahead.status() != Status.FAULT; i++) {
      ahead = model.after(ahead, Filter.NEXT);
    }
    if (random.nextBoolean()) {
      expect(ahead, ahead.kind(), () -> n == 1 ? scanner.peek() : scanner.peek(n));
    } else {
      expect(ahead, lexeme(ahead), () -> scanner.peekLexeme(n));
    }
  }

  private void pushBack() {
    int chars = random.nextInt(token.end() - token.start() + 3) - 1;
    note("pushBack " + chars);
    moveEnd(token.end() - chars, chars >= 0, () -> scanner.pushBack(chars));
  }

  private void extend() {
    int chars = distance() - 1;
    note("extend " + chars);
    if (!isBeforeByteOrderMark()) {
      moveEnd(token.end() + chars, chars >= 0, () -> scanner.extend(chars));
    }
  }

  private void moveEnd(int end, boolean isCount, Runnable call) {
    Supplier<Object> moving =
        () -> {
          call.run();
          return null;
        };
    if (isCount && end > token.end() && model.isMalformed(token.end(), end)) {
      assertThrows(LexException.class, () -> fed(moving));
    } else if (isCount
        && end >= token.start()
        && end <= text.length()
        && boundary(text, end) == end) {
      token = isRefused(end, () -> fed(moving)) ? token : token.endingAt(end);
    } else {
      isRefused(
          end,
          () -> {
            try {
              fed(moving);
            } catch (IllegalArgumentException expected) {
              return;
            }
            fail("The end was moved to " + end);
          });
    }
  }

  /** Makes a call that reads up to an offset, and tells whether that rightly met the limit. */
  private boolean isRefused(int offset, Runnable call) {
    try {
      call.run();
      return false;
    } catch (LexException e) {
      assertTrue(isForLimit(e) && offset - token.start() >= maxLength, e::getMessage);
      return true;
    }
  }

  private void charAt() {
    int index = distance();
    note("charAt " + index);
    int at = token.start() + index + (isBeforeByteOrderMark() ? 1 : 0);
    if (at >= token.end() && at < text.length() && model.isMalformed(at, at + 1)) {
      assertThrows(LexException.class, () -> fed(() -> scanner.charAt(index)));
    } else {
      int expected = at < text.length() ? text.charAt(at) : -1;
      isRefused(at, () -> assertEquals(expected, fed(() -> scanner.charAt(index))));
    }
  }

  private void useMarks() {
    if (marks.isEmpty() || random.nextInt(3) == 0) {
      note("mark");
      marks.add(new Marked(scanner.mark(), token));
      return;
    }
    int index = random.nextInt(marks.size());
    Marked marked = marks.get(index);
    if (random.nextBoolean()) {
      note("rewind to " + marked.token().start());
      try {
        scanner.rewind(marked.mark());
        token = marked.token();
      } catch (LexException e) {
        assertTrue(marksMayBeLost, e::getMessage);
      }
    }
    if (random.nextInt(4) > 0) {
      note("close " + marked.token().start());
      marks.remove(index).mark().close();
      assertThrows(IllegalStateException.class, () -> scanner.rewind(marked.mark()));
    }
  }

  private void enterMode() {
    int mode = random.nextInt(lexer.modes());
    boolean push = random.nextBoolean();
    note((push ? "push " : "set ") + mode);
    if (push && token.modes().depth() >= maxDepth) {
      assertThrows(LexException.class, () -> scanner.enter(mode, true));
    } else {
      scanner.enter(mode, push);
      token = token.with(push ? token.modes().push(mode) : token.modes().goTo(mode));
    }
  }

  private void popMode() {
    note("pop");
    if (token.modes().depth() == 0) {
      assertThrows(IllegalStateException.class, scanner::popMode);
    } else {
      scanner.popMode();
      token = token.with(token.modes().saved());
    }
  }

  private void saveState() {
    note("state");
    ScannerState state = scanner.state();
    boolean same = token.modes().toString().equals(saved.token().modes().toString());
    assertEquals(same, state.equals(saved.state()));
    assertTrue(!same || state.hashCode() == saved.state().hashCode());
    saved = new Saved(state, token);
  }

  private void makeErrors() {
    note("error");
    LexException here = fed(() -> scanner.error("wrong"));
    assertEquals("wrong", here.problem());
    assertEquals(units(token.start()), here.offset());
    assertEquals(positions.place(token.start()), here.line() + ":" + here.column());
    if (copied != null) {
      LexException there = scanner.error(copied, "odd");
      assertEquals(
          List.of("odd", copied.start(), copied.line(), copied.column()),
          List.of(there.problem(), there.offset(), there.line(), there.column()));
    }
    if (token.kind() != null) {
      copied = fed(scanner::lexeme);
      assertEquals(lexeme(token), copied);
    }
  }

  private void keepSkipped() {
    keepsSkipped = random.nextBoolean();
    note("keep skipped " + keepsSkipped);
    model.keepsSkipped = keepsSkipped;
    scanner.setKeepSkipped(keepsSkipped);
  }

  private void limitLength() {
    maxLength =
        RandomRegex.pick(
            random, List.of(1 + random.nextInt(10), 1 + random.nextInt(300), NO_LIMIT, NO_LIMIT));
    note("length limit " + maxLength);
    scanner.setMaxTokenLength(maxLength);
  }

  private void limitDepth() {
    maxDepth = random.nextInt(4) == 0 ? 1 + random.nextInt(4) : 1_000_000;
    note("depth limit " + maxDepth);
    model.maxDepth = maxDepth;
    scanner.setMaxModeDepth(maxDepth);
  }

  /**
   * Expects the result of a call that gets to the given token, or else that token's fault. Returns
   * the exception if a stream's limit came first, and else null.
   */
  private LexException expect(Token reached, Object result, Supplier<Object> call) {
    try {
      assertEquals(result, fed(call));
      assertTrue(adrift || reached.status() != Status.FAULT, () -> "No exception for " + reached);
      return null;
    } catch (LexException fault) {
      if (isForLimit(fault)) {
        return fault;
      }
      assertEquals(Status.FAULT, reached.status(), fault::getMessage);
      int at = reached.start();
      while (at < reached.end() && units(at) != fault.offset()) {
        at++;
      }
      assertEquals(units(at), fault.offset(), "the fault's offset");
      assertEquals(positions.place(at), fault.line() + ":" + fault.column());
      return null;
    }
  }

  private boolean isForLimit(LexException e) {
    return isStream() && maxLength != NO_LIMIT && e.problem().contains("setMaxTokenLength");
  }

  private static boolean isForMark(LexException e) {
    return e.problem().contains("mark");
  }

  private boolean isStream() {
    return source.equals("pieces")
        || source.contains("Reader")
        || source.endsWith("reads")
        || source.startsWith("UTF-");
  }

  /** Makes a call again and again, until a {@link Feeder} has fed what it needs. */
  private <T> T fed(Supplier<T> call) {
    while (true) {
      try {
        return call.get();
      } catch (IllegalStateException e) {
        if (feeder == null || feeder.hasEnded()) {
          throw e;
        }
        feeder.feed();
      }
    }
  }

  private Lexeme<Kind> lexeme(Token of) {
    int start = of.start();
    return of.kind() == null
        ? null
        : new Lexeme<>(
            of.kind(),
            text.substring(start, of.end()),
            units(start),
            units(of.end()),
            positions.lines[start],
            positions.columns[start]);
  }

  private long units(int offset) {
    return countsBytes ? positions.bytes[offset] : offset;
  }

  /** Before the first token, indexes count from after the mark. */
  private boolean isBeforeByteOrderMark() {
    return token.end() == 0 && text.startsWith("\uFEFF");
  }

  private int distance() {
    return random.nextInt(random.nextInt(100) == 0 ? 20_000 : 6);
  }

  private String randomText() {
    int pieces = random.nextInt(RandomRegex.pick(random, List.of(10, 300, 3000, 12_000)));
    String mark = random.nextInt(8) == 0 ? "\uFEFF" : "";
    String text = mark + RandomRegex.text(random, pieces, random.nextBoolean() ? 3 : 100);
    return random.nextInt(3) == 0 ? text.replace("ba", "b\uFFFD") : text;
  }

  private void note(String call) {
    latestCalls.addLast(call);
    if (latestCalls.size() > 12) {
      latestCalls.removeFirst();
    }
  }

  /** Moves an offset out of a surrogate pair. */
  private static int boundary(String text, int offset) {
    return offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
        ? offset - 1
        : offset;
  }
}
