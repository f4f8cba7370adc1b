package refal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import refal.cli.Workspace.Result;
import refal.compiler.output.jar.WholeFile;

final class BuildTest {
  private static final String HELLO = "$ENTRY Go { = <Prout 'hello'> }";

  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) {
    here = new Workspace(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "--bytes", "--library"})
  void theSameSourcesGiveTheSameBytesAnywhereAndAtAnyTime(String flag) throws IOException {
    Path far = null;
    for (String folder : List.of("", "far/away/")) {
      here.write(folder + "part.sref", "$ENTRY Part { = { = 1; }; }");
      far = here.write(folder + "a.ref", "*$FROM part\n$EXTERN Part;\n$ENTRY Go { = <Mu <Part>> }");
    }
    here.quietly("build", flag, "a.ref");
    Files.setLastModifiedTime(far, FileTime.fromMillis(0));
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kamchatka"));
      here.quietly("build", flag, far.toString(), "-o", "new/folder/b.jar");
    } finally {
      TimeZone.setDefault(zone);
    }
    assertArrayEquals(bytes("a.jar"), bytes("new/folder/b.jar"));
  }

  /** Its functions are shared among threads, which take them in any order. */
  @Test
  void aLargeProgramGivesTheSameBytesEachTime() throws IOException {
    StringBuilder source = new StringBuilder("$ENTRY Go { = <Prout <F0 'abc'>> }\n");
    for (int i = 0; i < 600; i++) {
      source.append(
          "F%d { s.X e.R = <Mu <Implode 'F%d'> e.R s.X>; (e.X) = W%d &F%d <F%d e.X> }\n"
              .formatted(i, i + 1, i, i / 2, i / 3));
    }
    here.write("a.ref", source + "F600 { e.X = e.X }");
    here.quietly("build", "a.ref");
    here.quietly("build", "a.ref", "-o", "b.jar");
    assertArrayEquals(bytes("a.jar"), bytes("b.jar"));
  }

  @Test
  void aFailedBuildLeavesTheOldJarAndNothingElse() throws IOException {
    here.write("a.ref", HELLO);
    here.quietly("build", "a.ref");
    byte[] old = bytes("a.jar");
    here.write("a.ref", "$ENTRY Go { = <Missing> }");
    assertEquals(1, here.refal("build", "a.ref").status());
    assertArrayEquals(old, bytes("a.jar"));
    assertEquals(Set.of("a.ref", "a.jar"), Set.of(here.folder().toFile().list()));
  }

  @Test
  void aTargetThatCannotBeWrittenIsAnError() throws IOException {
    here.write("in/a.ref", HELLO);
    assertEquals(
        Result.error(1, "cannot write in: it is a folder"),
        here.refal("build", "in/a.ref", "-o", "in"));
    Result underFile = here.refal("build", "in/a.ref", "-o", "in/a.ref/a.jar");
    assertEquals(1, underFile.status());
    assertTrue(underFile.err().endsWith("a.ref is not a folder\n"), underFile.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Tool.java", "part.srefi", "notes.txt", "link.jar", "main.jar", "lib/x.jar"})
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs links")
  void theOutputReplacesNothingThatTheUserWrote(String output) throws IOException {
    Files.createSymbolicLink(
        here.folder().resolve("link.jar"), here.write("Tool.java", "class T {}"));
    here.write("part.srefi", "F { = ; }");
    here.write("notes.txt", "mine");
    here.write("main.jar", HELLO);
    here.quietly("build", "--dialect=refal5", "--library", "main.jar", "-o", "lib/x.jar");
    byte[] old = bytes(output);
    Result result =
        here.refal(
            "build",
            "-cp",
            "lib/*",
            "--dialect=refal5",
            here.write("b.ref", "$ENTRY GO { = }").toString(),
            "main.jar",
            "-o",
            output);
    assertEquals(2, result.status(), result.err());
    assertArrayEquals(old, bytes(output));
  }

  @Test
  void aWriteThatFailsHalfwayLeavesNoTemporaryFile() throws IOException {
    Path target = here.write("a.jar", "old");
    WholeFile.Content failing =
        out -> {
          out.write(1);
          throw new IOException("no space left");
        };
    assertThrows(IOException.class, () -> WholeFile.write(target, failing));
    assertEquals("old", Files.readString(target));
    assertArrayEquals(new String[] {"a.jar"}, here.folder().toFile().list());
  }

  @Test
  void aJvmThatEndsDuringAWriteLeavesNoTemporaryFile() throws Exception {
    Path target = here.write("out/a.jar", "old");
    String classPath = System.getProperty("java.class.path");
    assertEquals(130, here.java("-cp", classPath, Quitter.class.getName(), "out/a.jar").status());
    assertEquals("old", Files.readString(target));
    assertArrayEquals(new String[] {"a.jar"}, target.getParent().toFile().list());
  }

  /** Ends as on Ctrl-C: the shutdown hooks run, and no finally block does. */
  static final class Quitter {
    public static void main(String[] args) throws IOException {
      WholeFile.write(Path.of(args[0]), out -> System.exit(130));
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "no file can have these names")
  void namesFromSourcesNeitherBreakNorLeaveTheJar() throws Exception {
    String longName = "L" + "o".repeat(70_000);
    List<String> files = List.of("..;[<x>%.ref", "java.lang.ref", "CON.ref", "con.ref", "Main.ref");
    StringBuilder calls = new StringBuilder();
    for (int i = 0; i < files.size(); i++) {
      here.write(
          files.get(i),
          "$ENTRY F%d { = <main> <Main> <%s> } main { = 'a' } Main { = 'b' } %2$s { = 'c' }"
              .formatted(i, longName));
      calls.append("<F").append(i).append('>');
    }
    here.write("a.ref", "$EXTERN F0, F1, F2, F3, F4; $ENTRY Go { = <Prout " + calls + "> }");
    List<String> command = new ArrayList<>(List.of("build", "-O0", "-o", "a.jar", "a.ref"));
    command.addAll(files);
    here.quietly(command.toArray(new String[0]));
    assertEquals(Result.ok("abc".repeat(files.size()) + "\n"), here.java("-jar", "a.jar"));
    Set<String> folded = new HashSet<>();
    try (ZipFile jar = new ZipFile(here.folder().resolve("a.jar").toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        assertTrue(name.matches("META-INF/MANIFEST.MF|refal(/[\\w$]{1,200})+\\.class"), name);
        assertTrue(folded.add(name.toLowerCase(Locale.ROOT)), name);
        assertEquals(ZipEntry.STORED, entry.getMethod());
      }
    }
  }

  private byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(here.folder().resolve(name));
  }
}
