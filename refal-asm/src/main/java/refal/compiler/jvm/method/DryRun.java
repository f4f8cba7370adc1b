package refal.compiler.jvm.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Item;
import refal.compiler.core.Name;
import refal.compiler.vm.Command;
import refal.compiler.vm.Routine;
import refal.compiler.vm.Target;

/** Runs the back end over a group without a class, to learn about the method ahead of time. */
public final class DryRun implements Links, ConstantFields {
  /** A group of so few commands is sure to be small. */
  private static final int FEW_COMMANDS = 100;

  /** What a call takes at most, with the fuel and the landing that a bouncing callee needs. */
  private static final int EXTRA_CALL_BYTES = 8;

  private static final int MOST_ROUNDS = 3;

  private DryRun() {}

  /** The size of a group's method in bytes, erring on the large side; 0 if it is small. */
  public static int sizeOf(Group group) {
    if (group.commandCount() + group.head().parameters().size() <= FEW_COMMANDS) {
      return 0;
    }
    Code code = Code.discarded();
    run(code, group, plansFor(group));
    return code.size();
  }

  public static List<RoutinePlan> plansFor(Group group) {
    List<RoutinePlan> plans =
        Collections.nCopies(group.routines().size(), new RoutinePlan(new StackUse()));
    if (!needsPlan(group)) {
      return plans;
    }
    // What one routine keeps out of the heap, those that it jumps to learn of a round later.
    for (int round = 0; round < Math.min(group.routines().size(), MOST_ROUNDS); round++) {
      List<RoutinePlan> exploring = new ArrayList<>();
      for (int i = 0; i < plans.size(); i++) {
        exploring.add(plans.get(i).exploring(group.routines().get(i)));
      }
      plans = run(Code.discarded(), group, exploring);
    }
    return plans;
  }

  private static boolean needsPlan(Group group) {
    for (Routine routine : group.routines()) {
      for (Command command : routine.commands()) {
        if (ArithmeticWriter.isOperation(command)
            || group.jumpTarget(command) >= 0
            || JoinWriter.passesExpression(command)) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<RoutinePlan> run(Code code, Group group, List<RoutinePlan> plans) {
    DryRun program = new DryRun();
    return new MethodWriter(code, group, program).write(plans, program);
  }

  @Override
  public void invoke(Code code, Name routine, Convention convention) {
    code.call(Opcodes.INVOKESTATIC, "", "", "");
    for (int i = 0; i < EXTRA_CALL_BYTES; i++) {
      code.op(Opcodes.NOP);
    }
  }

  @Override
  public void invokeJava(Code code, Target target) {
    invoke(code, target.name(), Convention.of(target, false));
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
