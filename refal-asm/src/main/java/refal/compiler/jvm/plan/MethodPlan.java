package refal.compiler.jvm.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import refal.compiler.analysis.Survey;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Name;
import refal.compiler.core.Program;
import refal.compiler.diag.Diagnostics;
import refal.compiler.diag.Message;
import refal.compiler.jvm.method.Group;
import refal.compiler.passes.optimise.AddEntries;
import refal.compiler.vm.Routine;
import refal.compiler.vm.VmProgram;
import refal.compiler.vm.lower.Lowering;

/**
 * Which routines of a program make which methods.
 *
 * @param groups all the routines, a group for each method
 */
public record MethodPlan(VmProgram code, List<Group> groups) {
  /** Lowers a program into routines that each fit a method. */
  public static VmProgram lower(
      Program program, Set<Lowering.Option> options, Diagnostics diagnostics) {
    Set<Name> values = Survey.of(program).values();
    Lowering lowering = new Lowering(program, values, options);
    Map<Name, Routine> routines = new LinkedHashMap<>();
    for (MethodSizes.Lowered lowered :
        program.map(function -> MethodSizes.lower(function, lowering))) {
      Definition function = lowered.function();
      if (!lowered.fits()) {
        diagnostics.report(
            function.position(), Message.TOO_MANY_VARIABLES, function.name().label());
      }
      for (Routine routine : lowered.routines()) {
        routines.put(routine.name(), routine);
      }
    }
    Map<Name, Name> entries = new LinkedHashMap<>();
    for (Name value : values) {
      entries.put(value, AddEntries.entryOf(program.function(value)));
    }
    Map<String, Name> exports = new LinkedHashMap<>();
    for (Name export : program.exports()) {
      exports.put(export.toString(), export);
    }
    return new VmProgram(
        routines, entries, program.start(), new Item.Table(new Name("", "Exports"), exports));
  }

  public static MethodPlan of(VmProgram code, boolean joinsLoops) {
    return new MethodPlan(
        code,
        joinsLoops
            ? JoinLoops.run(code.routines(), code.entries().values())
            : JoinLoops.none(code.routines()));
  }
}
