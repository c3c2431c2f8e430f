package dev.munch.benchmarks;

import com.fasterxml.jackson.core.JsonFactory;
import dev.munch.benchmarks.Job.Effort;
import dev.munch.benchmarks.Job.Tool;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every tool on the long texts, as a table of throughput over JFlex's. */
final class Peers {
  private static final List<String> TOOLS =
      List.of(
          "Munch, String",
          "Munch, UTF-8",
          "re2c",
          "Jackson, String",
          "Jackson, UTF-8",
          "ANTLR",
          "Regex loop");

  private Peers() {}

  static Stream<Job> jobs() {
    return Stream.of(Workload.values()).flatMap(workload -> jobs(workload).values().stream());
  }

  private static Map<String, Job> jobs(Workload workload) {
    Grammar grammar = workload.grammar;
    Map<String, Job> jobs = new LinkedHashMap<>();
    jobs.put("Munch, String", Uses.text(workload, Source.STRING).munch());
    jobs.put("Munch, UTF-8", Uses.text(workload, Source.UTF8).munch());
    if (grammar == Grammar.JSON) {
      JsonFactory jackson = new JsonFactory();
      Tool onText = inputs -> Tools.each(inputs, text -> Drain.jackson(jackson.createParser(text)));
      Tool onBytes = Tools.on(Source::utf8, bytes -> Drain.jackson(jackson.createParser(bytes)));
      add(jobs, workload, "Jackson, String", Effort.PEER, onText);
      add(jobs, workload, "Jackson, UTF-8", Effort.PEER, onBytes);
    }
    Tool antlr = inputs -> Tools.each(inputs, text -> Drain.antlr(grammar.antlr(text)));
    add(jobs, workload, "ANTLR", Effort.PEER, antlr);
    Tool regex = inputs -> Tools.each(inputs, text -> Drain.regex(new RegexLexer(grammar), text));
    add(jobs, workload, "Regex loop", Effort.BRIEF, regex);
    return jobs;
  }

  private static void add(
      Map<String, Job> jobs, Workload workload, String title, Effort effort, Tool tool) {
    jobs.put(title, new Job(workload + "/" + title, effort, workload.corpus::whole, tool));
  }

  static void report(List<Workload> workloads, Jmh jmh) throws IOException {
    Table table = new Table(cells("Over JFlex on a `String`", "Chars", "Tokens", TOOLS.stream()));
    for (Workload workload : workloads) {
      int tokens = Agreement.check(workload);
      double jflex = jmh.run(Uses.text(workload, Source.STRING).peer()).get(0).nanos();
      Map<String, Double> ratios = new LinkedHashMap<>();
      TOOLS.forEach(tool -> ratios.put(tool, Double.NaN));
      jobs(workload).forEach((tool, job) -> ratios.put(tool, jflex / jmh.run(job).get(0).nanos()));
      ratios.put("re2c", jflex / Re2c.nanos(workload));
      table.row(
          cells(
              workload.title,
              Table.whole(workload.text().length()),
              Table.whole(tokens),
              ratios.values().stream().map(Table::ratio)));
    }
    table.end();
  }

  private static String[] cells(String title, String chars, String tokens, Stream<String> tools) {
    return Stream.concat(Stream.of(title, chars, tokens), tools).toArray(String[]::new);
  }
}
