package refal.tools.test;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import refal.api.RefalProgram;
import refal.compiler.Compiler;
import refal.compiler.Settings;
import refal.compiler.core.Definition;
import refal.compiler.diag.DiagnosticStyle;
import refal.compiler.diag.Position;
import refal.compiler.front.Goal;
import refal.compiler.source.SourceFile;
import refal.compiler.source.TestSources;
import refal.tools.project.Neighbours;
import refal.tools.project.Outline;
import refal.tools.project.SourceTree;
import refal.tools.test.TestResult.Verdict;

/**
 * Compiles test modules and runs their tests, one after another.
 *
 * @param filters a test runs if its {@code Module.Function} holds one of these, in any letter case;
 *     all run if there are none
 * @param limit the time that each test may take
 */
public record TestRun(
    Settings settings, Neighbours neighbours, List<String> filters, Duration limit) {

  public static final int DEFAULT_SECONDS = 30;

  /** Hears of a run as it goes. */
  public interface Listener {
    /** A module has been compiled, perhaps with diagnostics. */
    void compiled(String path, Compiler compiler);

    void ended(TestResult result);
  }

  /** The results of a module. One that does not compile counts as one test with an error. */
  public List<TestResult> run(String path, Listener listener) throws InterruptedException {
    String module = SourceFile.stemOf(path);
    if (!mayHoldTests(path, module)) {
      return List.of();
    }
    ClassLoader loader = Assert.classLoader(settings);
    try {
      return run(Suite.compile(path, settings, neighbours, loader), path, module, listener);
    } finally {
      Assert.release(loader);
    }
  }

  private List<TestResult> run(Suite suite, String path, String module, Listener listener)
      throws InterruptedException {
    listener.compiled(path, suite.compiler());
    RefalProgram program = suite.program();
    if (program == null) {
      String report =
          "the module does not compile\n" + suite.compiler().report(DiagnosticStyle.TEXT);
      Position start = new Position(path, 1, 1);
      return List.of(
          new TestResult(module, "compilation", start, Verdict.ERROR, report, "", Duration.ZERO));
    }
    List<TestResult> results = new ArrayList<>();
    for (Definition test : suite.tests()) {
      if (isWanted(module, test.name().local())) {
        TestResult result = new Trial(program, test, settings.folder().toPath()).run(limit);
        listener.ended(result);
        results.add(result);
      }
    }
    return results;
  }

  public static long count(List<TestResult> results, Verdict verdict) {
    return results.stream().filter(result -> result.verdict() == verdict).count();
  }

  /** A source that cannot be read or parsed may hold some, and compiling it will tell why. */
  private boolean mayHoldTests(String path, String module) {
    List<SourceFile> files = new Compiler(settings, Goal.CHECK).sources().open(List.of(path));
    if (files.isEmpty()) {
      return true;
    } else if (!SourceTree.isModule(path) || !Outline.isRefal(files.get(0).dialect())) {
      return false;
    }
    Outline outline = Outline.of(files.get(0), settings.lambda());
    return !outline.errors().isEmpty()
        || outline.tokens().isEmpty()
        || outline.names(Outline.Role.FUNCTION).stream()
            .anyMatch(name -> TestSources.isTestName(name) && isWanted(module, name));
  }

  private boolean isWanted(String module, String function) {
    String lower = (module + "." + function).toLowerCase(Locale.ROOT);
    return filters.isEmpty()
        || filters.stream().anyMatch(filter -> lower.contains(filter.toLowerCase(Locale.ROOT)));
  }
}
