package refal.tools.test;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refal.api.RefalProgram;
import refal.compiler.Compiler;
import refal.compiler.Settings;
import refal.compiler.core.Definition;
import refal.compiler.core.Name;
import refal.compiler.core.Program;
import refal.compiler.front.Goal;
import refal.compiler.output.jar.Classes;
import refal.compiler.passes.instrument.Lifecycle;
import refal.compiler.source.TestSources;
import refal.tools.project.Neighbours;

/**
 * One test module, compiled with all that it uses.
 *
 * @param compiler what has the diagnostics
 * @param program null if there were errors
 */
record Suite(Compiler compiler, List<Definition> tests, @Nullable RefalProgram program) {
  static Suite compile(String path, Settings given, Neighbours neighbours, ClassLoader loader) {
    Settings settings = Assert.addTo(neighbours.addFoldersTo(given, path));
    Neighbours.Linked linked =
        neighbours.link(List.of(path), () -> new Compiler(settings, Goal.LIBRARY));
    Program program = linked.program();
    return program == null
        ? new Suite(linked.compiler(), List.of(), null)
        : generate(path, linked.compiler(), program, loader);
  }

  /** Tests need not be exported in their source, so they are made the exports here. */
  private static Suite generate(
      String path, Compiler compiler, Program linked, ClassLoader loader) {
    List<Definition> tests =
        linked.definitions().stream()
            .filter(function -> function.position().file().equals(path) && isTest(function.name()))
            .sorted(Comparator.comparingInt(function -> function.position().line()))
            .toList();
    List<Name> names = tests.stream().map(Definition::name).toList();
    Classes classes = compiler.generate(compiler.optimise(Lifecycle.exposing(linked, names)));
    return new Suite(
        compiler, tests, classes == null ? null : new RefalProgram(classes.load(loader), loader));
  }

  private static boolean isTest(Name name) {
    return name.local().equals(name.label()) && TestSources.isTestName(name.local());
  }
}
