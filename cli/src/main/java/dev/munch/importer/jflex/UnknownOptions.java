package dev.munch.importer.jflex;

import dev.munch.processor.regex.Suggestions;
import java.util.ArrayList;
import java.util.List;

/** Says what is wrong with a {@code %} option. JFlex's own message does not even name it. */
final class UnknownOptions {
  private static final List<String> WITHOUT_VALUE =
      List.of(
          ("%char %line %column %byaccj %cup %cup2 %cupdebug %eofclose %integer %int %intwrap"
                  + " %yyeof %notunix %7bit %8bit %full %16bit %unicode %caseless %ignorecase"
                  + " %public %apiprivate %final %abstract %debug %standalone %pack"
                  + " %no_suppress_warnings")
              .split(" "));

  private static final List<String> WITH_VALUE =
      List.of(
          ("%state %states %s %xstate %xstates %x %cupsym %class %ctorarg %function %type"
                  + " %implements %extends %include %buffer %initthrow %eofthrow %yylexthrow"
                  + " %throws %scanerror %suppress %warn %token_size_limit")
              .split(" "));

  private static final List<String> BLOCKS = List.of("%init", "%eof", "%eofval");

  private UnknownOptions() {}

  /** Takes the percent sign and the word after it, which may be empty. */
  static String explain(String option) {
    if (List.of("%table", "%switch").contains(option)) {
      return "JFlex no longer has "
          + option
          + ", which only chose the form of its code. Delete it.";
    } else if (option.equals("%inputstreamctor")) {
      return "JFlex no longer has %inputstreamctor. Delete it, and pass an InputStreamReader.";
    } else if (BLOCKS.contains(option)) {
      return "%1$s is a block. Open it with %1$s{ and close it with %1$s}.".formatted(option);
    } else if (WITH_VALUE.contains(option)) {
      return option + " must start its line, and have a valid value after it.";
    } else if (option.equals("%")) {
      return "no option follows this %. Delete it, or write %{ or %% on a line of its own.";
    }
    List<String> all = new ArrayList<>(WITHOUT_VALUE);
    all.addAll(WITH_VALUE);
    return "JFlex 1.9.1 has no option %s. Delete or correct it; the nearest is %s."
        .formatted(option, Suggestions.nearest(option, all).orElseThrow());
  }
}
