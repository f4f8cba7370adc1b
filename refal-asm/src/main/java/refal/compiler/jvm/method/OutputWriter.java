package refal.compiler.jvm.method;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Item;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Variable;
import refal.compiler.vm.Target;
import refal.runtime.Char;
import refal.runtime.Intrinsic;

/** Writes a call that prints so that it prints the parts of its line, which is never built. */
final class OutputWriter {
  private final Code code;
  private final CellLoader load;

  OutputWriter(Code code, CellLoader load) {
    this.code = code;
    this.load = load;
  }

  /** Writes a call if it is one that prints, and tells whether it was. */
  boolean call(Target target, Frame frame) {
    Intrinsic.Kind kind = target.intrinsic();
    boolean isPlus = kind == Intrinsic.Kind.PRINT || kind == Intrinsic.Kind.PRINT_LINE;
    boolean endsLine = kind == Intrinsic.Kind.WRITE_LINE || kind == Intrinsic.Kind.PRINT_LINE;
    if (!isPlus && !endsLine && kind != Intrinsic.Kind.WRITE) {
      return false;
    }
    NativeFunction.Method method = Objects.requireNonNull(target.method());
    Cell line = frame.pop();
    boolean givesLine = target.results().stream().anyMatch(Variable.Type::isSequence);
    if (givesLine) {
      line = withBracketsBuilt(line, frame);
    }
    List<Cell> channel = frame.pop(target.parameters().size() - 1);
    channel.forEach(load::term);
    String descriptor = Types.expand("(" + "T".repeat(channel.size()) + ")W");
    code.call(Opcodes.INVOKESTATIC, method.owner(), method.name(), descriptor);
    for (Cell part : ConcatWriter.withWholeConstants(ConcatWriter.parts(line))) {
      String text = ascii(part);
      if (text != null) {
        code.string(text);
        code.call(RuntimeMethod.WRITE_ASCII);
      } else if (CellLoader.isSingle(part)) {
        load.term(part);
        code.call(isPlus ? RuntimeMethod.PRINT_VALUE : RuntimeMethod.WRITE_VALUE);
      } else {
        load.lend(part);
        code.call(isPlus ? RuntimeMethod.PRINT_RANGE : RuntimeMethod.WRITE_RANGE);
      }
    }
    if (endsLine) {
      code.integer('\n');
      code.call(RuntimeMethod.WRITE_CODE);
    } else {
      code.op(Opcodes.POP);
    }
    if (givesLine) {
      frame.push(line);
    } else if (!target.results().isEmpty()) {
      channel.forEach(frame::push);
    }
    return true;
  }

  /** They would be built once to be printed, and again for the result. */
  private Cell withBracketsBuilt(Cell line, Frame frame) {
    return line instanceof Cell.Joined joined
        ? new Cell.Joined(
            withBracketsBuilt(joined.left(), frame), withBracketsBuilt(joined.right(), frame))
        : load.settle(line, frame);
  }

  /** The text of a constant that is all printable ASCII characters, or null. */
  private static @Nullable String ascii(Cell part) {
    if (!(part instanceof Cell.Constant constant)) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    for (Item item : constant.items()) {
      if (!(item instanceof Item.Literal literal && literal.value() instanceof Char c)
          || c.code() < ' '
          || c.code() > '~') {
        return null;
      }
      text.append((char) c.code());
    }
    return text.toString();
  }
}
