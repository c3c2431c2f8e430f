package dev.munch.processor.tables;

import dev.munch.processor.dfa.Alphabet;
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

/** Packs a lexer in the format that docs/table-format.md defines. */
public final class TableWriter {
  /** The version of the format. The runtime must go on reading every version ever written. */
  public static final int FORMAT = 3;

  /** Stands for an unmatched or end-of-input kind that the lexer does not have. */
  public static final int NO_KIND = -1;

  private final RuleSet lexer;
  private final Dfa dfa;
  private final Packer out = new Packer();

  private TableWriter(RuleSet lexer, Dfa dfa) {
    this.lexer = lexer;
    this.dfa = dfa;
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

  private static String pack(
      RuleSet lexer,
      Dfa minimal,
      List<String> kinds,
      List<String> defaultLabels,
      int unmatchedKind,
      int endKind) {
    TableWriter writer = new TableWriter(lexer, minimal);
    writer.out.number(unmatchedKind + 1);
    writer.out.number(endKind + 1);
    writer.out.number(lexer.skipByteOrderMark() ? 0 : 1);
    writer.out.number(
        kinds.stream().mapToInt(String::hashCode).reduce(0, (hash, next) -> 31 * hash + next)
            & Integer.MAX_VALUE);
    writer.writeClasses();
    writer.writeModes();
    writer.writeConditions();
    writer.writeRules();
    new StateWriter(minimal, writer.out).writeStates();
    writer.writeLiterals(unmatchedKind);
    writer.writeGroups();
    writer.writeLabels(defaultLabels);
    return writer.out.toString();
  }

  private void writeClasses() {
    Alphabet alphabet = dfa.alphabet();
    out.number(alphabet.size());
    Packer ranges = new Packer();
    ranges.number(alphabet.intervalCount());
    for (int interval = 0; interval < alphabet.intervalCount(); interval++) {
      ranges.number(alphabet.intervalLength(interval));
      ranges.number(alphabet.intervalClass(interval));
    }
    out.counted(ranges.length(), ranges);
  }

  private void writeModes() {
    out.number(lexer.modes().size());
    for (int mode = 0; mode < lexer.modes().size(); mode++) {
      out.text(lexer.modes().get(mode));
      out.state(dfa.start(mode));
    }
  }

  private void writeConditions() {
    out.number(lexer.conditions().size());
    for (int index = 0; index < lexer.conditions().size(); index++) {
      Condition condition = lexer.conditions().get(index);
      if (condition instanceof Condition.LineStart line) {
        out.number(line.unixLines() ? 1 : 0);
      } else if (condition instanceof Condition.LineEnd line) {
        out.number(line.unixLines() ? 3 : 2);
      } else {
        out.number(condition instanceof Condition.LookAhead ? 4 : 5);
      }
      out.state(dfa.start(lexer.startOfCondition(index)));
    }
  }

  private void writeRules() {
    out.number(lexer.rules().size());
    int start = lexer.startOfSearches();
    for (Rule rule : lexer.rules()) {
      writeAction(rule.spec().action());
      out.number(typeOf(rule.ending()));
      for (int left = rule.ending().searches().size(); left > 0; left--) {
        out.state(dfa.start(start++));
      }
      if (rule.ending() instanceof Ending.BackReferenceCloser echo) {
        writePieces(echo.pieces(), rule.groups());
      }
    }
  }

  private void writeAction(Action action) {
    out.number(action.kind() + 1);
    out.number(
        switch (action.outcome()) {
          case TOKEN -> 0;
          case SKIP -> 1;
          case MORE -> 2;
          case RECOVER -> 3;
        });
    out.number(
        switch (action.modeChange()) {
          case NONE -> 0;
          case PUSH -> 1;
          case POP -> 2;
          case GO_TO -> 3;
        });
    out.number(Math.max(0, lexer.modes().indexOf(action.mode())));
  }

  private static int typeOf(Ending ending) {
    if (ending instanceof Ending.AtMatch) {
      return 0;
    }
    if (ending instanceof Ending.TrailingContext) {
      return 1;
    }
    if (ending instanceof Ending.BackReferenceCloser echo) {
      return echo.orInputEnd() ? 5 : 3;
    }
    return ending instanceof Ending.Closer ? 2 : 4;
  }

  private void writePieces(List<Ending.Piece> pieces, List<String> groups) {
    out.number(pieces.size());
    for (Ending.Piece piece : pieces) {
      if (piece.isGroup()) {
        out.number(1 + groups.indexOf(piece.text()));
      } else {
        out.number(0);
        out.text(piece.text());
      }
    }
  }

  /** Lists the kinds whose tokens always have one and the same text. */
  private void writeLiterals(int unmatchedKind) {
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
    writeByKind(texts);
  }

  private void writeLabels(List<String> defaultLabels) {
    Map<Integer, String> labels = new TreeMap<>();
    defaultLabels.forEach(label -> labels.put(labels.size(), label));
    for (Rule rule : lexer.rules()) {
      if (!rule.spec().label().isEmpty()) {
        labels.put(rule.spec().action().kind(), rule.spec().label());
      }
    }
    writeByKind(labels);
  }

  private void writeByKind(Map<Integer, String> texts) {
    out.number(texts.size());
    texts.forEach(
        (kind, text) -> {
          out.number(kind);
          out.text(text);
        });
  }

  private void writeGroups() {
    Packer entries = new Packer();
    int count = 0;
    for (int index = 0; index < lexer.rules().size(); index++) {
      Rule rule = lexer.rules().get(index);
      List<String> groups = rule.groups();
      if (!groups.isEmpty()) {
        count++;
        entries.number(index);
        entries.number(groups.size());
        groups.forEach(name -> entries.text(Regex.Group.isNumber(name) ? "" : name));
        GroupProgram.write(Thompson.buildGroups(rule, lexer.conditions()), dfa.alphabet(), entries);
      }
    }
    out.counted(count, entries);
  }
}
