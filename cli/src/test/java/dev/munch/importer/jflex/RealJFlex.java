package dev.munch.importer.jflex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.io.Location;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java_cup.runtime.Symbol;
import jflex.chars.Interval;
import jflex.core.AbstractLexScan;
import jflex.core.Action;
import jflex.core.LexParse;
import jflex.core.LexScan;
import jflex.core.NFA;
import jflex.core.OptionUtils;
import jflex.dfa.DFA;
import jflex.dfa.DfaFactory;
import jflex.generator.Emitters;
import jflex.logging.Out;
import jflex.option.Options;
import jflex.skeleton.Skeleton;

/** A specification after JFlex's own stages, from which come its scanner and texts to try. */
final class RealJFlex {
  /** The place of each action, by the number that {@link #numbered} makes it return. */
  final List<Location> actions = new ArrayList<>();

  private final LexScan scanner;
  private final LexParse parser;
  private final DFA dfa;
  private final String source;

  /** Runs JFlex on the file as it is. */
  static RealJFlex unchanged(Path file) throws Exception {
    return new RealJFlex(file, "", false);
  }

  /** Runs JFlex for a public class that returns objects, counts chars and has a small buffer. */
  static RealJFlex of(Path file, String className) throws Exception {
    return new RealJFlex(file, className, false);
  }

  /** Runs JFlex with none of the file's code. Each action returns its number, and no more. */
  static RealJFlex numbered(Path file, String className) throws Exception {
    return new RealJFlex(file, className, true);
  }

  private RealJFlex(Path file, String className, boolean numbered) throws Exception {
    resetJFlex();
    try (Reader in = Files.newBufferedReader(file)) {
      scanner = new LexScan(in);
      scanner.setFile(file.toFile());
      parser = numbered ? new NumberingParser(scanner) : new LexParse(scanner);
      dfa = DfaFactory.createFromNfa((NFA) parser.parse().value);
    }
    Out.checkErrors();
    dfa.minimize();
    if (numbered) {
      dropCode();
    }
    if (!className.isEmpty()) {
      set(Map.of("className", className, "isPublic", true, "charCount", true, "bufferSize", 64));
      set(Map.of("tokenType", "Object"));
    }
    StringWriter out = new StringWriter();
    Emitters.createPrintWriterEmitter(parser, dfa, new PrintWriter(out)).emit();
    source = out.toString();
  }

  private static void resetJFlex() {
    OptionUtils.setDefaultOptions();
    Options.encoding = UTF_8;
    Out.setOutputStream(OutputStream.nullOutputStream());
    Out.resetCounters();
  }

  String source() {
    return source;
  }

  List<String> states() {
    return List.copyOf(scanner.stateNames());
  }

  /**
   * Returns texts that between them reach every state of JFlex's automaton from a lexical state.
   * Each then walks on at random, and some start with another, or with a line end.
   */
  List<String> texts(String state, int perState, Random random) {
    Map<Integer, String> paths = new HashMap<>();
    Deque<Integer> queue = new ArrayDeque<>();
    int entry = 2 * scanner.getStateNumber(state);
    for (int start : List.of(dfa.entryState(entry), dfa.entryState(entry + 1))) {
      paths.put(start, "");
      queue.add(start);
    }
    List<String> texts = new ArrayList<>(List.of(""));
    while (!queue.isEmpty()) {
      int from = queue.remove();
      for (int input : inputs(from)) {
        if (paths.putIfAbsent(dfa.table(from, input), paths.get(from) + member(input, random))
            == null) {
          queue.add(dfa.table(from, input));
        }
      }
      for (int i = 0; i < perState; i++) {
        String before = random.nextBoolean() ? "" : walk(dfa.entryState(entry), random);
        String lineEnd = random.nextInt(4) > 0 ? "" : "\n\r\f\u2028".charAt(random.nextInt(4)) + "";
        texts.add(before + lineEnd + paths.get(from) + walk(from, random));
      }
    }
    // Munch passes over a byte-order mark, and an %8bit scanner fails on any wider character.
    int widest = parser.getCharClasses().getMaxCharCode();
    texts.removeIf(text -> text.startsWith("\uFEFF") || text.chars().anyMatch(c -> c > widest));
    return texts;
  }

  /** Returns both ends of every range of every class, but for the surrogates. */
  String edgesOfClasses() {
    StringBuilder text = new StringBuilder();
    parser.getCharClasses().allClasses().stream()
        .flatMap(set -> set.getIntervals().stream())
        .flatMapToInt(range -> IntStream.of(range.start, range.end))
        .filter(codePoint -> Character.getType(codePoint) != Character.SURROGATE)
        .forEach(text::appendCodePoint);
    return text.toString();
  }

  private String walk(int from, Random random) {
    StringBuilder text = new StringBuilder();
    for (int state = from, steps = random.nextInt(8); steps > 0; steps--) {
      int[] inputs = inputs(state);
      if (inputs.length == 0 || random.nextInt(8) == 0) {
        return text + member(random.nextInt(dfa.numInput()), random);
      }
      int input = inputs[random.nextInt(inputs.length)];
      text.append(member(input, random));
      state = dfa.table(state, input);
    }
    return text.toString();
  }

  private int[] inputs(int state) {
    return IntStream.range(0, dfa.numInput())
        .filter(input -> dfa.table(state, input) != DFA.NO_TARGET)
        .toArray();
  }

  /** Returns an end of one of a class's ranges, which is where two tools would differ. */
  private String member(int input, Random random) {
    List<Interval> ranges = parser.getCharClasses().getCharClass(input).getIntervals();
    Interval range = ranges.get(random.nextInt(ranges.size()));
    int codePoint = random.nextBoolean() ? range.start : range.end;
    // JFlex's reader cannot end a buffer on a high surrogate.
    boolean isHigh = codePoint <= 0xFFFF && Character.isHighSurrogate((char) codePoint);
    return Character.toString(codePoint) + (isHigh ? " " : "");
  }

  @SuppressWarnings("UnnecessaryStringBuilder") // It is the type of the field.
  private void dropCode() throws ReflectiveOperationException {
    for (String field :
        ("classCode initCode initThrow eofCode eofThrow eofVal scanErrorException isImplementing"
                + " isExtending functionName tokenSizeLimit")
            .split(" ", -1)) {
      set(AbstractLexScan.class, scanner, field, null);
    }
    for (String field :
        "cupCompatible cup2Compatible cupDebug isInteger isAbstract debugOption".split(" ", -1)) {
      set(Map.of(field, false));
    }
    set(Map.of("userCode", new StringBuilder(), "visibility", "public", "lexThrow", List.of()));
    set(Map.of("ctorArgs", List.of(), "ctorTypes", List.of()));
    Skeleton.readDefault();
  }

  private void set(Map<String, Object> fields) throws ReflectiveOperationException {
    for (Map.Entry<String, Object> field : fields.entrySet()) {
      set(AbstractLexScan.class, scanner, field.getKey(), field.getValue());
    }
  }

  private static void set(Class<?> type, Object owner, String name, Object value)
      throws ReflectiveOperationException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    field.set(owner, value);
  }

  private final class NumberingParser extends LexParse {
    NumberingParser(LexScan scanner) {
      super(scanner);
    }

    @Override
    public Symbol scan() throws Exception {
      Symbol symbol = super.scan();
      set(Map.of("standalone", false));
      if (symbol.value instanceof Action action) {
        set(Action.class, action, "content", "return " + actions.size() + ";");
        actions.add(new Location(scanner.file().toPath(), action.priority));
      }
      return symbol;
    }
  }
}
