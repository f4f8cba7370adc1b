package refal.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import refal.compiler.front.Goal;
import refal.compiler.output.jar.Classes;
import refal.compiler.output.jar.Jar;
import refal.runtime.io.Encoding;

/** What only a process of its own can show: its limits, its pipes, its signals and its locale. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
final class ProcessEndingsTest {
  private static final String PROGRAM =
      """
      $ENTRY Go { = <Prout 'begun'> <Mu (<Arg 1>)>; }
      Done { = ; }
      Dive { = <Add 1 <Dive>>; }
      Hoard { e.Kept = <Hoard (e.Kept 1)>; }
      Chatter { = <Prout 'more'> <Chatter>; }
      Spin { = <Spin>; }
      Lose { = <Open 'w' 1 '/dev/full'> <Putout 1 'text'> <Exit 0>; }
      Copy {
        = <Open 'w' 1 <Arg 2>> <Putout 1 <Card>> <Close 1>
          <Prout <Lenw <Arg 2>> <GetEnv 'GREETING'> <System 'cat ' <Arg 2>>>;
      }
      Steady { = <Swap 3000000 ((1 2 3) 4 5 6)>; }
      Swap {
        0 t.State = <Prout t.State>;
        s.N ((e.A) e.B) = <Br 'state=' ((e.B) e.A)> <Swap <Sub s.N 1> <Dg 'state'>>;
      }
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void build() throws IOException {
    Compiler compiler = new Compiler(Settings.DEFAULT, Goal.PROGRAM);
    compiler.sources().define("main.ref", PROGRAM);
    Classes classes = compiler.compile(List.of("main.ref"));
    new Jar().addProgram(classes).startAt(classes.mainClass()).writeTo(folder.resolve("main.jar"));
  }

  /**
   * The script calls the program as {@code app}, and gives Java the options in {@code $OPTIONS}.
   */
  private static Outcome shell(String script) throws IOException, InterruptedException {
    String java = System.getProperty("java.home") + "/bin/java";
    String app =
        "app() { '" + java + "' -XX:TieredStopAtLevel=1 $OPTIONS -jar main.jar \"$@\"; }\n";
    Files.writeString(folder.resolve("script"), app + script);
    ProcessBuilder builder = new ProcessBuilder("/bin/sh", "script").directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.endsWith("JAVA_TOOL_OPTIONS"));
    Process process = builder.start();
    String out = Encoding.UTF8.decode(process.getInputStream().readAllBytes());
    String err = Encoding.UTF8.decode(process.getErrorStream().readAllBytes());
    return new Outcome(process.waitFor(), out, err);
  }

  @Test
  void endlessRecursionNamesTheFunctionAndTheOption() throws Exception {
    String report =
        """
        error: recursion is too deep in Dive
          at Dive (main.ref:3)
          ... this call many more times
        The stack is limited to 4 MB. To raise the limit, give Java an option such as -Drefal.stack=1g.
        """;
    assertEquals(new Outcome(100, "begun\n", report), shell("OPTIONS=-Drefal.stack=4m app Dive"));
  }

  @Test
  void aLimitOnMemoryThatTheUsualStackExceedsLeavesASmallerOne() throws Exception {
    assertEquals(
        new Outcome(0, "begun\n", ""),
        shell("ulimit -d 500000; OPTIONS='-Xmx32m -XX:+UseSerialGC' app Done"));
  }

  @Test
  void anExhaustedHeapNamesTheFunctionAndTheOption() throws Exception {
    Outcome outcome = shell("OPTIONS=-Xmx16m app Hoard");
    assertEquals(new Outcome(100, "begun\n", outcome.stderr()), outcome);
    assertTrue(outcome.stderr().startsWith("error: out of memory in Hoard\n"), outcome.stderr());
    assertTrue(outcome.stderr().endsWith(" -Xmx1g.\n"), outcome.stderr());
  }

  @Test
  void aStateMadeOfItsOwnPartsNeedsNoMoreHeapAsItGoes() throws Exception {
    assertEquals(
        new Outcome(0, "begun\n((1 2 3 )4 5 6 )\n", ""), shell("OPTIONS=-Xmx16m app Steady"));
  }

  @Test
  void aClosedPipeEndsTheProgramQuietly() throws Exception {
    assertEquals(
        new Outcome(0, "begun\n0\n", ""),
        shell("{ app Chatter; echo $? > status; } | head -n 1; cat status"));
  }

  @Test
  void aFailedWriteIsAnErrorEvenAtTheVeryEnd() throws Exception {
    String reason = ": No space left on device\n";
    assertEquals(
        new Outcome(100, "", "error: cannot write to standard output" + reason),
        shell("LC_ALL=C app Done > /dev/full"));
    assertEquals(
        new Outcome(100, "begun\n", "error: cannot write to /dev/full" + reason),
        shell("LC_ALL=C app Lose"));
  }

  @Test
  void aLineAppearsWhileTheProgramComputes() throws Exception {
    String java = System.getProperty("java.home") + "/bin/java";
    Process process =
        new ProcessBuilder(java, "-jar", "main.jar", "Spin").directory(folder.toFile()).start();
    try {
      assertEquals("begun", process.inputReader(UTF_8).readLine());
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void textIsUtf8InTheCLocaleAndOtherBytesPassThrough() throws Exception {
    String line = Encoding.UTF8.decode(new byte[] {(byte) 0xFF, (byte) 0xD0, '!'});
    assertEquals(
        new Outcome(0, "begun\n" + line + "\n4 файлмир0 \n", ""),
        shell("printf '\\377\\320!\\n' | LC_ALL=C GREETING=мир app Copy файл && rm файл"));
  }
}
