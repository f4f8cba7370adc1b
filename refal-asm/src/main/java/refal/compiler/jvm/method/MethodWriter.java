package refal.compiler.jvm.method;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refal.compiler.vm.Command;
import refal.compiler.vm.Routine;

/** Writes the method of a group, and holds what its routines share. */
public final class MethodWriter {
  /** In a method of more commands, what the JIT inlines costs more time than it saves. */
  private static final int SMALL = 150;

  final Code code;
  final Links links;
  final Convention convention;

  /** The cycle of tail calls that the method is on, or -1. */
  final int tailCycle;

  private final Group group;
  private final List<Loop> loops = new ArrayList<>();

  public MethodWriter(Code code, Group group, Links links) {
    this.code = code;
    this.group = group;
    this.links = links;
    this.tailCycle = links.tailCycle(group.head().name());
    this.convention = Convention.of(group.head(), tailCycle >= 0);
  }

  /** Follows a plan for each routine, and gives the plans that would suit them best. */
  public List<RoutinePlan> write(List<RoutinePlan> plans, ConstantFields constants) {
    List<Routine> routines = group.routines();
    List<RoutinePlan> found = new ArrayList<>();
    StackUse stacks = new StackUse();
    for (int i = 0; i < routines.size(); i++) {
      Loop loop = new Loop(code, i, routines.get(i).parameters(), plans.get(i), stacks);
      if (i > 0) {
        loop.reserveSlots(convention);
      }
      loops.add(loop);
      found.add(loop.found);
    }
    for (int i = 0; i < routines.size(); i++) {
      new RoutineWriter(this, routines.get(i), loops.get(i), constants).write(i == 0);
    }
    return found;
  }

  boolean isSmall() {
    return group.commandCount() <= SMALL;
  }

  /** Where a command jumps, if it is a tail call within the method. */
  @Nullable Loop jumpTarget(Command command) {
    int index = group.jumpTarget(command);
    return index < 0 ? null : loops.get(index);
  }
}
