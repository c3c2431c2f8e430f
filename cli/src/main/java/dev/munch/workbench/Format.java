package dev.munch.workbench;

import dev.munch.processor.unicode.Notation;
import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;

/** The ways to write an automaton. */
enum Format {
  TABLE(""),
  EDGES("# "),
  DOT("// "),
  MERMAID("%% ");

  private static final int MAX_LABEL = 60;

  private final String commentStart;

  Format(String commentStart) {
    this.commentStart = commentStart;
  }

  /** Writes the working as comments, so that the output stays valid, and then the automaton. */
  void write(List<String> steps, Diagram diagram, PrintWriter out) {
    // The space keeps a final backslash from joining the next line.
    steps.forEach(step -> out.println(commentStart + step + (step.endsWith("\\") ? " " : "")));
    if (!steps.isEmpty()) {
      out.println();
    }
    switch (this) {
      case TABLE -> TransitionTable.write(diagram, out);
      case EDGES -> EdgesFormat.write(diagram, out);
      case DOT -> writeDot(diagram, out);
      case MERMAID -> writeMermaid(diagram, out);
    }
  }

  private static void writeDot(Diagram diagram, PrintWriter out) {
    out.println("digraph {");
    out.println("  rankdir=LR;");
    out.println("  start [shape=point];");
    for (int index = 0; index < diagram.states().size(); index++) {
      Diagram.State state = diagram.states().get(index);
      String note = state.note().isEmpty() ? "" : "\\n" + dotText(state.note());
      String shape = state.accepts() ? "doublecircle" : "circle";
      out.println(
          "  " + index + " [shape=" + shape + ", label=\"" + dotText(state.name()) + note + "\"];");
    }
    out.println("  start -> " + diagram.start() + ";");
    for (Diagram.Edge edge : diagram.mergedEdges()) {
      out.println(
          "  " + edge.from() + " -> " + edge.to() + " [label=\"" + dotText(edge.label()) + "\"];");
    }
    out.println("}");
  }

  private static String dotText(String text) {
    return Notation.abbreviate(text, MAX_LABEL)
        .replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("&", "&amp;");
  }

  private static void writeMermaid(Diagram diagram, PrintWriter out) {
    out.println("flowchart LR");
    for (int index = 0; index < diagram.states().size(); index++) {
      Diagram.State state = diagram.states().get(index);
      String label = "((\"" + mermaidText((state.name() + " " + state.note()).strip()) + "\"))";
      out.println("  s" + index + (state.accepts() ? "(" + label + ")" : label));
    }
    out.println("  start([start]) --> s" + diagram.start());
    for (Diagram.Edge edge : diagram.mergedEdges()) {
      out.println(
          "  s" + edge.from() + " -->|\"" + mermaidText(edge.label()) + "\"| s" + edge.to());
    }
  }

  /** Mermaid reads labels as Markdown and HTML, so all punctuation becomes its entity codes. */
  private static String mermaidText(String text) {
    return Pattern.compile("[\\p{Punct}&&[^{},]]")
        .matcher(Notation.abbreviate(text, MAX_LABEL))
        .replaceAll(sign -> "#" + (int) sign.group().charAt(0) + ";");
  }
}
