package dev.munch.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.StringWriter;

/** One run of the command line. */
public record Run(int exitCode, String out, String err) {
  public static Run of(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode = Main.run(out, err, arguments);
    return new Run(exitCode, out.toString().replace(System.lineSeparator(), "\n"), err.toString());
  }

  /** Returns the output of a command that must succeed. */
  public static String output(String... arguments) {
    Run run = of(arguments);
    assertThat(run.err()).isEmpty();
    assertThat(run.exitCode()).isEqualTo(0);
    return run.out();
  }

  /** Returns the message of a command that must refuse its input. */
  public static String refusal(String... arguments) {
    Run run = of(arguments);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).doesNotContain("\tat ");
    return run.err();
  }
}
