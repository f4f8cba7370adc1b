package refal.compiler.vm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;
import refal.runtime.Intrinsic;

/** What a call runs: a routine, a Java method, or the function that is its first argument. */
public record Target(Name name, Signature signature, NativeFunction.@Nullable Method method) {
  private static final Name INDIRECT = new Name("", "Call");

  /** A call of an assembled routine is like that of any other routine. */
  public Target(Name name, Signature signature, NativeFunction.@Nullable Method method) {
    this.name = name;
    this.signature = signature;
    this.method =
        method != null && method.origin() == NativeFunction.Origin.VIRTUAL_CODE ? null : method;
  }

  public static Target indirect(boolean mayFail) {
    List<Item> input =
        List.of(Variable.anonymous(Variable.Type.T), Variable.anonymous(Variable.Type.E));
    return new Target(INDIRECT, new Signature(input, Signature.anyExpression(), mayFail), null);
  }

  /** What the back end may do in place of the call, if anything. */
  public Intrinsic.@Nullable Kind intrinsic() {
    return method == null ? null : method.intrinsic();
  }

  /** Whether it is a Java method outside the runtime, whose values have to be converted. */
  public boolean isUsersMethod() {
    return method != null && method.origin() != NativeFunction.Origin.RUNTIME;
  }

  public boolean isIndirect() {
    return name.equals(INDIRECT);
  }

  public List<Variable.Type> parameters() {
    return Routine.types(Items.variables(signature.input()));
  }

  public List<Variable.Type> results() {
    return Routine.types(Items.variables(signature.output()));
  }
}
