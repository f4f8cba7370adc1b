package refal.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import refal.release.Shell.Result;

/** Unpacks the zip, and uses its batch launcher and those of the applications that it builds. */
@EnabledOnOs(OS.WINDOWS)
final class WindowsIT {
  private static final String REFAL = "%RELEASE%\\bin\\refal.cmd ";
  private static final String LOG_CLASSES = "set REFAL_JAVA_OPTS=-Xlog:class+load\n";

  private static Shell shell;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    shell = new Shell(folder);
    Files.writeString(
        folder.resolve("echo.ref"),
        """
        $ENTRY Go { = <Prout <Arg 2> '|' <Arg 3> '|' <Card>> <Exit <Numb <Arg 1>>> }
        """);
    Files.writeString(folder.resolve("in.txt"), "typed\n");
    succeed("\"%JAVA_HOME%\\bin\\jar\" xf \"%CHECKOUT%\\refal-release\\target\\%RELEASE%.zip\"");
  }

  private static void succeed(String script) throws Exception {
    assertEquals(new Result(0, "", ""), shell.runBatch(script));
  }

  /** Everything reaches the program that a command starts, and nothing is added to its output. */
  private static void assertEchoes(String command) throws Exception {
    assertEquals(
        new Result(7, "a & b!|(*)|typed\n", ""),
        shell.runBatch(command + " 7 \"a & b!\" \"(*)\" <in.txt"));
  }

  private static void assertFromCache(String className, String command) throws Exception {
    Result result = shell.runBatch(LOG_CLASSES + command);
    assertTrue(result.out().contains(className + " source: shared objects file"), result.err());
  }

  @Test
  void runsAProgramAndThenItsCachedForm() throws Exception {
    assertEchoes(REFAL + "run echo.ref --");
    assertTrue(Files.isDirectory(shell.folder().resolve("refal/programs")));
    assertEchoes(REFAL + "run echo.ref --");
  }

  @Test
  void isFoundOnThePathByANameInQuotes() throws Exception {
    assertEchoes("set \"PATH=%CD%\\%RELEASE%\\bin;%PATH%\"\n\"refal\" run echo.ref --");
  }

  @Test
  void theCompilerStartsFromItsTrainedCache() throws Exception {
    assertFromCache("refal.cli.Main", REFAL + "--version");
  }

  @Test
  void onlyACommandThatRunsNoProgramGoesWithoutTheOptimisingJit() throws Exception {
    String printing = "set REFAL_JAVA_OPTS=-XX:+PrintCommandLineFlags\n" + REFAL;
    assertTrue(shell.runBatch(printing + "check echo.ref").out().contains("TieredStopAtLevel=1"));
    assertFalse(shell.runBatch(printing + "run echo.ref").out().contains("TieredStopAtLevel"));
  }

  @Test
  void theCompilerNeedsNoPlaceForACacheAndTakesTheUsersCollector() throws Exception {
    assertEchoes(
        "set \"LOCALAPPDATA=%CD%\\echo.ref\"\nset REFAL_JAVA_OPTS=-XX:+UseG1GC\n"
            + REFAL
            + "run echo.ref --");
  }

  @Test
  void aNameThatNoFileCanHaveIsAClearError() throws Exception {
    Result result = shell.runBatch(REFAL + "new \"what?\"");
    assertEquals(1, result.status());
    assertTrue(result.err().startsWith("refal: error: cannot make a project in"), result.err());
  }

  @Test
  void anApplicationUsesItsCacheOutlivesAFailedBuildAndMoves() throws Exception {
    succeed(REFAL + "build echo.ref --app dist -- 0");
    assertEquals(1, shell.runBatch(REFAL + "build echo.ref --app dist -- 3").status());
    assertFromCache("refal.program.Main", "dist\\bin\\echo.cmd 0");
    assertEchoes("set REFAL_JAVA_OPTS=-Xshare:off\ndist\\bin\\echo.cmd");

    Files.move(shell.folder().resolve("dist"), shell.folder().resolve("R & D (x86)!"));
    assertEchoes("\"R & D (x86)!\\bin\\echo.cmd\"");
    assertFromCache("java.lang.Object", "\"R & D (x86)!\\bin\\echo.cmd\" 0");

    succeed(REFAL + "build echo.ref --app \"R & D (x86)!\" -- 0");
    assertEchoes("\"R & D (x86)!\\bin\\echo.cmd\"");
  }

  @Test
  void anApplicationWithItsOwnJavaNeedsNoOther() throws Exception {
    succeed(REFAL + "build echo.ref --app whole --runtime");
    assertEchoes("set JAVA_HOME=\nset PATH=%SystemRoot%\nwhole\\bin\\echo.cmd");
  }
}
