package dev.munch.internal.tables;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of the tables that scanning itself does not need: literals, groups and labels. */
public final class Appendix {
  private final @Nullable String[] literals;
  private final @Nullable String[] labels;
  private final @Nullable GroupProgram[] programs;
  private final Set<String> groupNames = new HashSet<>();

  Appendix(int format, PackedText packed, Automaton automaton) {
    labels = new String[automaton.noKind + 1];
    literals = new String[automaton.noKind];
    programs = new GroupProgram[automaton.kinds.length];
    if (format == 1) {
      return;
    }
    for (int count = packed.number(); count > 0; count--) {
      literals[packed.number()] = packed.text();
    }
    for (int count = packed.number(); count > 0; count--) {
      int rule = packed.number();
      GroupProgram program = new GroupProgram(packed, automaton);
      programs[rule] = program;
      groupNames.addAll(program.names);
    }
    groupNames.remove("");
    for (int count = format == 2 ? 0 : packed.number(); count > 0; count--) {
      labels[packed.number()] = packed.text();
    }
  }

  /** Returns what the lexer's author calls a kind, or else null. */
  public @Nullable String label(int kind) {
    return labels[kind];
  }

  /** Returns the text of a kind that is one literal, or else null. */
  public @Nullable String literal(int kind) {
    return literals[kind];
  }

  /** Returns the program of a rule that has groups, or else null. */
  public @Nullable GroupProgram program(int rule) {
    return programs[rule];
  }

  /** Returns whether any rule has a group of this name. */
  public boolean hasGroup(String name) {
    return groupNames.contains(name);
  }
}
