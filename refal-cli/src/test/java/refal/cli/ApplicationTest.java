package refal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import refal.cli.Workspace.Result;

@DisabledOnOs(OS.WINDOWS)
final class ApplicationTest {
  private static final String ECHO =
      "$ENTRY Go { = <Prout <Arg 1> '|' <Arg 2> '|' <Card>> <Exit <Numb <Arg 3>>> }";

  private Workspace here;

  @BeforeEach
  void writeProgram(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    here.write("echo.ref", ECHO);
    here.write("input.txt", "line\n");
  }

  @Test
  void passesEverythingThroughWhereverItLies() throws Exception {
    here.quietly("build", "echo.ref", "--app", "app", "--name", "it's $HOME");
    assertEquals(
        new Result(7, "@a *||line\n", ""),
        here.shell(
            """
            mv app 'my tools'
            mkdir links
            ln -s "../my tools/bin/it's \\$HOME" links/first
            ln -s first links/second
            chmod -R a-w 'my tools'
            trap 'chmod -R u+w "my tools"' EXIT
            REFAL_JAVA_OPTS=-XX:+UseParallelGC links/second '@a *' '' 7 < input.txt
            """));
    assertTrue(Files.exists(here.folder().resolve("my tools/bin/it's $HOME.cmd")));
  }

  @Test
  void aClosedInputIsAnEmptyOne() throws Exception {
    here.quietly("build", "echo.ref", "--app", "app");
    assertEquals(Result.ok("a|b|0 \n"), here.shell("app/bin/echo a b 0 <&-"));
  }

  @Test
  void usesItsCacheOnlyForTheJarThatItWasTrainedOn() throws Exception {
    here.quietly(
        "build", "echo.ref", "--app", "app", "--train-input", "input.txt", "--", "a", "b", "0");
    here.write("echo.ref", ECHO.replace('|', '+'));
    here.quietly("build", "echo.ref");
    assertEquals(
        Result.ok("a|b|line\n1\na+b+line\n0\n"),
        here.shell(
            """
            try() {
              REFAL_JAVA_OPTS=-Xlog:class+load:file=log app/bin/echo a b 0 < input.txt
              grep -c 'program.Main source: shared' log || :
            }
            touch app/lib/echo.jar
            try
            cp echo.jar app/lib/echo.jar
            try
            """));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void keepsItsCacheWhenItMovesAndLeavesTheCallersDescriptorsAlone() throws Exception {
    here.quietly("build", "echo.ref", "--app", "first place", "--", "a", "b", "0");
    here.write("echo.ref", "$ENTRY Go { = <Open 'r' 1 <Arg 1>> <Prout <Get 1>> }");
    here.quietly("build", "echo.ref", "--app", "reader", "--", "input.txt");
    assertEquals(
        Result.ok("a|b|line\n1\nline\n"),
        here.shell(
            """
            mv 'first place' 'second place'
            REFAL_JAVA_OPTS=-Xlog:class+load:file=log 'second place/bin/echo' a b 0 < input.txt
            grep -c 'program.Main source: shared' log
            reader/bin/echo /dev/fd/8 8< input.txt
            """));
  }

  @Test
  void aCopyWhoseTimeCannotBePutBackStillSharesTheClassesOfTheJdk() throws Exception {
    here.quietly("build", "echo.ref", "--app", "app", "--", "a", "b", "0");
    here.write("refusing/touch", "#!/bin/sh\nexit 1\n").toFile().setExecutable(true);
    assertEquals(
        Result.ok("a|b|line\n1\n"),
        here.shell(
            """
            touch app/lib/echo.jar
            export PATH="$PWD/refusing:$PATH" REFAL_JAVA_OPTS=-Xlog:class+load:file=log
            app/bin/echo a b 0 < input.txt
            grep -c 'java.lang.Object source: shared' log
            """));
  }

  @Test
  void usesItsCacheOnlyOnTheBuildOfJavaThatMadeIt() throws Exception {
    here.quietly("build", "echo.ref", "--app", "app", "--", "a", "b", "0");
    Path home = Path.of(System.getProperty("java.home"));
    String release = Files.readString(home.resolve("release"));
    here.write("same/release", release);
    here.write("rival/release", release.replace("IMPLEMENTOR=\"", "IMPLEMENTOR=\"Not "));
    here.write("foreign/release", release.replace("OS_ARCH=\"", "OS_ARCH=\"not "));
    assertEquals(
        Result.ok("1\n0\n0\n"),
        here.shell(
            """
            for home in same rival foreign; do
              mkdir $home/bin
              printf '#!/bin/sh\\necho "$@"\\n' > $home/bin/java
              chmod +x $home/bin/java
              JAVA_HOME=$PWD/$home app/bin/echo | grep -c lib/classes || :
            done
            """));
  }

  @Test
  void onlyJava25GetsTheExperimentalOptions() throws Exception {
    here.quietly("build", "echo.ref", "--app", "app", "--", "a", "b", "0");
    here.write("maker/bin/java", "#!/bin/sh\necho \"$@\"\n").toFile().setExecutable(true);
    assertEquals(
        Result.ok("0\n1\n0\n"),
        here.shell(
            """
            for version in 21.0.25 25.0.1 26; do
              echo "JAVA_VERSION=\\"$version\\"" > maker/release
              sed "s/^refal_cache_java=.*/refal_cache_java='$(cat maker/release)'/" app/bin/echo > app/bin/made
              JAVA_HOME=$PWD/maker sh app/bin/made | grep lib/classes | grep -c trained.options || :
            done
            """));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_402", "9", "11.0.2", "16"})
  void anOlderJavaIsNamed(String version) throws Exception {
    here.quietly("build", "echo.ref", "--app", "app");
    here.write("old/release", "JAVA_VERSION=\"" + version + "\"\n");
    here.write("old/bin/java", "#!/bin/sh\n").toFile().setExecutable(true);
    String error =
        "echo: error: Java 17 or later is needed, and old/bin/java is older; put java on the PATH, or set JAVA_HOME\n";
    assertEquals(new Result(1, "", error), here.shell("JAVA_HOME=old app/bin/echo"));
  }

  @Test
  void aFailedTrainingRunLeavesTheOldFolder() throws IOException {
    here.quietly("build", "echo.ref", "--app", "out/app");
    Path jar = here.folder().resolve("out/app/lib/echo.jar");
    byte[] before = Files.readAllBytes(jar);
    here.write("echo.ref", "$ENTRY Go { , <Arg 1> : 'good' = }");

    Result result = here.refal("build", "echo.ref", "--app", "out/app", "--", "bad");
    assertEquals(1, result.status());
    assertTrue(
        result
            .err()
            .startsWith(
                "refal: error: cannot make out/app: the training run ended with status 100\n"
                    + "  | error: Recognition impossible"),
        result.err());
    assertArrayEquals(before, Files.readAllBytes(jar));
    assertEquals(Set.of("app"), Set.of(here.folder().resolve("out").toFile().list()));
  }

  @Test
  void replacesAnApplicationButNoOtherFile() throws IOException {
    here.quietly("build", "echo.ref", "--app", "app", "--name", "old");
    here.quietly("build", "echo.ref", "--app", "app");
    assertFalse(Files.exists(here.folder().resolve("app/bin/old")));

    Path notes = here.write("app/bin/notes.txt", "mine");
    Result result = here.refal("build", "echo.ref", "--app", "app");
    assertEquals(1, result.status());
    assertTrue(result.err().contains("it holds bin/notes.txt"), result.err());
    assertEquals("mine", Files.readString(notes));
  }

  @Test
  void runsOnItsOwnRuntimeWhereThereIsNoJava() throws Exception {
    StringWriter help = new StringWriter();
    PrintWriter out = new PrintWriter(help, true);
    ToolProvider.findFirst("jlink").orElseThrow().run(out, out, "--help");
    assumeTrue(
        Files.isDirectory(Path.of(System.getProperty("java.home"), "jmods"))
            || help.toString().contains("run-time image enabled"),
        "this JDK has nothing to link from");
    here.quietly("build", "echo.ref", "--app", "app", "--runtime");
    assertEquals(
        Result.ok("a|b|line\n"),
        here.shell("mv app moved; JAVA_HOME= PATH=/nowhere moved/bin/echo a b 0 < input.txt"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          echo.ref --train                       | need --app
          echo.ref --app a --library             | neither -o nor --library
          echo.ref --app a --name ../b           | cannot name a launcher
          echo.ref --app a --train-input missing | cannot read the training input
          --app a -- echo.ref                    | name the sources before --
          """)
  void wrongUsageMakesNothing(String arguments, String message) {
    Result result = here.refal(("build " + arguments).split(" "));
    assertEquals(2, result.status());
    assertTrue(result.err().contains(message), result.err());
    assertFalse(Files.exists(here.folder().resolve("a")));
  }
}
