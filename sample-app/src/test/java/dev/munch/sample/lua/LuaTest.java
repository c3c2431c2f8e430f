package dev.munch.sample.lua;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.munch.LexException;
import dev.munch.Lexeme;
import java.util.List;
import org.junit.jupiter.api.Test;

class LuaTest {
  private static final String CHUNK =
      """
      \uFEFF#!/usr/bin/lua
      local t <const> = { 1, x = 0x.8p1; [2] = 'a\\z
          b' } --[==[ ]] ]==] --[ plain
      function t.a:b(n, ...) for i = 1, #t do if i ~= n then break end end return ... end
      ::top:: repeat print "x" until -t[1] // 2 >= 3 .. [[
      ]] goto top
      """;

  private static List<Lua> values(String text) {
    return LuaScanner.of(text).values().toList();
  }

  private static List<String> errors(String text) {
    return Checker.check(LuaScanner.of(text)).stream().map(LexException::getMessage).toList();
  }

  @Test
  void numeralsHaveLuasValues() {
    assertThat(values("3 3. 1e2 9223372036854775808 0xff 0x1ffffffffffffffff 0xA.8 0x1p-1 0xe+1"))
        .containsExactly(
            new Lua.Numeral(3L),
            new Lua.Numeral(3.0),
            new Lua.Numeral(100.0),
            new Lua.Numeral(0x1p63),
            new Lua.Numeral(255L),
            new Lua.Numeral(-1L),
            new Lua.Numeral(10.5),
            new Lua.Numeral(0.5),
            new Lua.Numeral(14L),
            Lua.Symbol.PLUS,
            new Lua.Numeral(1L))
        .inOrder();
  }

  @Test
  void stringsAreBytes() {
    assertThat(values("'\\a\\0651\\x41\\z \n\\\r\né\\u{20AC}\\u{7FFFFFFF}' [=[\r\na]]\r]=]"))
        .containsExactly(
            new Lua.Text("\007A1A\n\303\251\342\202\254\375\277\277\277\277\277"),
            new Lua.Text("a]]\n"))
        .inOrder();
  }

  @Test
  void withTheSkippedKindsTheTokensAreTheFile() {
    for (String text : List.of(CHUNK, CHUNK.replace("'", "\\q ?") + "--[[ open")) {
      LuaScanner scanner = LuaScanner.of(text);
      scanner.setKeepSkipped(true);
      assertThat(scanner.stream().map(Lexeme::text).collect(joining())).isEqualTo(text);
    }
  }

  @Test
  void aValidChunkHasNoError() {
    assertThat(errors(CHUNK)).isEmpty();
  }

  @Test
  void everyErrorIsReportedOnceWithItsRange() {
    String text =
        """
        x = "a\\qb" .. 12ab
        if x == then y = '\\256' end
        f(x).y
        f(x), z = 1
        break
        function g()
        """;
    assertThat(errors(text))
        .containsExactly(
            "1:5: a string starts here, but goes wrong at 1:8, at 'q'.\nx = \"a\\qb\" .. 12ab\n       ^",
            "1:15: a number starts here, but goes wrong at 1:17, at 'a': expected a digit, '.', 'E' or 'e'.\nx = \"a\\qb\" .. 12ab\n"
                + "                ^",
            "2:9: expected an expression, but found 'then'.\nif x == then y = '\\256' end\n"
                + "        ^^^^",
            "2:18: the escape \\256 is too large.\nif x == then y = '\\256' end\n"
                + "                 ^",
            "3:1: this is neither a call nor an assignment.\nf(x).y\n^^^^^^",
            "4:1: this cannot be assigned to.\nf(x), z = 1\n^^^^",
            "5:1: there is no loop to break out of.\nbreak\n^^^^^",
            "7:1: expected 'end' to close the 'function' of line 6, but found the end of input.\n"
                + "function g()\n            ^")
        .inOrder();
  }

  @Test
  void deepNestingIsAnErrorAndNoOverflow() {
    for (String opener : List.of("x = (", "do ", "x = {", "? function(")) {
      assertThat(errors(opener.repeat(3000))).isNotEmpty();
    }
  }
}
