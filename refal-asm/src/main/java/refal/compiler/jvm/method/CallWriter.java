package refal.compiler.jvm.method;

import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Item;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Variable;
import refal.compiler.vm.Command;
import refal.compiler.vm.Routine;
import refal.compiler.vm.Target;
import refal.runtime.Intrinsic;
import refal.runtime.link.Bounce;

/** Writes calls and returns. */
final class CallWriter {
  private final Code code;
  private final CellLoader load;
  private final Links links;
  private final Routine routine;
  private final Convention own;
  private final int ownCycle;
  private final Loop loop;

  CallWriter(MethodWriter method, CellLoader load, Routine routine, Loop loop) {
    this.loop = loop;
    this.code = method.code;
    this.load = load;
    this.links = method.links;
    this.routine = routine;
    this.own = method.convention;
    this.ownCycle = method.tailCycle;
  }

  void call(Target target, Frame frame) {
    if (callOnRanges(target, frame)) {
      return;
    }
    Convention callee = invokeAndLand(target, frame);
    List<Variable.Type> results = callee.results();
    if (results.isEmpty()) {
      if (callee.mayFail()) {
        code.jump(Opcodes.IFEQ, frame.failure());
      }
      return;
    }
    int slot = frame.newSlot();
    code.store(slot);
    if (callee.mayFail()) {
      code.load(slot);
      code.jump(Opcodes.IFNULL, frame.failure());
    }
    if (results.size() == 1) {
      frame.push(Cell.inSlot(slot, results.get(0)));
      return;
    }
    for (int i = 0; i < results.size(); i++) {
      code.element(slot, i);
      frame.push(load.save(results.get(i), frame));
    }
  }

  /** Writes a call if it takes or gives an expression unbuilt, and tells whether it does. */
  private boolean callOnRanges(Target target, Frame frame) {
    if (target.intrinsic() == Intrinsic.Kind.EXTEND) {
      List<Cell> operands = frame.pop(2);
      ArgumentWriter ranges = new ArgumentWriter(code, load, frame, loop, List.of());
      frame.push(ranges.extended(operands.get(0), operands.get(1)));
    } else if (target.intrinsic() == Intrinsic.Kind.SAVE_RANGE) {
      List<Cell> operands = frame.pop(2);
      load.term(operands.get(0));
      load.range(operands.get(1));
      code.call(RuntimeMethod.SAVE_RANGE);
    } else if (target.intrinsic() == Intrinsic.Kind.RESTORE_RANGE) {
      Cell pending = frame.pop();
      Cell.Range range = Cell.Range.inSlots(frame.newSlots(3));
      load.term(pending);
      code.call(RuntimeMethod.RESTORE_BASE);
      code.store(range.slot());
      for (Cell.Bound index : List.of(range.lo(), range.hi())) {
        load.term(pending);
        code.call(RuntimeMethod.RESTORE_INDEX);
        code.local(Opcodes.ISTORE, index.slot());
      }
      frame.push(range);
    } else {
      return false;
    }
    return true;
  }

  private Convention invokeAndLand(Target target, Frame frame) {
    NativeFunction.Method method = target.method();
    boolean direct = method == null && !target.isIndirect();
    Convention callee = Convention.of(target, direct && links.tailCycle(target.name()) >= 0);
    arguments(callee, method != null && method.origin() == NativeFunction.Origin.RUNTIME, frame);
    if (target.isUsersMethod()) {
      links.invokeJava(code, target);
    } else if (method != null) {
      code.call(Opcodes.INVOKESTATIC, method.owner(), method.name(), method.descriptor());
    } else if (target.isIndirect()) {
      code.call(RuntimeMethod.APPLY);
    } else if (callee.bounces()) {
      code.integer(Bounce.FUEL);
      links.invoke(code, target.name(), callee);
      callee.land(code);
    } else {
      links.invoke(code, target.name(), callee);
    }
    return callee;
  }

  private void arguments(Convention callee, boolean isBuiltIn, Frame frame) {
    List<Variable.Type> types = callee.parameters();
    List<Cell> cells = frame.pop(types.size());
    if (callee.takesArray() && !isBuiltIn) {
      load.array(types, cells);
      return;
    }
    ArgumentWriter ranges = new ArgumentWriter(code, load, frame, loop, cells);
    for (int i = 0; i < cells.size(); i++) {
      if (!types.get(i).isSequence()) {
        load.term(cells.get(i));
      } else if (callee.isRoutine()) {
        load.range(ranges.prepare(cells.get(i), null));
      } else {
        load.expression(cells.get(i));
      }
    }
  }

  /** A tail call that is on no cycle is an ordinary one, since such chains are short. */
  void tailCall(Command.TailCall call, Frame frame) {
    Target target = call.target();
    if (own.bounces() && links.tailCycle(target.name()) == ownCycle) {
      passOn(call, frame);
      return;
    }
    Convention callee = invokeAndLand(target, frame);
    if (!callee.results().isEmpty()) {
      if (call.mustSucceed()) {
        mustSucceed();
        callee.cast(code);
      }
      code.op(Opcodes.ARETURN);
      return;
    }
    if (callee.mayFail()) {
      Label succeeded = new Label();
      code.jump(Opcodes.IFNE, succeeded);
      if (call.mustSucceed()) {
        code.op(Opcodes.ACONST_NULL);
        mustSucceed();
        code.op(Opcodes.POP);
      } else {
        returnFailure();
      }
      code.mark(succeeded);
    }
    returnResults(frame);
  }

  private void passOn(Command.TailCall call, Frame frame) {
    Target target = call.target();
    Convention callee = Convention.of(target, true);
    arguments(callee, false, frame);
    code.local(Opcodes.ILOAD, own.fuelSlot());
    code.add(-1);
    if (target.isIndirect()) {
      code.call(RuntimeMethod.ENTER);
    } else {
      links.invoke(code, target.name(), callee);
    }
    if (call.mustSucceed()) {
      mustSucceed();
    }
    code.op(Opcodes.ARETURN);
  }

  private void mustSucceed() {
    code.string(routine.name().label());
    code.call(RuntimeMethod.MUST_SUCCEED);
  }

  /** Writes the start of a bouncing function, which postpones itself when its fuel has run out. */
  void checkFuel() {
    Label enough = new Label();
    code.local(Opcodes.ILOAD, own.fuelSlot());
    code.jump(Opcodes.IFGE, enough);
    if (own.takesArray()) {
      code.load(0);
    } else {
      load.array(own.parameters(), own.cells());
    }
    links.postpone(code, routine.name());
    code.op(Opcodes.ARETURN);
    code.mark(enough);
  }

  void returnResults(Frame frame) {
    List<Variable.Type> types = routine.results();
    List<Cell> cells = frame.pop(types.size());
    if (types.size() == 1) {
      load.as(types.get(0), cells.get(0));
    } else if (types.size() > 1) {
      load.array(types, cells);
    } else if (own.bounces()) {
      load.expression(new Cell.Constant(List.of()));
    } else {
      if (own.mayFail()) {
        code.integer(1);
      }
      code.op(own.mayFail() ? Opcodes.IRETURN : Opcodes.RETURN);
      return;
    }
    code.op(Opcodes.ARETURN);
  }

  void raise(Cell error) {
    List<Cell> parts = ConcatWriter.parts(error);
    int last = parts.size() - 1;
    List<Item> start = last > 0 ? ConcatWriter.constant(parts.subList(0, last)) : null;
    if (start != null && CellLoader.isTerm(parts.get(last))) {
      load.expression(new Cell.Constant(start));
      load.term(parts.get(last));
      code.call(RuntimeMethod.ERROR_ENDING);
    } else {
      load.expression(error);
      code.call(RuntimeMethod.ERROR);
    }
    code.op(Opcodes.ATHROW);
  }

  void returnFailure() {
    boolean asBoolean = own.results().isEmpty() && !own.bounces();
    code.op(asBoolean ? Opcodes.ICONST_0 : Opcodes.ACONST_NULL);
    code.op(asBoolean ? Opcodes.IRETURN : Opcodes.ARETURN);
  }
}
