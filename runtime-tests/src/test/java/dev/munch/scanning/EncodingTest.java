package dev.munch.scanning;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.munch.LexException;
import dev.munch.Lexeme;
import dev.munch.PushInput;
import dev.munch.ScannerInput;
import dev.munch.ScannerTables;
import dev.munch.testing.Lexers;
import dev.munch.testing.RandomRegex;
import dev.munch.testing.Sources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  private static final ScannerTables<Lexers.Kind> WORDS =
      Lexers.tables("[\\p{L}😀]+", "\\s", "\"[^\"]*\"");

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aMarkNamesTheEncodingAndCountsAsOneUnit(String charset) throws IOException {
    Path file =
        Files.write(
            directory.resolve("marked"), "\uFEFFé😀\r\nb".getBytes(Charset.forName(charset)));
    List<Charset> given =
        List.of(Charset.forName(charset), Charset.forName(charset.replaceAll("[LB]E", "")));
    for (ScannerInput input :
        List.of(
            ScannerInput.of(file),
            ScannerInput.of(file, given.get(0)),
            ScannerInput.of(file, given.get(1)))) {
      try (var scanner = new Lexers.Scanner(WORDS, input)) {
        List<Lexeme<Lexers.Kind>> tokens = scanner.stream().toList();
        assertThat(tokens.get(0)).isEqualTo(new Lexeme<>(Lexers.Kind.A, "é😀", 1, 4, 1, 1));
        assertThat(tokens.get(3)).isEqualTo(new Lexeme<>(Lexers.Kind.A, "b", 6, 7, 2, 1));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, café",
    "Shift_JIS, 字句",
    "ISO-2022-JP, 字句",
    "IBM037, word",
    "KOI8-R, слово"
  })
  void anyCharsetByName(String name, String word) {
    Charset charset = Charset.forName(name);
    InputStream bytes = Sources.chopped(word.getBytes(charset), new Random(1), 1);
    assertThat(Lexers.scan(WORDS, ScannerInput.of(bytes, charset))).isEqualTo("A(" + word + ")");
  }

  @Test
  void byteOffsetsAreRightAcrossLongRunsOfEachWidth() {
    Random random = new Random(1);
    List<String> units = List.of("a", "a ", "é", "字 ", "字", "😀", " ");
    var scanner = new Lexers.Scanner(WORDS, ScannerInput.of(""));
    for (int round = 0; round < 20; round++) {
      StringBuilder text = new StringBuilder();
      for (int run = 0; run < 30; run++) {
        text.append(units.get(random.nextInt(7)).repeat(1 << random.nextInt(round % 15 + 1)));
      }
      int[] expected = new Positions(text.toString()).bytes;
      scanner.resetUtf8(text.toString().getBytes(StandardCharsets.UTF_8));
      for (int at = 0; scanner.next() != null; ) {
        scanner.peek(1 + random.nextInt(3));
        assertThat(scanner.start()).isEqualTo(expected[at]);
        at += scanner.length();
        assertThat(scanner.end()).isEqualTo(expected[at]);
      }
    }
  }

  @Test
  void aLookBeforeTheFirstTokenChangesNothing() {
    var scanner = new Lexers.Scanner(WORDS, ScannerInput.ofUtf8(bytes("efbbbf61")));
    assertThat(scanner.charAt(0)).isEqualTo('a');
    assertThat(List.of(scanner.start(), scanner.end())).containsExactly(0L, 0L);
  }

  @Test
  void aSourceThatNeverGivesAnythingIsAnError() {
    InputStream bytes =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            return 0;
          }
        };
    Reader chars = Sources.chopped("a", new Random(1), 0);
    for (ScannerInput input : List.of(ScannerInput.of(bytes), ScannerInput.of(chars))) {
      assertThat(assertThrows(UncheckedIOException.class, () -> Lexers.scan(WORDS, input)))
          .hasMessageThat()
          .contains("keeps returning no");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1", "GB18030"})
  void fedBytesAreDecodedAsAStreamsAre(String name) {
    Charset charset = Charset.forName(name);
    byte[] bytes = "é àb c".getBytes(charset);
    PushInput input = new PushInput(charset);
    for (int i = 0; i < bytes.length; i++) {
      input.feed(ByteBuffer.wrap(bytes, i, 1));
    }
    input.end();
    var stream =
        new Lexers.Scanner(WORDS, ScannerInput.of(new ByteArrayInputStream(bytes), charset));
    assertThat(new Lexers.Scanner(WORDS, ScannerInput.of(input)).stream().toList())
        .isEqualTo(stream.stream().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "efbbbf", "fffe", "feff", "fffe0000", "0000feff"})
  void anEmptyFileHasNoToken(String hex) {
    assertThat(Lexers.scan(WORDS, stream(hex))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "61 20 62 e9 20 63,    A(a) B( ) A(b) !1:4 B( ) A(c)",
    "61 c0 af,             A(a) !1:2 !1:3",
    "ed a0 80 61,          !1:1 A(a)",
    "f4 90 61,             !1:1 !1:2 A(a)",
    "61 e4 b8,             A(a) !1:2",
    "61 20 22 62 e9 63,    A(a) B( ) !1:3 A(b) !1:5 A(c)",
    "22 62 e9 63 22 61,    !1:3 A(a)"
  })
  void malformedBytesAreReportedAfterTheTokensBeforeThem(String hex, String tokens) {
    assertThat(Lexers.scan(WORDS, stream(hex))).isEqualTo(tokens);
    assertThat(Lexers.scan(WORDS, ScannerInput.ofUtf8(bytes(hex)))).isEqualTo(tokens);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "e9 20      ; 0xE9 is not valid UTF-8. The input is probably in a legacy encoding such as windows-1252",
        "e4 b8      ; the 2 bytes from 0xE4 on are not valid UTF-8. The input is cut short",
        "00 61      ; UTF-16 without a byte-order mark",
        "ff fe 61   ; 0x61 is not valid UTF-16LE. The input is cut short"
      })
  void theMessageNamesTheLikelyCause(String hex, String message) {
    var scanner = new Lexers.Scanner(WORDS, stream(hex));
    assertThat(assertThrows(LexException.class, scanner::next)).hasMessageThat().contains(message);
  }

  @Test
  void anUnmatchedKindDoesNotHideMalformedBytes() {
    var tables = Lexers.tables(Lexers.compile(Lexers.rules("a")), true);
    assertThat(Lexers.scan(tables, stream("3f ff ef bf bd"))).isEqualTo("BAD(?) !1:2 BAD(\uFFFD)");
  }

  @Test
  void everyCharIsDecodedAtItsByteOffset() {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder("a");
    for (int codePoint = 0; codePoint < 0x10100; codePoint++) {
      text.appendCodePoint(Character.getType(codePoint) == Character.SURROGATE ? '中' : codePoint);
      text.append(RandomRegex.pick(random, List.of("", "", "", "", "a", "é", "中", "😀")));
    }
    var scanner =
        new Lexers.Scanner(
            Lexers.tables("[\\s\\S]"), ScannerInput.ofUtf8(text.toString().getBytes(UTF_8)));
    long offset = 0;
    for (int codePoint : text.codePoints().toArray()) {
      scanner.next();
      assertEquals(Character.toString(codePoint), scanner.text());
      offset += scanner.text().getBytes(UTF_8).length;
      assertEquals(offset, scanner.end());
    }
    assertThat(scanner.next()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "e4b8ad"})
  void bytesInMemoryAreMalformedWhereTheJdkFindsThemSo(String before) {
    StringBuilder hex = new StringBuilder();
    for (int lead = 0x80; lead <= 0xFF; lead++) {
      for (String second : List.of("7f", "80", "9f", "a0", "bf", "c0")) {
        for (String third : List.of("3f", "7f", "80", "bf", "c0")) {
          hex.append(before + Integer.toHexString(lead) + second + third + "e4b8ad0a");
        }
      }
    }
    byte[] bytes = bytes(hex.toString());
    var tables = Lexers.tables("[\\s\\S]");
    assertThat(Lexers.scan(tables, ScannerInput.ofUtf8(bytes)))
        .isEqualTo(Lexers.scan(tables, ScannerInput.of(new ByteArrayInputStream(bytes), UTF_8)));
  }

  @Test
  void aMappedFileIsScannedWithByteOffsets() throws IOException {
    Path file = Files.writeString(directory.resolve("mapped"), "\uFEFFé b");
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer mapped = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      var tokens = new Lexers.Scanner(WORDS, ScannerInput.ofUtf8(mapped)).stream().toList();
      assertThat(tokens.get(2)).isEqualTo(new Lexeme<>(Lexers.Kind.A, "b", 6, 7, 1, 3));
      assertThat(mapped.position()).isEqualTo(0);
    }
  }

  @ParameterizedTest
  @CsvSource({"'', A(é)", "a, !1:1 A(a) !1:3"})
  void onlyCharsThatAreFedInsideASequenceBreakIt(String between, String tokens) {
    PushInput input = new PushInput();
    input.feed(ByteBuffer.wrap(bytes("c3")));
    input.feed(between);
    input.feed(ByteBuffer.wrap(bytes("a9")));
    input.end();
    assertThat(Lexers.scan(WORDS, ScannerInput.of(input))).isEqualTo(tokens);
  }

  @Test
  void aMissingFileIsAnUncheckedIoException() {
    assertThrows(UncheckedIOException.class, () -> ScannerInput.of(directory.resolve("missing")));
  }

  private static ScannerInput stream(String hex) {
    return ScannerInput.of(Sources.chopped(bytes(hex), new Random(1), 1));
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }
}
