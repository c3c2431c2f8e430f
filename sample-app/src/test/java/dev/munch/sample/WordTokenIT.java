package dev.munch.sample;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.munch.sample.WordTokenTest.boundaries;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.LocaleDisplayNames;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.analysis.standard.StandardTokenizerImpl;
import org.junit.jupiter.api.Test;

/** Holds the word sample to two other implementations, on real text. */
class WordTokenIT {
  /**
   * Where ICU leaves the default rules: it has dictionaries, and parts Hangul from other letters.
   */
  private static final UnicodeSet TAILORED_BY_ICU =
      new UnicodeSet("[[:lb=SA:][:Han:][:Hiragana:][:WB=Katakana:][:Hangul:]]").freeze();

  /**
   * Lucene keeps runs of Thai and the like whole. Its Unicode 12.1 parts words at two Armenian
   * marks.
   */
  private static final UnicodeSet TAILORED_BY_LUCENE =
      new UnicodeSet("[[:lb=SA:][:^Age=12.1:]\u055A\u058A]").freeze();

  /** Names of countries and languages, a date and an amount, in every language that ICU has. */
  private static final List<String> PHRASES =
      Arrays.stream(ULocale.getAvailableLocales())
          .filter(locale -> locale.getCountry().isEmpty())
          .flatMap(locale -> phrases(locale).stream())
          .distinct()
          .toList();

  private static List<String> phrases(ULocale locale) {
    LocaleDisplayNames names = LocaleDisplayNames.getInstance(locale);
    List<String> phrases = new ArrayList<>();
    Arrays.stream(Locale.getISOCountries()).map(names::regionDisplayName).forEach(phrases::add);
    Arrays.stream(Locale.getISOLanguages()).map(names::languageDisplayName).forEach(phrases::add);
    phrases.add(DateFormat.getDateInstance(DateFormat.FULL, locale).format(1_000_000_000_000L));
    phrases.add(NumberFormat.getInstance(locale).format(-1234567.89));
    return phrases;
  }

  @Test
  void realTextHasIcusBoundaries() {
    List<String> phrases = PHRASES.stream().filter(TAILORED_BY_ICU::containsNone).toList();
    assertThat(phrases.size()).isGreaterThan(30_000);
    BreakIterator icu = BreakIterator.getWordInstance(ULocale.ROOT);
    for (String phrase : phrases) {
      assertWithMessage(phrase).that(boundaries(phrase)).isEqualTo(boundaries(phrase, icu));
    }
  }

  @Test
  void realTextHasLucenesWords() throws IOException {
    List<String> phrases = PHRASES.stream().filter(TAILORED_BY_LUCENE::containsNone).toList();
    assertThat(phrases.size()).isGreaterThan(30_000);
    StandardTokenizerImpl lucene = new StandardTokenizerImpl(new StringReader(""));
    for (String phrase : phrases) {
      List<String> expected = new ArrayList<>();
      lucene.yyreset(new StringReader(phrase));
      while (lucene.getNextToken() != StandardTokenizerImpl.YYEOF) {
        expected.add(lucene.yytext());
      }
      assertWithMessage(phrase)
          .that(WordTokenScanner.of(phrase).stream().map(token -> token.text()).toList())
          .isEqualTo(expected);
    }
  }
}
