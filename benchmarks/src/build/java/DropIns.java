import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Imports JFlex's Java lexers as drop-in classes, under other names so that both can be measured.
 * The build runs this file as a script, before it compiles the module.
 */
final class DropIns {
  private static final Path SPECIFICATIONS = Path.of("target/drop-ins");

  private DropIns() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Files.createDirectories(SPECIFICATIONS);
    dropIn(Path.of("src/main/jflex"), "JavaFlex");
    dropIn(Path.of("src/main/jflex"), "JavaLineFlex");
    dropIn(Path.of("target/generated-sources/variants"), "IndentFlex");
  }

  private static void dropIn(Path directory, String name) throws IOException, InterruptedException {
    String text =
        Files.readString(directory.resolve(name + ".flex"))
            .replace(name, name + "DropIn")
            .replace("%include ", "%include " + SPECIFICATIONS.relativize(directory) + "/");
    Process munch =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                "../processor/target/munch.jar",
                "import",
                Files.writeString(SPECIFICATIONS.resolve(name + ".flex"), text).toString(),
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
