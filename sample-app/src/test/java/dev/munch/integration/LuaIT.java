package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Range;
import dev.munch.sample.lua.Checker;
import dev.munch.sample.lua.LuaScanner;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Lua sample accepts what Lua's own compiler does. */
class LuaIT {
  private static final String CHUNK =
      """
      local t, n = { 1., x = 0x.8p1; [2e-3] = 'a\\z  \\x41\\u{7f}\\255' }, "\\\\" --[==[ ]] ]==]
      function t.a:b(n, ...) for i = 1, #t, 2 do if i ~= n then break end end return ... end
      for k, v in pairs(t) do (print) [=[a]=] {v} elseif_ = k // 2 .. -v end -- last
      repeat local function f() return; end until not t[1] >= 3 and nil
      """;
  private static final String DAMAGE = " \n\\\"'[]=-.0xe(){},;:#a";

  @Test
  void onAChunkAndDamagedCopiesOfIt(@TempDir Path directory) throws Exception {
    String luac = Tools.installed("MUNCH_LUAC").toString();
    Random random = new Random(24);
    int accepted = 0;
    for (int copy = 0; copy < 400; copy++) {
      int at = random.nextInt(CHUNK.length() - 3);
      String added =
          random.nextBoolean() ? "" : "" + DAMAGE.charAt(random.nextInt(DAMAGE.length()));
      String text = CHUNK.substring(0, at) + added + CHUNK.substring(at + random.nextInt(3));
      Path file = Files.writeString(directory.resolve("chunk.lua"), text);
      Process real =
          new ProcessBuilder(luac, "-p", file.toString()).redirectError(Redirect.DISCARD).start();
      boolean valid = real.waitFor() == 0;
      assertWithMessage(text).that(Checker.check(LuaScanner.of(text)).isEmpty()).isEqualTo(valid);
      accepted += valid ? 1 : 0;
    }
    assertThat(accepted).isIn(Range.closed(50, 350));
  }
}
