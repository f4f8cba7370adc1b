package refal.compiler.passes.optimise;

import java.util.List;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.LastCall;
import refal.compiler.analysis.References;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Path;
import refal.compiler.diag.Position;

/**
 * A function whose body does the same in place of a call.
 *
 * @param guardsFailure whether the body may fail though the function may not, which is an error
 */
record Inlinable(Definition function, boolean guardsFailure) {
  /** Null for a function that needs a frame of its own. */
  static @Nullable Inlinable of(Definition function, Workbench bench) {
    if (!function.captured().isEmpty()) {
      return null;
    }
    bench.uses(function);
    boolean guards = !function.signature().mayFail() && bench.failures.mayFail(function);
    Path body = new Path.Choice(new Path.Fail(), function.sentences());
    // Only a routine's own "Unexpected fail" can wait for a tail call without keeping its frame.
    boolean spoilsTailCalls =
        (guards || Paths.contains(body, Path.UnexpectedFail.class::isInstance))
            && LastCall.in(function).stream().anyMatch(call -> mayFailInRefal(call, bench));
    return spoilsTailCalls || Paths.contains(body, path -> blamesItsRoutine(path, bench))
        ? null
        : new Inlinable(function, guards);
  }

  private static boolean mayFailInRefal(LastCall last, Workbench bench) {
    boolean isNative =
        last.call() instanceof Item.Call call
            && bench.function(call.function()) instanceof NativeFunction;
    return !isNative && bench.failures.mayFail(List.of(last.call()));
  }

  /** A failure in a trap or an error is an "Unexpected fail" of whichever function holds it. */
  private static boolean blamesItsRoutine(Path path, Workbench bench) {
    return (path instanceof Path.Trap trap && bench.failures.mayFail(trap.source()))
        || (path instanceof Path.Raise raise && bench.failures.mayFail(raise.source()));
  }

  boolean callsItself() {
    return References.of(function).called().contains(function.name());
  }

  boolean accepts(List<Item> argument, Workbench bench) {
    return bench.fits(argument, function) && !(guardsFailure && bench.failures.mayFail(argument));
  }

  /** The value of a call, as a source. */
  Path on(Path.Result argument, Driver driver) {
    Path body = driver.choice(argument, function.sentences());
    if (!guardsFailure || !driver.bench.failures.mayFail(body)) {
      return body;
    }
    Path error = new Path.UnexpectedFail(function.name(), driver.position(function.position()));
    Path attempt = new Path.Result(Paths.asItems(body), Position.NONE);
    return new Path.Alternatives(List.of(attempt, error));
  }
}
