package refal.compiler.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Callee;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Name;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Program;
import refal.compiler.vm.Command;
import refal.compiler.vm.Routine;
import refal.compiler.vm.Target;
import refal.compiler.vm.VmVerifier;

/** Lowers the functions of one program. */
public final class Lowering {
  private final Map<Name, Callee> functions;
  private final Target indirectTarget;
  private final boolean sharesTests;
  private final @Nullable Target poll;

  /**
   * Prepares to lower.
   *
   * @param values the functions that an indirect call may run
   * @param poll what to call at the start of every function and every round of a search, if
   *     anything
   */
  public Lowering(
      Program program, Set<Name> values, boolean sharesTests, @Nullable NativeFunction poll) {
    this.poll = poll == null ? null : new Target(poll.name(), poll.signature(), poll.general());
    this.functions = new HashMap<>(program.functions());
    this.sharesTests = sharesTests;
    boolean mayFail = false;
    for (Name value : values) {
      mayFail |= program.function(value).signature().mayFail();
    }
    this.indirectTarget = Target.indirect(mayFail);
  }

  /** Makes a function that is not in the program known to those lowered later. */
  public void declare(Definition function) {
    functions.put(function.name(), function);
  }

  public Routine lower(Definition function) {
    Routine routine =
        new Routine(
            function.name(),
            function.signature(),
            Routine.types(function.captured()),
            new Paths(function, this).lowerFunction(),
            function.position().file());
    VmVerifier.verify(routine);
    return routine;
  }

  void poll(Assembler code) {
    if (poll != null) {
      code.emit(new Command.Call(poll));
    }
  }

  boolean sharesTests() {
    return sharesTests;
  }

  Target indirectTarget() {
    return indirectTarget;
  }

  Target target(Name name, List<Item> argument) {
    Callee callee = Objects.requireNonNull(functions.get(name), name.local());
    if (callee instanceof NativeFunction function) {
      NativeFunction.Method method = function.methodFor(argument);
      return new Target(name, method.signature(), method);
    }
    return new Target(name, callee.signature(), null);
  }
}
