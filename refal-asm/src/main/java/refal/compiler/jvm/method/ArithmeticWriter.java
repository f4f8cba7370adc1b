package refal.compiler.jvm.method;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Item;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Variable;
import refal.compiler.vm.Command;
import refal.compiler.vm.Condition;
import refal.compiler.vm.Target;
import refal.runtime.Intrinsic;
import refal.runtime.link.Digits;

/**
 * Writes the library's arithmetic on unboxed numbers, so that intermediate results and counters
 * allocate nothing. Whatever {@link Digits} cannot do falls back on the library's own method.
 */
final class ArithmeticWriter {
  private final Code code;
  private final CellLoader load;
  private final RoutinePlan plan;
  private final RoutinePlan found;

  ArithmeticWriter(Code code, CellLoader load, RoutinePlan plan, RoutinePlan found) {
    this.code = code;
    this.load = load;
    this.plan = plan;
    this.found = found;
  }

  /** The method of {@link Digits} that does an operation. */
  private static @Nullable String operation(Intrinsic.@Nullable Kind kind) {
    return kind == null
        ? null
        : switch (kind) {
          case ADD -> "add";
          case SUBTRACT -> "subtract";
          case MULTIPLY -> "multiply";
          case DIVIDE -> "divide";
          case REMAINDER -> "remainder";
          default -> null;
        };
  }

  /** The jump that a predicate fails on. */
  private static @Nullable Integer failingJump(Intrinsic.@Nullable Kind kind) {
    return kind == null
        ? null
        : switch (kind) {
          case EQUAL -> Opcodes.IFNE;
          case UNEQUAL -> Opcodes.IFEQ;
          case LESS -> Opcodes.IFGE;
          case AT_MOST -> Opcodes.IFGT;
          case GREATER -> Opcodes.IFLE;
          case AT_LEAST -> Opcodes.IFLT;
          default -> null;
        };
  }

  static boolean isOperation(Command command) {
    return command instanceof Command.Call call && operation(call.target().intrinsic()) != null;
  }

  /**
   * Writes a call if it is arithmetic that gains from unboxed numbers, and tells whether it was.
   */
  boolean call(Target target, int index, Frame frame) {
    String operation = operation(target.intrinsic());
    Integer failing = failingJump(target.intrinsic());
    if (operation == null && failing == null && target.intrinsic() != Intrinsic.Kind.COMPARE) {
      return false;
    }
    NativeFunction.Method method = Objects.requireNonNull(target.method());
    boolean first = found.wantsNumber(frame.get(1));
    boolean second = found.wantsNumber(frame.get(0));
    if (first || second) {
      found.unboxed.set(index);
    } else if (operation == null || !plan.unboxed.get(index)) {
      return false;
    }
    Cell b = single(frame.pop(), frame);
    Cell a = single(frame.pop(), frame);
    if (operation != null) {
      frame.push(
          operate(
              operation,
              a,
              b,
              method,
              new Cell.Unboxed(frame.newSlots(3), target.results().get(0), index)));
    } else {
      compare(a, b, failing, method, frame);
    }
    return true;
  }

  /** An operand is loaded twice, so one that takes building is built first. */
  private Cell single(Cell operand, Frame frame) {
    if (CellLoader.isSingle(operand) && !(operand instanceof Cell.Enclosed)) {
      return operand;
    }
    load.term(operand);
    return load.save(Variable.Type.N, frame);
  }

  private Cell operate(
      String operation, Cell a, Cell b, NativeFunction.Method method, Cell.Unboxed result) {
    Label done = new Label();
    load.digit(a);
    load.digit(b);
    code.call(Opcodes.INVOKESTATIC, Types.DIGITS_CLASS, operation, "(JJ)J");
    code.local(Opcodes.LSTORE, result.slot());
    code.op(Opcodes.ACONST_NULL);
    code.store(result.boxSlot());
    code.local(Opcodes.LLOAD, result.slot());
    jumpOnSign(Opcodes.IFGE, done);
    callLibrary(a, b, method);
    code.op(Opcodes.DUP);
    code.store(result.boxSlot());
    code.call(RuntimeMethod.DIGIT_OF);
    code.local(Opcodes.LSTORE, result.slot());
    code.mark(done);
    return result;
  }

  private void compare(
      Cell a, Cell b, @Nullable Integer failing, NativeFunction.Method method, Frame frame) {
    Label boxed = new Label();
    Label done = new Label();
    load.digit(a);
    load.digit(b);
    code.op(Opcodes.LOR);
    jumpOnSign(Opcodes.IFLT, boxed);
    load.digit(a);
    load.digit(b);
    if (failing == null) {
      code.call(RuntimeMethod.COMPARE_DIGITS);
    } else {
      code.op(Opcodes.LCMP);
      code.jump(failing, frame.failure());
    }
    code.jump(Opcodes.GOTO, done);
    code.mark(boxed);
    callLibrary(a, b, method);
    if (failing != null) {
      code.jump(Opcodes.IFEQ, frame.failure());
    }
    code.mark(done);
    if (failing == null) {
      frame.push(load.save(Variable.Type.S, frame));
    }
  }

  private void jumpOnSign(int opcode, Label target) {
    code.op(Opcodes.LCONST_0);
    code.op(Opcodes.LCMP);
    code.jump(opcode, target);
  }

  private void callLibrary(Cell a, Cell b, NativeFunction.Method method) {
    load.term(a);
    load.term(b);
    code.call(Opcodes.INVOKESTATIC, method.owner(), method.name(), method.descriptor());
  }

  /** Writes a test of an unboxed number if it needs no box, and tells whether it did. */
  boolean check(Command.Check check, Frame frame) {
    Cell cell = frame.get(check.cell());
    Cell other = check.test() instanceof Condition.Same same ? frame.get(same.cell()) : null;
    if (other != null) {
      return other instanceof Cell.Unboxed ? equal(other, cell, frame) : equal(cell, other, frame);
    }
    if (!(cell instanceof Cell.Unboxed number)) {
      return false;
    }
    if (check.test() instanceof Condition.Equal equal) {
      Cell constant = new Cell.Constant(equal.constant());
      if (CellLoader.digitOf(constant) == Digits.NONE) {
        return false;
      }
      found.wantsNumber(cell);
      jumpOnDigit(cell, constant, Opcodes.IFNE, frame.failure());
      return true;
    }
    boolean symbol = check.test() instanceof Condition.AnySymbol;
    if (!symbol && !(check.test() instanceof Condition.AnyTerm)) {
      return false;
    }
    if (number.type() != Variable.Type.S) {
      Label isDigit = new Label();
      code.load(number.boxSlot());
      code.jump(Opcodes.IFNULL, isDigit);
      MatchWriter.requireKind(code, number.boxSlot(), symbol, frame.failure());
      code.mark(isDigit);
      Variable.Type type = symbol ? Variable.Type.S : Variable.Type.T;
      frame.set(check.cell(), new Cell.Unboxed(number.slot(), type, number.origin()));
    }
    return true;
  }

  /** Writes a switch among a few digits on an unboxed number, and tells whether it was one. */
  boolean dispatch(Cell cell, Map<Item.Symbol, Label> cases, Frame frame) {
    boolean digits = cell instanceof Cell.Unboxed && cases.size() <= MatchWriter.COMPARED_CASES;
    for (Item.Symbol symbol : cases.keySet()) {
      digits &= CellLoader.digitOf(new Cell.Constant(List.of(symbol))) != Digits.NONE;
    }
    if (digits) {
      found.wantsNumber(cell);
      cases.forEach(
          (symbol, label) ->
              jumpOnDigit(cell, new Cell.Constant(List.of(symbol)), Opcodes.IFEQ, label));
      code.jump(Opcodes.GOTO, frame.failure());
    }
    return digits;
  }

  private void jumpOnDigit(Cell a, Cell b, int opcode, Label target) {
    load.digit(a);
    load.digit(b);
    code.op(Opcodes.LCMP);
    code.jump(opcode, target);
  }

  private boolean equal(Cell first, Cell second, Frame frame) {
    if (!(first instanceof Cell.Unboxed number)
        || !(second instanceof Cell.Unboxed || second instanceof Cell.Single)) {
      return false;
    }
    found.wantsNumber(first);
    load.number(number);
    if (found.wantsNumber(second)) {
      load.number(second);
      code.call(RuntimeMethod.EQUAL_DIGITS);
    } else {
      load.term(second);
      code.call(RuntimeMethod.EQUAL_DIGIT_AND_TERM);
    }
    code.jump(Opcodes.IFEQ, frame.failure());
    return true;
  }
}
