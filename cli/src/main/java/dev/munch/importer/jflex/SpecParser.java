package dev.munch.importer.jflex;

import dev.munch.importer.jflex.Spec.Clause;
import dev.munch.importer.jflex.Spec.Code;
import dev.munch.importer.jflex.Spec.Macro;
import dev.munch.importer.jflex.SpecScanner.SpecToken;
import dev.munch.io.BadInput;
import dev.munch.io.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import jflex.core.Action;
import jflex.core.sym;
import org.jspecify.annotations.Nullable;

/** Parses the sections of a specification. */
final class SpecParser {
  private final SpecScanner in;
  private final TermParser terms;
  private final List<Clause> clauses = new ArrayList<>();

  /** The rules that end in {@code |}, and so wait for the next action. */
  private final List<Function<Code, Clause>> waiting = new ArrayList<>();

  SpecParser(SpecScanner in) {
    this.in = in;
    terms = new TermParser(in);
  }

  Spec parse(Path file) {
    String userCode = in.expect(sym.USERCODE, "a line that starts with %%").value().toString();
    List<Macro> macros = new ArrayList<>();
    while (!in.takeIf(sym.DELIMITER)) {
      SpecToken name = in.expect(sym.IDENT, "a macro or %%");
      in.expect(sym.EQUALS, "= after " + name.value());
      Term body = terms.choice();
      in.expect(sym.REGEXPEND, "the end of the macro");
      macros.add(new Macro((String) name.value(), body, in.claimComments(), name.location()));
    }
    rules(Set.of(), sym.EOF);
    if (!waiting.isEmpty()) {
      throw in.expected("a rule with an action after |");
    }
    return new Spec(
        file,
        in.options(),
        userCode,
        in.directives(),
        in.states(),
        in.inclusiveStates(),
        macros,
        clauses,
        in.claimComments(),
        in.sets());
  }

  private void rules(Set<String> around, int closer) {
    do {
      Location location = in.peek().location();
      Set<String> states = new HashSet<>(around);
      boolean namesStates = in.takeIf(sym.LESSTHAN);
      if (namesStates) {
        do {
          states.add(state());
        } while (in.takeIf(sym.COMMA));
        in.expect(sym.MORETHAN, "> after the states");
      }
      if (namesStates && in.takeIf(sym.LBRACE)) {
        rules(states, sym.RBRACE);
      } else {
        rule(states, location);
      }
      if (closer == sym.RBRACE && in.peek().type() == sym.EOF) {
        throw in.expected("} after the rules of a group of states");
      }
    } while (!in.takeIf(closer));
  }

  private String state() {
    SpecToken name = in.expect(sym.IDENT, "the name of a state");
    if (!in.states().contains((String) name.value())) {
      throw new BadInput(name.location(), "the state " + name.value() + " is not declared.");
    }
    return (String) name.value();
  }

  private void rule(Set<String> states, Location location) {
    boolean atEnd = in.takeIf(sym.EOFRULE);
    boolean atLineStart = !atEnd && in.takeIf(sym.HAT);
    Term pattern = atEnd ? null : terms.choice();
    Term context = atEnd ? null : context();
    Action action = null;
    if (context != null || !in.takeIf(sym.NOACTION)) {
      if (!atEnd) {
        in.expect(sym.REGEXPEND, "an action");
      }
      action = (Action) in.expect(sym.ACTION, "an action").value();
    }
    String comment = in.claimComments();
    waiting.add(code -> new Clause(states, atLineStart, pattern, context, code, comment, location));
    if (action != null) {
      Code code = new Code(action.content, action.priority, clauses.size(), location);
      waiting.forEach(clause -> clauses.add(clause.apply(code)));
      waiting.clear();
    }
  }

  private @Nullable Term context() {
    List<Term> parts = new ArrayList<>();
    if (in.takeIf(sym.LOOKAHEAD)) {
      parts.add(terms.choice());
    }
    if (in.takeIf(sym.DOLLAR)) {
      parts.add(Term.LINE_BREAK);
    }
    return parts.isEmpty() ? null : Term.sequence(parts);
  }
}
