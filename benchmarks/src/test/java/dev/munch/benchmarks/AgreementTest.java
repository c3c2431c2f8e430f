package dev.munch.benchmarks;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AgreementTest {
  @ParameterizedTest
  @EnumSource
  void everyToolFindsTheSameTokens(Workload workload) throws IOException {
    assertThat(Agreement.check(workload)).isGreaterThan(10_000);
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
