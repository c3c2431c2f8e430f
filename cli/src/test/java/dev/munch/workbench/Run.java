package dev.munch.workbench;

import static com.google.common.truth.Truth.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;

/** One run of the workbench's command line. */
record Run(int exitCode, String out, String err) {
  static Run of(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode = Workbench.run(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Run(exitCode, out.toString().replace(System.lineSeparator(), "\n"), err.toString());
  }

  /** Returns the output of a command that must succeed. */
  static String output(String... arguments) {
    Run run = of(arguments);
    assertThat(run.err()).isEmpty();
    assertThat(run.exitCode()).isEqualTo(0);
    return run.out();
  }

  /** Returns the message of a command that must refuse its input. */
  static String refusal(String... arguments) {
    Run run = of(arguments);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).doesNotContain("\tat ");
    return run.err();
  }
}
