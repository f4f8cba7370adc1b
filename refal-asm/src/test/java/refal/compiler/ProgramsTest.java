package refal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import refal.compiler.diag.DiagnosticStyle;
import refal.compiler.front.Goal;
import refal.compiler.passes.instrument.DebugOptions;
import refal.compiler.source.Dialect;
import refal.compiler.vm.VmProgram;
import refal.runtime.text.Orthography;

/**
 * Compiles and runs every {@code programs/**.txtar}; docs/testing.md has the format. Then it runs
 * the dump of its virtual code, which must do the same. {@code -Dprograms=TEXT} picks the cases
 * whose paths hold the text, and {@code -Dgolden} rewrites their {@code stderr} sections.
 */
final class ProgramsTest {
  private static final Path ROOT = Path.of("src/test/resources/programs");
  private static final Set<String> NOT_FILES =
      Set.of("stdin", "args", "flags", "stdout", "stderr", "exit", "error", "posix");

  /** The exit status after a run-time error. */
  private static final int STOPPED = 100;

  /** Only so that a program that never ends is named. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @TempDir Path scratch;

  @TestFactory
  List<DynamicTest> programs() throws IOException {
    String wanted = System.getProperty("programs", "");
    try (Stream<Path> paths = Files.walk(ROOT)) {
      return paths
          .map(path -> ROOT.relativize(path).toString())
          .filter(name -> name.endsWith(".txtar") && name.contains(wanted))
          .sorted()
          .map(name -> dynamicTest(name, () -> check(name)))
          .toList();
    }
  }

  private void check(String name) throws IOException {
    Txtar test = Txtar.parse(Files.readString(ROOT.resolve(name)));
    assumeFalse(OS.WINDOWS.isCurrentOs() && test.sections().containsKey("posix"), name);
    assertTrue(
        expectedStatus(test) != STOPPED || test.sections().containsKey("stderr"),
        name + " needs a stderr section, or an internal error would pass too");
    Job job = unpack(scratch.resolve(name), test);
    Outcome outcome = assertTimeoutPreemptively(PATIENCE, () -> run(name, test, job), name);
    String context = name + "\n" + outcome.stderr();
    assertEquals(expectedStatus(test), outcome.status(), context);
    assertEquals(test.section("stdout"), outcome.stdout(), context);
    for (String place : test.words("error")) {
      assertTrue(outcome.stderr().contains(place + ":"), "nothing at " + place + " in " + context);
    }
    if (test.sections().containsKey("stderr")) {
      if (Boolean.getBoolean("golden")) {
        test.sections().put("stderr", outcome.stderr());
        Files.writeString(ROOT.resolve(name), test.text());
      }
      assertEquals(test.section("stderr"), outcome.stderr(), name);
    }
    if (outcome.status() != 1 || !outcome.stderr().contains("error: ")) {
      assertEquals(
          outcome,
          assertTimeoutPreemptively(PATIENCE, () -> runDump(name, test), name),
          "the dump of " + name);
    }
  }

  private static int expectedStatus(Txtar test) {
    if (test.sections().containsKey("error")) {
      return 1;
    }
    return test.words("exit").isEmpty() ? 0 : Integer.parseInt(test.words("exit").get(0));
  }

  /** What the compiler is given for a case. */
  private record Job(Settings settings, List<String> sources) {}

  /** Runs the dump of the virtual code, in a fresh folder. The dump's own warnings come first. */
  private Outcome runDump(String name, Txtar test) throws IOException {
    Path folder = scratch.resolve(name + "-dump");
    Job job = unpack(folder, test);
    Compiler compiler = new Compiler(job.settings(), Goal.INSPECT);
    VmProgram code = compiler.lower(compiler.optimise(compiler.check(job.sources())));
    Path dump = scratch.resolve(name + ".rasm");
    Files.writeString(dump, Dumps.virtualCode(code, job.settings()));
    Settings plain = Settings.builder().folder(folder.toFile()).build();
    Outcome outcome = run(name, test, new Job(plain, List.of(dump.toString())));
    String warnings = compiler.report(DiagnosticStyle.TEXT);
    return new Outcome(outcome.status(), outcome.stdout(), warnings + outcome.stderr());
  }

  private static Outcome run(String name, Txtar test, Job job) {
    List<String> arguments = test.section("args").lines().toList();
    try {
      return Outcome.of(job.settings(), job.sources(), arguments, test.section("stdin"));
    } catch (RuntimeException | LinkageError e) {
      throw new AssertionError(name + " broke the compiler", e);
    }
  }

  private static Job unpack(Path folder, Txtar test) throws IOException {
    List<String> files = new ArrayList<>(test.sections().keySet());
    files.removeAll(NOT_FILES);
    for (String file : files) {
      assumeFalse(Files.exists(folder.resolve(file)), "the file system ignores case");
      Files.createDirectories(folder.resolve(file).getParent());
      Files.writeString(folder.resolve(file), test.section(file));
    }
    Settings settings = settings(test.words("flags")).folder(folder.toFile()).build();
    return new Job(settings, mainSources(files));
  }

  /** A Refal Plus program finds its modules; the other dialects name each unit outside a folder. */
  private static List<String> mainSources(List<String> files) {
    if (!files.get(0).matches(".*\\.s?ref")) {
      return files.subList(0, 1);
    }
    return files.stream().filter(file -> file.matches("[^/]*\\.s?ref")).toList();
  }

  private static Settings.Builder settings(List<String> flags) {
    Settings.Builder settings = Settings.builder();
    List<String> searchPath = new ArrayList<>();
    DebugOptions debug = DebugOptions.NONE;
    Deque<String> words = new ArrayDeque<>();
    flags.forEach(flag -> words.addAll(List.of(flag.split("=", 2))));
    while (!words.isEmpty()) {
      String flag = words.pop();
      switch (flag) {
        case "-d" -> searchPath.add(words.pop());
        case "-O0" -> settings.optimise(false);
        case "-Werror" -> settings.warningsAreErrors(true);
        case "--lambda" -> settings.lambda(true);
        case "--bytes" -> settings.bytes(true);
        case "--parallel" -> settings.parallel(true);
        case "--trace" -> {
          boolean all = words.isEmpty() || words.peek().startsWith("-");
          List<String> functions = all ? List.of() : List.of(words.pop().split(","));
          debug = debug.withTraced(functions);
        }
        case "--step-limit" -> debug = debug.withStepLimit(Long.parseLong(words.pop()));
        case "--encoding" -> settings.encoding(Charset.forName(words.pop()));
        case "--spelling" -> settings.spelling(Orthography.named(words.pop()));
        case "--dialect" -> settings.dialect(Dialect.valueOf(words.pop().toUpperCase(Locale.ROOT)));
        default -> throw new IllegalArgumentException("unknown flag " + flag);
      }
    }
    return settings.searchPath(searchPath).debug(debug);
  }
}
