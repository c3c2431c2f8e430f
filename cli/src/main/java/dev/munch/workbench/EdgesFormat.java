package dev.munch.workbench;

import dev.munch.io.BadInput;
import dev.munch.processor.nfa.Nfa;
import dev.munch.workbench.AutomatonFile.Line;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The format of compiler courses: a line for each edge, then the start and accepting states. */
final class EdgesFormat {
  private static final String NAME = "[\\p{L}\\p{N}_.']+";
  private static final Pattern EDGE =
      Pattern.compile("(" + NAME + ")\\h++(.*\\H)\\h++(" + NAME + ")");
  private static final String COMMENT = "(?:#|//).*";
  private static final Pattern COMMENTED_EDGE =
      Pattern.compile(
          "(%s)\\h++(%s|\\H++)\\h++(%s)\\h*+%s"
              .formatted(NAME, AutomatonFile.CLASS, NAME, COMMENT));
  private static final Pattern ROLE =
      Pattern.compile("(?i)(start|accepting)\\h+states?\\h*:(.*?)(?:" + COMMENT + ")?");

  private EdgesFormat() {}

  static Operand read(List<Line> lines) {
    AutomatonFile file = new AutomatonFile();
    List<Integer> starts = new ArrayList<>();
    boolean sawAccepting = false;
    for (Line line : lines) {
      Matcher role = ROLE.matcher(line.text());
      if (!role.matches()) {
        addEdge(file, line);
      } else if (role.group(1).equalsIgnoreCase("start")) {
        names(role.group(2), line).forEach(name -> starts.add(file.state(name)));
        if (starts.size() != 1) {
          throw line.bad(
              "there must be one start state. For several, add one with empty moves to them.");
        }
      } else {
        names(role.group(2), line)
            .forEach(name -> file.nfa().setRole(file.state(name), Nfa.Role.ACCEPT));
        sawAccepting = true;
      }
    }
    if (starts.isEmpty() || !sawAccepting) {
      String missing = starts.isEmpty() ? "start state: 0" : "accepting state: 1";
      throw new BadInput(lines.get(0).file() + ": a line such as \"" + missing + "\" is missing.");
    }
    return file.finish(starts.get(0));
  }

  static void write(Diagram diagram, PrintWriter out) {
    for (Diagram.Edge edge : diagram.edges()) {
      String symbol = edge.set() == null ? "e" : AutomatonFile.printSymbol(edge.set());
      out.println(diagram.name(edge.from()) + " " + symbol + " " + diagram.name(edge.to()));
    }
    out.println("start state: " + diagram.name(diagram.start()));
    List<Diagram.State> accepting =
        diagram.states().stream().filter(Diagram.State::accepts).toList();
    accepting.forEach(state -> out.println("accepting state: " + state.name()));
    if (accepting.isEmpty()) {
      out.println("accepting state:");
    }
  }

  private static void addEdge(AutomatonFile file, Line line) {
    Matcher edge = COMMENTED_EDGE.matcher(line.text());
    if (!edge.matches() && !edge.usePattern(EDGE).matches()) {
      throw line.bad("expected \"FROM SYMBOL TO\", \"start state: S\" or \"accepting state: S\".");
    }
    int from = file.state(edge.group(1));
    int to = file.state(edge.group(3));
    if (AutomatonFile.isEmptyMove(edge.group(2))) {
      file.nfa().addEpsilon(from, to);
    } else {
      file.nfa().addEdge(from, AutomatonFile.parseSymbol(edge.group(2), line), to);
    }
  }

  private static List<String> names(String list, Line line) {
    List<String> names =
        Pattern.compile("[\\h,]+").splitAsStream(list).filter(name -> !name.isEmpty()).toList();
    if (!names.stream().allMatch(name -> name.matches(NAME))) {
      throw line.bad("name states with letters and digits, and part them with spaces or commas.");
    }
    return names;
  }
}
