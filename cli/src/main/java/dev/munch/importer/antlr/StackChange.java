package dev.munch.importer.antlr;

import java.util.List;
import java.util.stream.Stream;

/**
 * What any run of mode commands does to the stack that has the current mode on top.
 *
 * @param drops how many modes it takes off
 * @param adds the modes that it then puts on
 */
record StackChange(int drops, List<String> adds) {
  static final StackChange NONE = new StackChange(0, List.of());
  static final StackChange POP = new StackChange(1, List.of());

  static StackChange push(String mode) {
    return new StackChange(0, List.of(mode));
  }

  static StackChange goTo(String mode) {
    return new StackChange(1, List.of(mode));
  }

  StackChange then(StackChange next) {
    int kept = Math.max(0, adds.size() - next.drops);
    return new StackChange(
        drops + Math.max(0, next.drops - adds.size()),
        Stream.concat(adds.stream().limit(kept), next.adds.stream()).toList());
  }
}
