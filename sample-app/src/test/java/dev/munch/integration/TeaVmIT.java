package dev.munch.integration;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.sample.hosts.ScriptMain;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Runs the JavaScript that the build has made of {@link ScriptMain} with TeaVM. */
class TeaVmIT {
  @Test
  void aScannerGivesUnderNodeWhatItDoesOnTheJvm() throws Exception {
    String json = "{\"a\": [1.5, true],\r\n ? null}\n".repeat(100);
    Path here = Path.of(".");
    String script = "require('./target/javascript/classes.js').main([process.argv[1]])";
    String java = Tools.program(Tools.THIS_JDK, "java");
    String path = Tools.path("target/classes", Tools.RUNTIME);
    String expected = Tools.run(here, java, "-cp", path, ScriptMain.class.getName(), json);
    assertThat(expected).endsWith("200:8 RIGHT_BRACE");
    assertThat(Tools.run(here, "node", "-e", script, json)).isEqualTo(expected);
  }
}
