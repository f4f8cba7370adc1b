package refal.compiler.vm.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Path;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;
import refal.compiler.vm.Command;
import refal.compiler.vm.Routine;
import refal.compiler.vm.Target;
import refal.runtime.link.Mismatch;

/** Lowers result expressions: runs their calls, and hands their values on by a format. */
final class ResultLowering {
  private final Assembler code;
  private final Scope scope;
  private final Matcher matcher;
  private final Lowering program;
  private final PathLowering paths;

  ResultLowering(
      Assembler code, Scope scope, Matcher matcher, Lowering program, PathLowering paths) {
    this.code = code;
    this.scope = scope;
    this.matcher = matcher;
    this.program = program;
    this.paths = paths;
  }

  /** Runs the calls among the items, and gives the pieces of the value. */
  List<Item> evaluate(List<Item> items) {
    return evaluate(items, false);
  }

  /** The same, told whether the value is likely to be numbers. */
  List<Item> evaluate(List<Item> items, boolean asNumbers) {
    List<Item> pieces = new ArrayList<>(items.size());
    for (Item item : items) {
      List<Item> content = Items.content(item);
      if (content != null) {
        pieces.add(Items.withContent(item, evaluate(content, asNumbers)));
      } else if (item instanceof Variable variable) {
        pieces.addAll(scope.valueOf(variable));
      } else if (item instanceof Item.Symbol) {
        pieces.add(item);
      } else if (item instanceof Item.Closure closure) {
        pieces.add(close(closure));
      } else if (item instanceof Item.Block block) {
        pieces.addAll(paths.source(block.source()));
      } else {
        pieces.addAll(call(pushArguments(item, asNumbers)));
      }
    }
    return pieces;
  }

  private Variable close(Item.Closure closure) {
    for (Variable variable : closure.captured()) {
      code.push(scope.valueOf(variable));
    }
    code.emit(new Command.Close(closure.function(), Routine.types(closure.captured())));
    code.consumed(closure.captured().size());
    return code.newCell(Variable.Type.S);
  }

  /** Lowers a result whose last item is a call, and that gives the function its value. */
  void endWithCall(List<Item> before, Item call, Destination destination) {
    Target target = pushArguments(call, false);
    boolean mayFail = target.signature().mayFail();
    if (before.isEmpty()
        && target.method() == null
        && Formats.passesThrough(target.signature().output(), destination.format())
        && (!mayFail || code.onFailure() != Assembler.OnFailure.RETRY)) {
      tailCall(target, mayFail && code.onFailure() == Assembler.OnFailure.RAISE);
    } else {
      deliver(Items.concat(before, call(target)), destination);
    }
  }

  void tailCall(Target target, boolean mustSucceed) {
    code.squeeze(target.parameters().size(), 0);
    code.cutTo(0);
    code.emit(new Command.TailCall(target, mustSucceed));
  }

  private List<Item> call(Target target) {
    code.emit(new Command.Call(target));
    code.consumed(target.parameters().size());
    return code.newCells(target.signature().output());
  }

  private Target pushArguments(Item item, boolean forNumber) {
    if (item instanceof Item.Apply apply) {
      List<Item> pieces = evaluate(apply.content());
      code.line(apply.position());
      return pushArguments(program.indirectTarget(), pieces);
    }
    Item.Call call = (Item.Call) item;
    List<Item> pieces = evaluate(call.argument(), program.takesNumbers(call.function()));
    code.line(call.position());
    return pushArguments(
        program.target(call.function(), pieces, forNumber), pieces, program.noMatchAt(call));
  }

  /** An argument that is not known to fit is matched here, and may be the callee's "no match". */
  Target pushArguments(Target target, List<Item> pieces) {
    return pushArguments(target, pieces, Position.NONE);
  }

  private Target pushArguments(Target target, List<Item> pieces, Position misfit) {
    NativeFunction.Method method = target.method();
    List<List<Item>> parts = method == null ? null : method.split(pieces);
    if (parts == null) {
      push(target.signature().input(), pieces, () -> raiseNoMatch(target, pieces, misfit));
    } else {
      parts.forEach(code::push);
    }
    return target;
  }

  private void raiseNoMatch(Target target, List<Item> pieces, Position position) {
    code.line(position);
    List<Item> format = target.signature().input();
    Variable visible = Variable.anonymous(Variable.Type.E);
    List<Item> hidden = Formats.fresh(format.subList(0, hiddenItems(format)));
    Map<Variable, List<Item>> bound = matcher.hard(pieces, Items.concat(hidden, List.of(visible)));
    if (bound != null) {
      List<Item> argument = Objects.requireNonNull(bound.get(visible));
      raise(new Path.NoMatch(target.name(), argument, Position.NONE).error());
    }
  }

  /** How many items at the start of an input format are parameters that the compiler added. */
  static int hiddenItems(List<Item> format) {
    int count = 0;
    for (Item item : format) {
      List<Variable> variables = Items.variables(List.of(item));
      if (variables.isEmpty() || !variables.get(0).isHidden()) {
        break;
      }
      count++;
    }
    return count;
  }

  void raise(List<Item> error) {
    code.push(error);
    code.emit(new Command.Raise());
  }

  /** Only the runtime can tie the unmatched argument to the error, so a call raises it first. */
  void raise(Path.UnexpectedFail error) {
    List<Item> unmatched = error.unmatched();
    if (unmatched != null) {
      List<Item> pieces =
          Items.concat(List.of(new Item.Brackets(error.error())), evaluate(unmatched));
      call(pushArguments(program.support(Mismatch.class, "Unmatched"), pieces));
    }
    raise(error.error());
  }

  /** Takes a value to where it goes. */
  void deliver(List<Item> pieces, Destination destination) {
    List<Variable> numbers = Formats.takenForTerms(destination.format(), pieces);
    if (!numbers.isEmpty()) {
      Assembler.Place otherwise = code.rareAlt(Assembler.OnFailure.RETRY);
      Map<Variable, Variable> terms = new HashMap<>();
      numbers.forEach(number -> terms.put(number, code.requireTerm(number)));
      code.cutTo(code.openAlternatives() - 1);
      leave(Items.mapVariables(pieces, cell -> terms.getOrDefault(cell, cell)), destination);
      code.resume(otherwise);
    }
    leave(pieces, destination);
  }

  private void leave(List<Item> pieces, Destination destination) {
    int cells = push(destination.format(), pieces, paths::raiseUnexpectedFail);
    Assembler.Place join = destination.join();
    code.squeeze(cells, join == null ? 0 : join.depth() - cells);
    Assembler.Alternatives kept = join == null ? null : join.alternatives();
    code.cutTo(kept == null ? 0 : kept.count());
    code.emit(join == null ? new Command.Return() : new Command.Jump(join.label()));
  }

  /** Pushes a cell for each variable of a format, and gives their number. */
  private int push(List<Item> format, List<Item> pieces, Runnable onMisfit) {
    List<List<Item>> parts = Formats.split(format, pieces);
    if (parts == null) {
      List<Item> pattern = Formats.toPattern(format);
      code.rareAlt(Assembler.OnFailure.RETRY, onMisfit);
      Map<Variable, List<Item>> bound = matcher.hard(pieces, pattern);
      code.cutTo(code.openAlternatives() - 1);
      parts = new ArrayList<>();
      for (Variable variable : Items.variables(pattern)) {
        // After a match that is sure to fail, the code is dead and any value will do.
        parts.add(bound == null ? List.of() : Objects.requireNonNull(bound.get(variable)));
      }
    }
    for (List<Item> part : parts) {
      code.push(part);
    }
    return parts.size();
  }
}
