package dev.munch.processor.tables;

import dev.munch.processor.dfa.Dfa;
import dev.munch.processor.nfa.Thompson;
import dev.munch.processor.regex.Regex;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Condition;
import dev.munch.processor.rules.Ending;
import dev.munch.processor.rules.Rule;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.rules.RuleSpec;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Packs a lexer in the format that docs/table-format.md defines. */
public final class TableWriter {
  /** The version of the format. The runtime reads no other. */
  public static final int FORMAT = 4;

  /** Stands for an unmatched or end-of-input kind that the lexer does not have. */
  public static final int NO_KIND = -1;

  private static final int CHARS_PER_LINE = 88;

  /** Far below the 65,535 bytes of a string constant, to keep the tree of + shallow as well. */
  private static final int LINES_PER_CONSTANT = 200;

  private final RuleSet lexer;
  private final Dfa dfa;
  private final TableBuilder table;

  /** All that comes after the rows. */
  private final Packer out = new Packer();

  private TableWriter(RuleSet lexer, Dfa dfa, int unmatchedKind) {
    this.lexer = lexer;
    this.dfa = dfa;
    table = new TableBuilder(lexer, dfa, unmatchedKind);
  }

  /**
   * Returns printable ASCII without quotes or backslashes.
   *
   * @param kinds the names of the kinds, which the runtime checks; or none
   * @param unmatchedKind an ordinal, as {@code endKind} is
   */
  public static String pack(
      RuleSet lexer, Dfa minimal, List<String> kinds, int unmatchedKind, int endKind) {
    return pack(lexer, minimal, kinds, List.of(), unmatchedKind, endKind);
  }

  /** Packs a lexer that has no enum. A kind without a label gets its name as one. */
  public static String packWithoutEnum(
      RuleSet lexer, Dfa minimal, List<String> kinds, int unmatchedKind) {
    return pack(lexer, minimal, List.of(), kinds, unmatchedKind, NO_KIND);
  }

  /** Returns packed text as Java source: arguments, each after a comma and a line break. */
  public static String arguments(String packed) {
    StringBuilder code = new StringBuilder();
    for (int from = 0, line = 0; from < packed.length(); from += CHARS_PER_LINE, line++) {
      code.append(line % LINES_PER_CONSTANT == 0 ? ",\n\"" : "\n+ \"");
      code.append(packed, from, Math.min(from + CHARS_PER_LINE, packed.length())).append('"');
    }
    return code.toString();
  }

  private static String pack(
      RuleSet lexer,
      Dfa minimal,
      List<String> kinds,
      List<String> defaultLabels,
      int unmatchedKind,
      int endKind) {
    TableWriter writer = new TableWriter(lexer, minimal, unmatchedKind);
    writer.out.number(
        kinds.stream().mapToInt(String::hashCode).reduce(0, (hash, next) -> 31 * hash + next)
            & Integer.MAX_VALUE);
    writer.out.number(unmatchedKind + 1);
    writer.out.number(endKind + 1);
    writer.out.number(lexer.skipByteOrderMark() ? 1 : 0);
    writer.out.number(lexer.rules().size());
    lexer.rules().forEach(rule -> writer.writeAction(rule.spec().action()));
    writer.writeConditions();
    writer.writeEndingsAndGroups();
    writer.writeNames(defaultLabels, unmatchedKind);
    // The rows come first, but are known only once all the states that the rest names are.
    Packer all = new Packer();
    writer.table.build().write(all);
    all.append(writer.out);
    return all.toString();
  }

  private void writeAction(Action action) {
    int outcome =
        switch (action.outcome()) {
          case TOKEN -> 0;
          case SKIP -> 1;
          case MORE -> 2;
          case RECOVER -> 3;
        };
    int change =
        switch (action.modeChange()) {
          case NONE -> 0;
          case PUSH -> 1;
          case POP -> 2;
          case GO_TO -> 3;
        };
    out.number(action.kind() + 1);
    out.number(outcome + 4 * change + 16 * Math.max(0, lexer.modes().indexOf(action.mode())));
  }

  private void writeConditions() {
    out.list(lexer.conditions().stream().mapToInt(TableWriter::typeOf).toArray());
    out.list(
        IntStream.range(0, lexer.conditions().size())
            .map(index -> table.careful(dfa.start(lexer.startOfCondition(index))))
            .toArray());
  }

  private static int typeOf(Condition condition) {
    if (condition instanceof Condition.LineStart line) {
      return line.unixLines() ? 1 : 0;
    }
    if (condition instanceof Condition.LineEnd line) {
      return line.unixLines() ? 3 : 2;
    }
    return condition instanceof Condition.LookAhead ? 4 : 5;
  }

  private void writeEndingsAndGroups() {
    Packer entries = new Packer();
    int count = 0;
    for (int index = 0, start = lexer.startOfSearches(); index < lexer.rules().size(); index++) {
      Rule rule = lexer.rules().get(index);
      int searches = rule.ending().searches().size();
      List<String> groups = rule.groups();
      if (searches == 0 && groups.isEmpty()) {
        continue;
      }
      count++;
      entries.number(index);
      entries.number(typeOf(rule.ending()));
      for (int search = 0; search < 2; search++) {
        entries.number(search < searches ? table.careful(dfa.start(start++)) : Table.DEAD);
      }
      List<Ending.Piece> pieces = rule.ending().pieces();
      entries.list(
          pieces.stream()
              .mapToInt(piece -> piece.isGroup() ? 1 + groups.indexOf(piece.text()) : 0)
              .toArray());
      pieces.stream()
          .filter(piece -> !piece.isGroup())
          .forEach(piece -> entries.text(piece.text()));
      entries.number(groups.size());
      groups.forEach(name -> entries.text(Regex.Group.isNumber(name) ? "" : name));
      if (groups.isEmpty()) {
        entries.list();
        entries.list();
      } else {
        GroupProgram.write(
            Thompson.buildGroups(rule, lexer.conditions()), table.alphabet(), entries);
      }
    }
    out.counted(count, entries);
  }

  private static int typeOf(Ending ending) {
    if (ending instanceof Ending.BackReferenceCloser closer) {
      return closer.orInputEnd() ? 5 : 4;
    }
    if (ending instanceof Ending.Recovery) {
      return 3;
    }
    return ending instanceof Ending.Closer ? 2 : ending instanceof Ending.TrailingContext ? 1 : 0;
  }

  private void writeNames(List<String> defaultLabels, int unmatchedKind) {
    int modes = lexer.modes().size();
    Map<Integer, String> names = new TreeMap<>();
    lexer.modes().forEach(mode -> names.put(names.size(), mode));
    for (int kind = 0; kind < defaultLabels.size(); kind++) {
      names.put(modes + 2 * kind, defaultLabels.get(kind));
    }
    for (Rule rule : lexer.rules()) {
      if (!rule.spec().label().isEmpty()) {
        names.put(modes + 2 * rule.spec().action().kind(), rule.spec().label());
      }
    }
    literals(unmatchedKind).forEach((kind, text) -> names.put(modes + 2 * kind + 1, text));
    out.number(names.size());
    names.forEach(
        (index, text) -> {
          out.number(index);
          out.text(text);
        });
  }

  /** Returns the kinds whose tokens always have one and the same text. */
  private Map<Integer, String> literals(int unmatchedKind) {
    Map<Integer, String> texts = new TreeMap<>();
    for (Rule rule : lexer.rules()) {
      RuleSpec spec = rule.spec();
      if (spec.isRecovery()) {
        continue;
      }
      boolean whole =
          spec.literal()
              && spec.until().isEmpty()
              && spec.action().outcome() != Action.Outcome.MORE;
      String text = whole ? spec.text() : "";
      String other = texts.put(spec.action().kind(), text);
      if (other != null && !other.equals(text)) {
        texts.put(spec.action().kind(), "");
      }
    }
    texts.remove(unmatchedKind);
    texts.values().removeIf(String::isEmpty);
    return texts;
  }
}
