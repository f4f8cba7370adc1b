package refal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refal.cli.Workspace.Result;

final class LibraryTest {
  /** Between them, its sources use every kind of node. Never write its `built` folder again. */
  private static final Path FIXTURE = Path.of("src/test/resources/library-v1").toAbsolutePath();

  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) {
    here = new Workspace(folder);
  }

  @Test
  void aLibraryBehavesAsItsSourcesDoAndOneOfVersionOneStillOpens() throws IOException {
    Result expected = Result.ok(Files.readString(FIXTURE.resolve("output.txt")));
    String user = FIXTURE.resolve("user.rf").toString();
    String sources = FIXTURE.resolve("sources").toString();
    assertEquals(expected, here.refal("run", "-d", sources, user));
    here.quietly(
        "build", "--library", sources + "/Paths.rf", sources + "/Terms.ref", "-o", "l.jar");
    assertEquals(expected, here.refal("run", "--classpath", "l.jar", user));
    assertEquals(expected, here.refal("run", "--classpath", FIXTURE + "/built", user));
  }

  @Test
  void aLibraryThatUsesAnotherNamesWhatIsMissing() throws IOException {
    library("base", "$SWAP Cell; $ENTRY Exchange { e.X = <Cell e.X> }");
    library("top", "$EXTERN Exchange; $ENTRY Put1 { = <Exchange 1> }", "-cp", "base.jar");
    here.write("a.ref", "$EXTERN Put1, Exchange; $ENTRY Go { = <Put1> <Prout <Exchange>> }");
    assertEquals(
        Result.ok("1 \n"),
        here.refal("run", "-cp", "top.jar", "-cp", "base.jar", "-cp", "base.jar", "a.ref"));
    assertEquals(
        Result.error(
            1,
            "the library top.jar needs the function base.Exchange;"
                + " add the jar that holds it to the class path"),
        here.refal("run", "-cp", "top.jar", "a.ref"));
  }

  @Test
  void muInALibraryFindsTheProgramsEntriesAndLocalNamesStayApart() throws IOException {
    library("util", "$ENTRY Call { s.F = <Mu s.F> <Name> } Name { = 'theirs' }");
    here.write(
        "util.ref",
        "$EXTERN Call; $ENTRY Go { = <Prout <Call Back>> } $ENTRY Back { = <Name> } Name { = 'my ' }");
    assertEquals(Result.ok("my theirs\n"), here.refal("run", "-cp", "util.jar", "util.ref"));
  }

  @Test
  void twoLibrariesCannotHoldOneModule() throws IOException {
    library("util", "$ENTRY F { = 1 }");
    Files.move(here.folder().resolve("util.jar"), here.folder().resolve("old.jar"));
    library("util", "$ENTRY F { = 2 }");
    here.write("a.ref", "");
    assertEquals(
        Result.error(1, "the libraries old.jar and util.jar both hold a module named util"),
        here.refal("check", "-cp", "old.jar", "-cp", "util.jar", "a.ref"));
  }

  @Test
  void whatIsNotAKnownLibraryIsRefusedClearly() throws IOException {
    here.write("a.ref", "");
    here.write("lib/META-INF/refal/version", "99\n");
    assertRefused("lib", "lib is a Refal library of format version 99, but this compiler reads");
    here.write("lib/META-INF/refal/version", "1\n");
    assertRefused("lib", "the Refal library lib is damaged: META-INF/refal/core is missing");
    here.write("lib/META-INF/refal/core", "(Function 1 2)");
    assertRefused("lib", "the Refal library lib is damaged: ");
    assertRefused("a.ref", "cannot read a.ref on the class path: not a jar");
    assertRefused("gone.jar", "cannot read gone.jar on the class path: no such file");
  }

  private void assertRefused(String entry, String message) {
    Result result = here.refal("check", "-cp", entry, "a.ref");
    assertEquals(1, result.status());
    assertTrue(result.err().startsWith("refal: error: " + message), result.err());
  }

  private void library(String name, String text, String... flags) throws IOException {
    Path source = here.write("sources/" + name + ".ref", text);
    List<String> command = new ArrayList<>(List.of("build", "--library", source.toString()));
    command.addAll(List.of(flags));
    here.quietly(command.toArray(new String[0]));
    Files.delete(source);
  }
}
