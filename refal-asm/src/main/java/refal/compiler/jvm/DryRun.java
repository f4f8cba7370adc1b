package refal.compiler.jvm;

import org.objectweb.asm.Opcodes;
import refal.compiler.core.Item;
import refal.compiler.core.Name;
import refal.compiler.vm.Command;
import refal.compiler.vm.Routine;

/** Runs the back end over a routine without a class, to learn about the method ahead of time. */
public final class DryRun implements Links, ConstantFields {
  /** A routine of so few commands is sure to be small. */
  private static final int FEW_COMMANDS = 120;

  /** What a call takes at most, with the fuel and the landing that a bouncing callee needs. */
  private static final int EXTRA_CALL_BYTES = 8;

  private DryRun() {}

  /** The size of a routine's method in bytes, erring on the large side; 0 if it is small. */
  public static int sizeOf(Routine routine) {
    if (routine.commands().size() + routine.parameters().size() <= FEW_COMMANDS) {
      return 0;
    }
    Code code = Code.discarded();
    run(code, routine, planFor(routine));
    return code.size();
  }

  static Plan planFor(Routine routine) {
    for (Command command : routine.commands()) {
      if (RoutineWriter.isLoop(routine, command) || Arithmetic.isOperation(command)) {
        return run(Code.discarded(), routine, Plan.exploring(routine));
      }
    }
    return new Plan();
  }

  private static Plan run(Code code, Routine routine, Plan plan) {
    DryRun program = new DryRun();
    return new RoutineWriter(code, routine, program, program, plan).write();
  }

  @Override
  public void invoke(Code code, Name routine, Convention convention) {
    code.call(Opcodes.INVOKESTATIC, "", "", "");
    for (int i = 0; i < EXTRA_CALL_BYTES; i++) {
      code.op(Opcodes.NOP);
    }
  }

  @Override
  public int tailCycle(Name routine) {
    return -1;
  }

  @Override
  public void postpone(Code code, Name routine) {
    throw new IllegalStateException("no routine bounces in a dry run");
  }

  @Override
  public void load(Code code, Item term) {
    code.field(Opcodes.GETSTATIC, "", "", "");
  }
}
