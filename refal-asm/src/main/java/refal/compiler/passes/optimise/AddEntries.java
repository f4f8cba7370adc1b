package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.List;
import refal.compiler.analysis.Survey;
import refal.compiler.core.Callee;
import refal.compiler.core.Definition;
import refal.compiler.core.Formats;
import refal.compiler.core.Name;
import refal.compiler.core.Program;
import refal.compiler.core.Signature;

/**
 * Gives each function that is used as a value a general entry, of the format {@code e = e}, and the
 * program a start that takes and gives nothing.
 */
public final class AddEntries {
  private AddEntries() {}

  public static Program run(Program program) {
    List<Definition> added = new ArrayList<>();
    for (Name name : Survey.of(program).values()) {
      Callee function = program.function(name);
      if (!isGeneral(function)) {
        Signature general = Signature.general(function.signature().mayFail());
        added.add(Wrappers.forward(name.derive("entry"), general, name));
      }
    }
    Name start = program.start();
    if (start != null) {
      added.add(Wrappers.start(start.derive("start"), start));
      start = start.derive("start");
    }
    return new Program(program.with(added).functions(), start, program.exports());
  }

  /** The function that an indirect call of the given one runs. */
  public static Name entryOf(Callee function) {
    return isGeneral(function) ? function.name() : function.name().derive("entry");
  }

  private static boolean isGeneral(Callee function) {
    return function instanceof Definition
        && Formats.isGeneral(function.signature().input())
        && Formats.isGeneral(function.signature().output());
  }
}
