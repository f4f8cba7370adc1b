package refal.compiler.vm.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import refal.compiler.core.Callee;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Path;
import refal.compiler.core.Program;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;
import refal.compiler.natives.NativeClass;
import refal.compiler.vm.Command;
import refal.compiler.vm.Routine;
import refal.compiler.vm.Target;
import refal.compiler.vm.VmVerifier;
import refal.runtime.DeepThread;
import refal.runtime.exec.Interruption;
import refal.runtime.parallel.Siblings;

/** Lowers the functions of one program, on any number of threads. */
public final class Lowering {
  /** What changes the code that a function becomes. */
  public enum Option {
    /** Sentences that start alike make their common tests once. */
    SHARE_TESTS,
    /** A Java host may interrupt the program. */
    INTERRUPTIBLE
  }

  private final Map<Name, Callee> functions;
  private final Target indirectTarget;
  private final Recursion recursion;
  private final boolean sharesTests;
  private final boolean interruptible;
  private final Map<Class<?>, Target> supports = new ConcurrentHashMap<>();

  /**
   * Prepares to lower.
   *
   * @param values the functions that an indirect call may run
   */
  public Lowering(Program program, Set<Name> values, Set<Option> options) {
    this.interruptible = options.contains(Option.INTERRUPTIBLE);
    this.functions = new ConcurrentHashMap<>(program.functions());
    this.sharesTests = options.contains(Option.SHARE_TESTS);
    boolean mayFail = false;
    for (Name value : values) {
      mayFail |= program.function(value).signature().mayFail();
    }
    this.indirectTarget = Target.indirect(mayFail);
    this.recursion = new Recursion(program, indirectTarget.name(), values);
  }

  /** Makes a function that is not in the program known to those lowered later. */
  public void declare(Callee function) {
    functions.put(function.name(), function);
  }

  public Routine lower(Definition function) {
    List<Command> commands = new ArrayList<>(new PathLowering(function, this).lowerFunction());
    if (!interruptible && recursion.deepens(function.name(), commands)) {
      // The poll that ends endless recursion. Interruptible code has one already.
      int start = commands.get(0) instanceof Command.Line ? 1 : 0;
      commands.add(start, new Command.Call(support(DeepThread.class, "CheckStack")));
    }
    Routine routine =
        new Routine(
            function.name(),
            function.signature(),
            Routine.types(function.captured()),
            commands,
            function.position().file(),
            function.syntax());
    VmVerifier.verify(routine);
    return routine;
  }

  /** Lets whoever may want a function to stop have their say, in each of its calls and rounds. */
  void poll(Definition function, Assembler code) {
    if (interruptible) {
      code.emit(new Command.Call(support(Interruption.class, "Poll")));
    }
    if (function.is(Definition.Trait.CANCELLABLE)) {
      code.emit(new Command.Call(support(Siblings.class, "StopIfCancelled")));
    }
  }

  /** One open variable takes time in proportion to its data, but several in a row need not. */
  void pollInterruption(Assembler code) {
    if (interruptible) {
      code.emit(new Command.Call(support(DeepThread.class, "CheckStack")));
    }
  }

  /** The one function that a class of the runtime has for generated code. */
  Target support(Class<?> owner, String name) {
    return supports.computeIfAbsent(
        owner,
        unused -> {
          NativeFunction function =
              Objects.requireNonNull(NativeClass.builtIn("System", owner).get(name));
          return new Target(function.name(), function.signature(), function.general());
        });
  }

  boolean sharesTests() {
    return sharesTests;
  }

  Target indirectTarget() {
    return indirectTarget;
  }

  /** Where the callee would find that nothing matches, for a caller that finds it out first. */
  Position noMatchAt(Item.Call call) {
    if (!(functions.get(call.function()) instanceof Definition callee)) {
      return Position.NONE;
    }
    // A function that a pass has split or moved to the heap no longer ends with the error.
    Position place =
        !callee.sentences().isEmpty()
                && callee.sentences().get(callee.sentences().size() - 1).rest()
                    instanceof Path.NoMatch error
            ? error.position()
            : callee.position();
    return place.inlinedAt(
        new Position.Inlining(callee.name().label(), callee.syntax(), call.position()));
  }

  /** Whether a function would rather have its argument as numbers than as expressions. */
  boolean takesNumbers(Name name) {
    Callee callee = Objects.requireNonNull(functions.get(name), name.local());
    Signature narrowest =
        callee instanceof NativeFunction function
            ? function.methods().get(0).signature()
            : callee.signature();
    for (Variable parameter : Items.variables(narrowest.input())) {
      if (parameter.type().isSequence()) {
        return false;
      }
    }
    return true;
  }

  Target target(Name name, List<Item> argument) {
    return target(name, argument, false);
  }

  Target target(Name name, List<Item> argument, boolean forNumber) {
    Callee callee = Objects.requireNonNull(functions.get(name), name.local());
    if (callee instanceof NativeFunction function) {
      NativeFunction.Method method =
          forNumber ? function.methodForNumber(argument) : function.methodFor(argument);
      return new Target(name, method.signature(), method);
    }
    return new Target(name, callee.signature(), null);
  }
}
