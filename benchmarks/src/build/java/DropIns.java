import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Imports JFlex's Java lexer as a drop-in class, under another name so that both can be measured.
 * The build runs this file as a script, before it compiles the module.
 */
final class DropIns {
  private static final Path SPECIFICATIONS = Path.of("target/drop-ins");

  private DropIns() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Files.createDirectories(SPECIFICATIONS);
    Path flex = Path.of("src/main/jflex");
    dropIn(
        "JavaFlexDropIn.flex",
        read(flex, "JavaFlex.flex")
            .replace("JavaFlex", "JavaFlexDropIn")
            .replace("%include java.rules", read(flex, "java.rules"))
            .replace("%include peer.options", read(flex, "peer.options")));
  }

  private static String read(Path directory, String file) throws IOException {
    return Files.readString(directory.resolve(file));
  }

  private static void dropIn(String file, String text) throws IOException, InterruptedException {
    Process munch =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                "../processor/target/munch.jar",
                "import",
                Files.writeString(SPECIFICATIONS.resolve(file), text).toString(),
                "--drop-in",
                "--output=target/generated-sources/drop-ins")
            .redirectErrorStream(true)
            .start();
    byte[] output = munch.getInputStream().readAllBytes();
    if (munch.waitFor() != 0) {
      System.err.write(output);
      System.exit(1);
    }
  }
}
