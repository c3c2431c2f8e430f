package dev.munch.sample;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WordTokenTest {
  /** Returns the boundaries between all the matches, the skipped ones too. */
  static List<Integer> boundaries(String text) {
    List<Integer> boundaries = new ArrayList<>();
    for (WordTokenScanner scanner = WordTokenScanner.of(text); scanner.nextWithSkipped(); ) {
      boundaries.add((int) scanner.end());
    }
    return boundaries;
  }

  static List<Integer> boundaries(String text, BreakIterator icu) {
    List<Integer> boundaries = new ArrayList<>();
    icu.setText(text);
    while (icu.next() != BreakIterator.DONE) {
      boundaries.add(icu.current());
    }
    return boundaries;
  }

  @Test
  void anyMixOfClassesHasIcusBoundaries() {
    // One of each class but Katakana, for which ICU uses a dictionary.
    int[] classes = "aא1_.,:'\" \r\n\u2028\u0301\u00AD\u200D😀ℹ🇳!".codePoints().toArray();
    BreakIterator icu = BreakIterator.getWordInstance(ULocale.ROOT);
    Random random = new Random(29);
    for (int trial = 0; trial < 20_000; trial++) {
      int[] picked = random.ints(1 + trial % 9, 0, classes.length).map(i -> classes[i]).toArray();
      String text = new String(picked, 0, picked.length);
      assertWithMessage("%s", Arrays.toString(picked))
          .that(boundaries(text))
          .isEqualTo(boundaries(text, icu));
    }
  }

  @Test
  void katakanaJoinsOtherLettersOnlyThroughAConnector() {
    assertThat(boundaries("aアア1_ア_a")).containsExactly(1, 3, 8).inOrder();
  }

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
