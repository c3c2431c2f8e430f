package dev.munch.importer.javacc;

import static dev.munch.processor.unicode.CodePointSet.EMPTY;

import dev.munch.importer.model.Fields;
import dev.munch.processor.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.javacc.parser.LexGen;
import org.javacc.parser.NfaState;
import org.javacc.parser.Options;
import org.javacc.parser.RStringLiteral;
import org.jspecify.annotations.Nullable;

/**
 * What JavaCC's generated code would match, as one position automaton. JavaCC walks a trie of the
 * literals, and goes on in an NFA of the other rules. The NFA is read from JavaCC's own objects,
 * since its sets of chars depend on the order in which JavaCC folded and negated them.
 */
final class Positions {
  /** The kind of a position that ends no match. Any real kind takes precedence. */
  static final int NO_KIND = Integer.MAX_VALUE;

  private static final CodePointSet BEYOND_LATIN_1 = CodePointSet.range(0x100, Character.MAX_VALUE);
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern SWITCH_OR_CASE = Pattern.compile("switch|case (\\d+):");

  /**
   * A point in a rule at which one char is read. Each also has the {@code kind} that has matched
   * after that char. The number of kinds plus a kind stands for a return to that kind's empty
   * match.
   */
  sealed interface Position {
    /** Returns the kind of the rule. */
    int rule();

    /** Returns what may be read. */
    CodePointSet chars();
  }

  /**
   * A char of a literal. The next position is that of the next char, unless this is the last.
   *
   * @param written the char as the grammar spells it
   * @param leads whether the NFA waits for the trie, and then goes on from where the literal would
   *     have led it as it is written, whatever the case of the input
   */
  record InTrie(
      int rule, CodePointSet chars, int kind, char written, boolean isFirst, boolean leads)
      implements Position {}

  /**
   * A state of the NFA.
   *
   * @param follow the positions that come next
   * @param followInCode those that come next in the generated code; see {@link #addNfa}
   */
  record InNfa(int rule, CodePointSet chars, int kind, BitSet follow, BitSet followInCode)
      implements Position {}

  final List<Position> all = new ArrayList<>();

  /** The rules with chars beyond U+00FF in a lexical state whose code cannot tell those apart. */
  final Set<Integer> garbled = new TreeSet<>();

  /** The literals that JavaCC may mismatch, since they start alike but in different cases. */
  final Set<Integer> miscased = new TreeSet<>();

  private final Map<Integer, BitSet> starts = new HashMap<>();

  /** Returns the first positions of a lexical state. */
  BitSet start(int lexicalState) {
    return starts.computeIfAbsent(lexicalState, unused -> new BitSet());
  }

  /**
   * Adds the NFA of the lexical state that JavaCC has just generated. It holds one at a time.
   *
   * <p>The code is a switch over state numbers. A number may stand for a set of states, and a state
   * in such a set may lack a case of its own, although an edge leads to it. So each state is added
   * twice: as a member of a set, and as its own case.
   *
   * @param code the method that runs the NFA
   */
  void addNfa(String code) {
    List<?> states = Fields.get(NfaState.class, null, "indexedAllStates", List.class);
    int base = all.size();
    start(LexGen.lexStateIndex).or(successors(LexGen.initialState, base));
    Map<Object, BitSet> setsByNumber = new HashMap<>();
    Map<?, ?> numbers = Fields.get(NfaState.class, null, "stateNameForComposite", Map.class);
    for (Object set : Fields.get(NfaState.class, null, "compositeStateTable", Map.class).keySet()) {
      setsByNumber.put(numbers.get(set), parse((String) set, base));
    }
    List<InNfa> ownCases = new ArrayList<>();
    Map<Integer, CodePointSet> cases = cases(code);
    for (Object each : states) {
      NfaState state = (NfaState) each;
      int rule = Fields.get(NfaState.class, state, "lookingFor", Integer.class);
      int kind = Fields.get(NfaState.class, state, "kindToPrint", Integer.class);
      NfaState next = Fields.get(NfaState.class, state, "next", NfaState.class);
      BitSet followInCode = new BitSet();
      for (int number : successors(next, 0).stream().toArray()) {
        if (setsByNumber.containsKey(number)) {
          followInCode.or(setsByNumber.get(number));
        } else {
          followInCode.set(base + states.size() + number);
        }
      }
      CodePointSet chars = asTested(chars(state), rule);
      CodePointSet withCase = chars.intersect(cases.getOrDefault(ownCases.size(), EMPTY));
      BitSet follow = successors(next, base);
      all.add(new InNfa(rule, chars, kind, follow, followInCode));
      ownCases.add(new InNfa(rule, withCase, kind, follow, followInCode));
    }
    all.addAll(ownCases);
  }

  /** Returns for which chars each number has a case. The code has a switch for each range. */
  private static Map<Integer, CodePointSet> cases(String code) {
    Map<Integer, CodePointSet> cases = new HashMap<>();
    int[] bounds = {0, 64, 128, Character.MAX_VALUE + 1};
    int switches = 0;
    for (Matcher label = SWITCH_OR_CASE.matcher(code); label.find(); ) {
      if (label.group(1) == null) {
        switches++;
      } else {
        CodePointSet range = CodePointSet.range(bounds[switches - 1], bounds[switches] - 1);
        cases.merge(Integer.valueOf(label.group(1)), range, CodePointSet::union);
      }
    }
    return cases;
  }

  /** Adds the literals of a lexical state, once JavaCC has finished. */
  void addTrie(int state) {
    Map<Integer, String> literals = literals(state);
    CodePointSet.Builder singles = new CodePointSet.Builder();
    literals.forEach(
        (kind, text) -> singles.add(text.length() == 1 ? spellings(text.charAt(0), kind) : EMPTY));
    CodePointSet matchedByTrie = singles.build();
    boolean leads = !LexGen.mixed[state];
    int emptyKind = LexGen.initMatch[state];
    literals.forEach(
        (kind, text) -> {
          start(state).set(all.size());
          if (leads && LexGen.ignoreCase[kind] && !Options.getIgnoreCase()) {
            checkPrefix(kind, text, literals);
          }
          // Where an empty match is possible, JavaCC overlooks what its NFA matches of the first
          // char as soon as the trie has taken a second.
          boolean overlooks =
              leads && emptyKind != NO_KIND && !matchedByTrie.contains(text.charAt(0));
          for (int i = 0; i < text.length(); i++) {
            int early = overlooks && i == 1 ? LexGen.maxOrdinal + emptyKind : NO_KIND;
            int matched = i == text.length() - 1 ? kind : early;
            all.add(
                new InTrie(
                    kind, spellings(text.charAt(i), kind), matched, text.charAt(i), i == 0, leads));
          }
        });
  }

  /**
   * Under a local {@code [IGNORE_CASE]}, JavaCC's trie goes on past a literal only if a longer one
   * starts with it in the same case.
   */
  private void checkPrefix(int kind, String prefix, Map<Integer, String> literals) {
    Map<Integer, String> longer = new HashMap<>(literals);
    longer
        .values()
        .removeIf(
            text ->
                text.length() == prefix.length()
                    || !text.regionMatches(true, 0, prefix, 0, prefix.length()));
    if (!longer.isEmpty() && longer.values().stream().noneMatch(text -> text.startsWith(prefix))) {
      miscased.add(kind);
      miscased.addAll(longer.keySet());
    }
  }

  private static Map<Integer, String> literals(int state) {
    Map<Integer, String> literals = new TreeMap<>();
    for (int kind = 0; kind < LexGen.maxOrdinal && !Options.getNoDfa(); kind++) {
      if (LexGen.rexprs[kind] instanceof RStringLiteral literal
          && !literal.private_rexp
          && !literal.image.isEmpty()
          && List.of(literal.tpContext.lexStates).contains(LexGen.lexStateName[state])) {
        literals.put(kind, literal.image);
      }
    }
    return literals;
  }

  private static CodePointSet spellings(char written, int kind) {
    char c = Options.getIgnoreCase() ? Character.toLowerCase(written) : written;
    return Options.getIgnoreCase() || LexGen.ignoreCase[kind]
        ? CodePointSet.of(Character.toLowerCase(c))
            .union(CodePointSet.of(Character.toUpperCase(c)))
            .union(CodePointSet.of(c))
        : CodePointSet.of(c);
  }

  private static BitSet successors(NfaState state, int base) {
    return parse(Fields.get(NfaState.class, state, "epsilonMovesString", String.class), base);
  }

  /** JavaCC keeps a set of states as a string of their numbers. */
  private static BitSet parse(@Nullable String states, int base) {
    BitSet positions = new BitSet();
    NUMBER
        .matcher(String.valueOf(states))
        .results()
        .forEach(number -> positions.set(base + Integer.parseInt(number.group())));
    return positions;
  }

  private static CodePointSet chars(NfaState state) {
    CodePointSet.Builder chars = new CodePointSet.Builder();
    BitSet.valueOf(Fields.get(NfaState.class, state, "asciiMoves", long[].class)).stream()
        .forEach(c -> chars.add(c, c));
    // Both arrays end at their first zero.
    char[] singles = Fields.get(NfaState.class, state, "charMoves", char[].class);
    for (int i = 0; singles != null && i < singles.length && singles[i] != 0; i++) {
      chars.add(singles[i], singles[i]);
    }
    char[] ranges = Fields.get(NfaState.class, state, "rangeMoves", char[].class);
    for (int i = 0; ranges != null && i < ranges.length && ranges[i] != 0; i += 2) {
      chars.add(ranges[i], ranges[i + 1]);
    }
    return chars.build();
  }

  /** Until JavaCC has turned to Unicode, its code tests only the low byte of a non-ASCII char. */
  private CodePointSet asTested(CodePointSet chars, int rule) {
    if (NfaState.unicodeWarningGiven || Options.getJavaUnicodeEscape()) {
      return chars;
    }
    if (!chars.intersect(BEYOND_LATIN_1).isEmpty()) {
      garbled.add(rule);
      return chars;
    }
    CodePointSet.Builder tested = new CodePointSet.Builder().add(chars);
    CodePointSet high = chars.intersect(CodePointSet.range(0x80, 0xFF));
    for (int page = 0x100; page <= Character.MAX_VALUE; page += 0x100) {
      for (int range = 0; range < high.rangeCount(); range++) {
        tested.add(page + high.first(range), page + high.last(range));
      }
    }
    return tested.build();
  }
}
