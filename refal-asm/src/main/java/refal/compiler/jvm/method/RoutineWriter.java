package refal.compiler.jvm.method;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Item;
import refal.compiler.core.Nodes;
import refal.compiler.core.Variable;
import refal.compiler.vm.Command;
import refal.compiler.vm.Label;
import refal.compiler.vm.Routine;

/** Writes the code of a routine, by running its commands over what is known at compile time. */
final class RoutineWriter {
  private final Code code;
  private final Routine routine;
  private final MethodWriter method;
  private final CellLoader load;
  private final CallWriter transfers;
  private final Loop loop;
  private final ArithmeticWriter arithmetic;
  private final JoinWriter joins;
  private final Map<Label, Frame.Landing> landings = new HashMap<>();
  private final Set<Label> trapLabels = new HashSet<>();

  /** By the index of the command from which each is the latest alternative. */
  private final Map<Integer, Frame.Landing> retries = new HashMap<>();

  /** Null where no control can reach. */
  private @Nullable Frame current;

  private int index;
  private Frame.@Nullable Handlers guardingTrap;
  private org.objectweb.asm.@Nullable Label guardedFrom;
  private int guardedFromSize;

  RoutineWriter(MethodWriter method, Routine routine, Loop loop, ConstantFields constants) {
    this.code = method.code;
    this.routine = routine;
    this.method = method;
    this.load = new CellLoader(code, constants, this::holdsStack, method.isSmall());
    this.transfers = new CallWriter(method, load, routine, loop);
    this.loop = loop;
    this.arithmetic = new ArithmeticWriter(code, load, loop.plan, loop.found);
    this.joins = new JoinWriter(code, load, loop, routine);
  }

  void write(boolean startsMethod) {
    if (startsMethod) {
      if (method.convention.bounces()) {
        transfers.checkFuel();
      }
      loop.enter(method.convention, load);
    }
    current = loop.start();
    for (Command command : routine.commands()) {
      Frame.Landing retry = retries.remove(index);
      if (retry != null && current != null) {
        Frame.Handlers older = Objects.requireNonNull(current.alternatives).older();
        current.alternatives = new Frame.Handlers(retry, older);
      }
      if (command instanceof Command.Mark mark) {
        arrive(mark.label());
      } else if (current != null && !build(command, current) && !analyse(command, current)) {
        control(command, current);
      }
      index++;
    }
    guard(null);
  }

  private boolean holdsStack(int slot) {
    Frame.Carried carried = current == null ? null : current.carriedAt(slot);
    return loop.holdsStack(slot) || (carried != null && carried.isStack());
  }

  private boolean build(Command command, Frame frame) {
    if (command instanceof Command.Push push) {
      Cell cell = load.settle(frame.get(push.cell()), frame);
      frame.set(push.cell(), cell);
      frame.push(cell);
    } else if (command instanceof Command.PushConstant push) {
      frame.push(new Cell.Constant(push.constant()));
    } else if (command instanceof Command.Concatenate) {
      Cell right = frame.pop();
      frame.push(KnownTerms.join(frame.neighbours, frame.pop(), right));
    } else if (command instanceof Command.Enclose enclose) {
      frame.push(KnownTerms.enclose(frame, frame.pop(), enclose.tag(), loop));
    } else if (command instanceof Command.Squeeze squeeze) {
      List<Cell> kept = frame.pop(squeeze.kept());
      frame.pop(squeeze.dropped());
      frame.cells.addAll(kept);
    } else if (command instanceof Command.Close close) {
      load.constant(new Item.FunctionRef(close.function()));
      code.type(Opcodes.CHECKCAST, Types.FUNCTION_CLASS);
      load.array(close.captured(), frame.pop(close.captured().size()));
      code.call(RuntimeMethod.CAPTURE);
      frame.push(load.save(Variable.Type.S, frame));
    } else {
      return false;
    }
    return true;
  }

  private boolean analyse(Command command, Frame frame) {
    if (command instanceof Command.Check check) {
      if (!arithmetic.check(check, frame)) {
        matcher(frame).check(check.cell(), check.test());
      }
    } else if (command instanceof Command.Split split) {
      matcher(frame).split(split.side(), split.cell(), split.test());
    } else if (command instanceof Command.Open open) {
      settleAll(frame);
      List<Command> commands = routine.commands();
      List<Command> ahead = commands.subList(index + 2, commands.size());
      OpenVariables.Retry retry = new OpenVariables(code, load, frame).open(open, ahead);
      if (retry != null) {
        retries.put(index + 2 + retry.tests(), retry.landing());
      }
    } else if (command instanceof Command.Switch choice) {
      settleAll(frame);
      Map<Item.Symbol, org.objectweb.asm.Label> cases = new LinkedHashMap<>();
      choice
          .cases()
          .forEach(
              (symbol, label) ->
                  cases.put(symbol, branch(label, frame, frame.get(choice.cell()), symbol)));
      if (!arithmetic.dispatch(frame.get(choice.cell()), cases, frame)) {
        matcher(frame).dispatch(choice.cell(), cases);
      }
      current = null;
    } else {
      return command instanceof Command.Lengthen;
    }
    return true;
  }

  private MatchWriter matcher(Frame frame) {
    List<Command> commands = routine.commands();
    return new MatchWriter(
        code, load, frame, commands.get(Math.min(index + 1, commands.size() - 1)));
  }

  private void control(Command command, Frame frame) {
    if (command instanceof Command.Line line) {
      code.line(line.number());
    } else if (command instanceof Command.Alt alt) {
      frame.alternatives = new Frame.Handlers(fork(alt.label(), frame), frame.alternatives);
    } else if (command instanceof Command.Cut cut) {
      for (int i = 0; i < cut.count(); i++) {
        frame.alternatives = Objects.requireNonNull(frame.alternatives).older();
      }
    } else if (command instanceof Command.Call call) {
      if (!arithmetic.call(call.target(), index, frame)
          && !new OutputWriter(code, load).call(call.target(), frame)) {
        transfers.call(call.target(), frame);
      }
    } else if (command instanceof Command.PushTrap trap) {
      trapLabels.add(trap.label());
      frame.traps = new Frame.Handlers(fork(trap.label(), frame), frame.traps);
      code.call(RuntimeMethod.SET_TRAP);
      guard(frame.traps);
    } else if (command instanceof Command.PopTrap) {
      frame.traps = Objects.requireNonNull(frame.traps).older();
      guard(frame.traps);
      code.call(RuntimeMethod.CLEAR_TRAP);
    } else {
      leave(command, frame);
      current = null;
    }
  }

  private void leave(Command command, Frame frame) {
    Loop next = method.jumpTarget(command);
    if (command instanceof Command.Jump jump) {
      jump(jump.label(), frame);
    } else if (command instanceof Command.Fail) {
      code.jump(Opcodes.GOTO, frame.failure());
    } else if (next != null) {
      next.repeat(frame, load, loop);
    } else if (command instanceof Command.TailCall call) {
      transfers.tailCall(call, frame);
    } else if (command instanceof Command.Return) {
      transfers.returnResults(frame);
    } else if (command instanceof Command.ReturnFail) {
      transfers.returnFailure();
    } else if (command instanceof Command.Raise) {
      transfers.raise(frame.pop());
    } else {
      throw Nodes.unhandled(command);
    }
  }

  /** Values are built before paths part, so that all the paths find them in the same place. */
  private void settleAll(Frame frame) {
    frame.cells.replaceAll(cell -> load.settle(cell, frame));
  }

  private Frame.Landing landing(Label label) {
    return landings.computeIfAbsent(label, unused -> new Frame.Landing());
  }

  private Frame.Landing fork(Label label, Frame frame) {
    settleAll(frame);
    Frame.Landing landing = landing(label);
    landing.frame = frame.copy();
    return landing;
  }

  /** The place of a switch's case, where its cell is known to be the symbol. */
  private org.objectweb.asm.Label branch(Label label, Frame frame, Cell cell, Item symbol) {
    Frame.Landing landing = fork(label, frame);
    Objects.requireNonNull(landing.frame).neighbours =
        KnownTerms.alsoAs(frame.neighbours, cell, new Cell.Constant(List.of(symbol)));
    landing.isReached = true;
    return landing.label;
  }

  /** The first jump to a label chooses the slots of the results, and the others use the same. */
  private void jump(Label label, Frame frame) {
    List<Cell> results = frame.pop(label.results().size());
    settleAll(frame);
    Frame.Landing landing = landing(label);
    Frame there = landing.frame;
    if (there == null) {
      there = joins.arrivalFrom(frame, label);
      landing.frame = there;
      landing.isReached = true;
    }
    for (int i = 0; i < frame.cells.size(); i++) {
      there.cells.set(i, Cell.merge(there.cells.get(i), frame.cells.get(i)));
    }
    there.isRare &= frame.isRare;
    there.neighbours = KnownTerms.common(there.neighbours, frame.neighbours);
    joins.pass(results, frame, label, there);
    List<Command> commands = routine.commands();
    boolean isNext =
        index + 1 < commands.size()
            && commands.get(index + 1) instanceof Command.Mark mark
            && mark.label().equals(label);
    if (!isNext) {
      code.jump(Opcodes.GOTO, landing.label);
    }
  }

  private void arrive(Label label) {
    if (current != null) {
      jump(label, current);
    }
    guard(null);
    Frame.Landing landing = landing(label);
    current = landing.isReached ? Objects.requireNonNull(landing.frame).copy() : null;
    if (current == null) {
      return;
    }
    current.isRare |= label.isRare();
    code.mark(landing.label);
    guard(current.traps);
    if (trapLabels.contains(label)) {
      code.call(RuntimeMethod.CLEAR_TRAP);
      code.call(RuntimeMethod.ERROR_VALUE);
      current.push(load.save(Variable.Type.E, current));
    }
  }

  /** Ends the stretch of code that one trap guards, and starts that of another. */
  private void guard(Frame.@Nullable Handlers trap) {
    if (guardingTrap != null && guardedFrom != null && code.size() > guardedFromSize) {
      guardingTrap.landing().isReached = true;
      code.catchErrors(guardedFrom, code.here(), guardingTrap.landing().label);
    }
    guardingTrap = trap;
    if (trap != null) {
      guardedFrom = code.here();
      guardedFromSize = code.size();
      // A rare block under this trap may come after its handler, which must be there by then.
      code.op(Opcodes.NOP);
    }
  }
}
