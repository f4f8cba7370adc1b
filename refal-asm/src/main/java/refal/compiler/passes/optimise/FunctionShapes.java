package refal.compiler.passes.optimise;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.Occurrences;
import refal.compiler.analysis.Shape;
import refal.compiler.analysis.ShapeFinder;
import refal.compiler.core.Callee;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Name;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Program;
import refal.compiler.core.Variable;

/** Finds shapes within one function, from the formats that the functions have so far. */
class FunctionShapes extends ShapeFinder {
  private final Function<Name, Callee> functions;
  private final Predicate<Variable> isCompared;
  private final Predicate<Variable> isReused;

  FunctionShapes(Program program, Occurrences occurrences) {
    this(program::function, occurrences::isRepeated, occurrences::isReused);
  }

  FunctionShapes(
      Function<Name, Callee> functions,
      Predicate<Variable> isCompared,
      Predicate<Variable> isReused) {
    this.isReused = isReused;
    this.functions = functions;
    this.isCompared = isCompared;
  }

  @Override
  protected @Nullable List<Item> output(Item.Call call, List<Item> argument) {
    Callee callee = functions.apply(call.function());
    if (!(callee instanceof NativeFunction function)) {
      return callee.signature().output();
    }
    NativeFunction.Method method = function.methodFor(argument);
    List<Item> output = method.signature().output();
    return method.intrinsic() != null && Formats.areSame(output, List.of(Shape.NUMBER))
        ? List.of(Shape.NUMBER)
        : output;
  }

  @Override
  protected final boolean staysInPieces(Variable variable) {
    return !isReused.test(variable);
  }

  @Override
  protected final boolean isCompared(Variable variable) {
    return isCompared.test(variable);
  }
}
