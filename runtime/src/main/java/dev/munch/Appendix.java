package dev.munch;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of the tables that plain matches do not need: conditions, endings, groups and names. */
final class Appendix {
  // The types of condition.
  static final int LINE_START = 0;
  static final int UNIX_LINE_START = 1;
  static final int LINE_END = 2;
  static final int UNIX_LINE_END = 3;
  static final int LOOK_AHEAD = 4;
  static final int LOOK_BEHIND = 5;

  // The types of ending. The last two are for closers with back-references.
  static final int AT_MATCH = 0;
  static final int TRAILING_CONTEXT = 1;
  static final int CLOSER = 2;
  static final int RECOVERY = 3;
  static final int BACK_REFERENCE_CLOSER = 4;
  static final int BACK_REFERENCE_CLOSER_OR_END = 5;

  /** What a rule has beyond its match. */
  static final class Rule {
    int ending;

    // The start states of the ending's automata: the head and the context, the closer, the strict
    // regex, or what comes before and after the back-references.
    int first;
    int second;

    /** By piece of a closer's middle, the index of the group that it repeats, or -1. */
    int[] pieces = {};

    /** By piece, its text if it repeats no group. */
    String[] literals = {};

    /** By group, its name or the empty string. */
    String[] groups = {};

    /** For {@link Groups}: each instruction is its type, its operand and its target. */
    int[] program = {};

    /** By operand of an instruction that reads, the bounds of the runs of columns that it takes. */
    int[][] sets = {};
  }

  // By condition, its type and the start state of its automaton.
  final int[] conditionTypes;
  final int[] conditionStarts;

  /** By rule, and then one for the automata that only help a rule. */
  final Rule[] rules;

  final Set<String> groupNames = new HashSet<>();

  private final ScannerTables<?> tables;

  /** The names of the modes, and then the label and the literal of each kind. */
  private final @Nullable String[] names;

  Appendix(ScannerTables<?> tables) {
    this.tables = tables;
    conditionTypes = numbers();
    conditionStarts = numbers();
    rules = new Rule[tables.effects.length + 1];
    Arrays.fill(rules, new Rule());
    for (int count = tables.number(); count > 0; count--) {
      rules[tables.number()] = readRule();
    }
    names = new String[tables.starts.length + 2 * tables.kinds.length];
    for (int count = tables.number(); count > 0; count--) {
      names[tables.number()] = text();
    }
  }

  String modeName(int mode) {
    return String.valueOf(names[mode]);
  }

  /** Returns what the lexer's author calls a kind, or else null. */
  @Nullable String label(int kind) {
    return names[tables.starts.length + 2 * kind];
  }

  /** Returns the text of a kind that is one literal, or else null. */
  @Nullable String literal(int kind) {
    return names[tables.starts.length + 2 * kind + 1];
  }

  /** Returns what messages call a kind: its label, or else the name of its constant. */
  String name(int kind) {
    String label = label(kind);
    Enum<?> constant = (Enum<?>) tables.kinds[kind];
    return label != null ? label : constant == null ? "skipped text" : constant.name();
  }

  private Rule readRule() {
    Rule rule = new Rule();
    rule.ending = tables.number();
    rule.first = tables.number();
    rule.second = tables.number();
    rule.pieces = numbers();
    rule.literals = new String[rule.pieces.length];
    for (int piece = 0; piece < rule.pieces.length; piece++) {
      rule.literals[piece] = --rule.pieces[piece] < 0 ? text() : "";
    }
    rule.groups = new String[tables.number()];
    for (int group = 0; group < rule.groups.length; group++) {
      rule.groups[group] = text();
      groupNames.add(rule.groups[group]);
    }
    groupNames.remove("");
    rule.program = numbers();
    rule.sets = new int[tables.number()][];
    for (int set = 0; set < rule.sets.length; set++) {
      rule.sets[set] = numbers();
    }
    return rule;
  }

  private int[] numbers() {
    int[] numbers = new int[tables.number()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = tables.number();
    }
    return numbers;
  }

  private String text() {
    int[] codePoints = numbers();
    return new String(codePoints, 0, codePoints.length);
  }
}
