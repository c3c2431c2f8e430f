package dev.munch.benchmarks;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class AgreementTest {
  @ParameterizedTest
  @EnumSource
  void everyToolFindsTheSameTokens(Workload workload) throws IOException {
    assertThat(Agreement.check(workload)).isGreaterThan(10_000);
  }

  static Stream<String> uses() {
    return Uses.ALL.stream().map(Use::name);
  }

  @ParameterizedTest
  @MethodSource("uses")
  void bothSidesOfAUseFindTheSameTokens(String name) throws IOException {
    assertThat(Uses.named(name).check()).isNotEqualTo(0);
  }

  @Test
  void aDifferenceIsReported() {
    var failure =
        assertThrows(
            IllegalStateException.class,
            () -> Agreement.compare("Peer", List.of(1, 2), List.of(1)));
    assertThat(failure).hasMessageThat().isEqualTo("Peer found nothing in place of 2");
  }
}
