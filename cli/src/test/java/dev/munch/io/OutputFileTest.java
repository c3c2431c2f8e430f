package dev.munch.io;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path directory;

  @Test
  void anUneditedOutputIsReplacedAndHoldsOnlyTheResult() throws IOException {
    String file = path("new/folder/out.txt");
    Run.output("min", "a", "-o", file);
    Run.output("regex", "bb*", "-o", file);
    assertThat(read(file).strip()).isEqualTo("b+");

    write("new/folder/out.txt", "b+\r\n");
    Run.output("regex", "c", "-o", file);
    assertThat(read(file).strip()).isEqualTo("c");
  }

  @Test
  void workByHandNeedsForce() throws IOException {
    String file = write("out.txt", "mine");
    assertThat(Run.refusal("regex", "a", "-o", file)).contains("--force");
    assertThat(read(file)).isEqualTo("mine");

    Run.output("regex", "a", "-o", file, "--force");
    write("out.txt", read(file) + " ");
    assertThat(Run.refusal("regex", "a", "-o", file)).contains("was edited");
  }

  @Test
  void anImportRunsAgainAndAgainUntilItsOutputIsEdited() throws IOException {
    String spec = write("s.flex", "%%\n%class S\n%int\n%%\na { return 1; }\n");
    String[] step = {"import", spec, "--drop-in", "-o", path("out")};
    Path output = directory.resolve("out/S.java");
    Run.output(step);
    Files.setLastModifiedTime(output, FileTime.fromMillis(0));
    Run.output(step);
    assertThat(Files.getLastModifiedTime(output)).isEqualTo(FileTime.fromMillis(0));

    write("s.flex", read(spec).replace("return 1", "return 4711"));
    Run.output(step);
    assertThat(Files.readString(output)).contains("return 4711");

    write("out/S.java", Files.readString(output) + "// Mine.\n");
    assertThat(Run.refusal(step)).contains("S.java: this file was edited");
  }

  @Test
  void noInputIsReplacedEvenByForce() throws IOException {
    String text = write("text", "banana");
    String edges = path("edges");
    Run.output("min", "a", "--format", "edges", "-o", edges);
    String part = write("Part.g4", "lexer grammar Part; B : 'b' ;");
    String grammar = write("L.g4", "lexer grammar L; import Part; A : 'a' ;");

    for (String command :
        List.of(
            "search|a|" + text + "|-o|" + path("./text"),
            "dfa|--file|" + edges + "|-o|" + edges,
            "import|" + grammar + "|-o|" + part)) {
      assertThat(Run.refusal((command + "|--force").split("\\|", -1))).contains("is the input");
    }
    assertThat(read(text)).isEqualTo("banana");
  }

  @Test
  void aFailedWriteLeavesNothingBehind() throws IOException {
    String taken = write("taken", "mine");
    Files.createDirectories(directory.resolve("out/.munch-checksums"));

    assertThat(Run.refusal("regex", "a", "-o", path("taken/below"))).contains("is in the way");
    assertThat(Run.refusal("regex", "a", "-o", path("out"))).contains("is a directory");
    assertThat(Run.refusal("regex", "a", "-o", path("out/new"))).contains("new: ");

    assertThat(read(taken)).isEqualTo("mine");
    assertThat(directory.resolve("out").toFile().list())
        .asList()
        .containsExactly(".munch-checksums");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndPermissionsStay() throws IOException {
    Path real = Path.of(write("real", ""));
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), real);

    Run.output("regex", "a", "-o", link.toString());

    assertThat(Files.isSymbolicLink(link)).isTrue();
    assertThat(Files.readString(real)).isEqualTo("a\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-------");
    assertThat(Run.refusal("search", "a", real + "", "-o", link + "")).contains("is the input");
  }

  private String path(String name) {
    return directory.resolve(name).toString();
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text).toString();
  }

  private static String read(String file) throws IOException {
    return Files.readString(Path.of(file));
  }
}
