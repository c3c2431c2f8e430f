package dev.munch.sample;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import org.junit.jupiter.api.Test;

class WordTokenTest {
  @Test
  void eachKindHasItsText() {
    assertThat(
            WordTokenScanner.of("Can't pay 3,456.78€ (A4_b) 東京タワー ไท 👩‍🔬🇳🇱🇧🇪🇫").stream()
                .map(token -> token.kind() + ":" + token.text())
                .collect(joining(" ")))
        .isEqualTo(
            "WORD:Can't WORD:pay NUMBER:3,456.78 WORD:A4_b LETTER:東 LETTER:京 WORD:タワー"
                + " LETTER:ไ LETTER:ท EMOJI:👩‍🔬 EMOJI:🇳🇱 EMOJI:🇧🇪");
  }
}
