package refal.compiler.vm.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.Occurrences;
import refal.compiler.core.Definition;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Nodes;
import refal.compiler.core.Path;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;
import refal.compiler.vm.Command;
import refal.compiler.vm.Label;
import refal.compiler.vm.Target;

/** Lowers the paths of one function. The code of each ends by transferring control. */
final class PathLowering {
  /**
   * How many alternatives were open at each fence around a path, the innermost first. The last
   * count is that at the start of the source, which a right side cuts back to.
   */
  private record Level(int alternatives, @Nullable Level outer) {
    Level zero() {
      return outer == null ? this : outer.zero();
    }
  }

  private final Assembler code = new Assembler();
  private final Definition function;
  private final Lowering program;
  private final Scope scope;
  private final Matcher matcher;
  private final ResultLowering values;

  PathLowering(Definition function, Lowering program) {
    this.function = function;
    this.program = program;
    this.scope = new Scope(Occurrences.in(function));
    this.matcher = new Matcher(code, scope, program);
    this.values = new ResultLowering(code, scope, matcher, program, this);
  }

  List<Command> lowerFunction() {
    Signature signature = function.signature();
    Map<Variable, List<Item>> captured = new HashMap<>();
    for (Variable variable : function.captured()) {
      captured.put(variable, List.of(code.newCell(variable.type())));
    }
    code.line(function.position());
    program.poll(function, code);
    List<Item> argument = regroup(code.newCells(signature.input()));
    if (signature.mayFail()) {
      code.rareAlt(Assembler.OnFailure.RETURN, () -> code.emit(new Command.ReturnFail()));
    } else {
      forbidFailure();
    }
    Destination caller = new Destination(signature.output(), null);
    scope.with(captured, () -> sentences(argument, function.sentences(), caller, newLevel()));
    return code.finish();
  }

  /** If a parameter {@code n} that stands for one term does not, splits the argument anew. */
  private List<Item> regroup(List<Item> argument) {
    int elastic = Formats.elastic(argument);
    List<Item> checked = new ArrayList<>(argument);
    for (int i = 0; i < argument.size(); i++) {
      if (i != elastic && Items.is(argument.get(i), Variable.Type.N)) {
        if (code.openAlternatives() == 0) {
          code.rareAlt(Assembler.OnFailure.RETRY, () -> restart(argument));
        }
        checked.set(i, code.requireTerm((Variable) argument.get(i)));
      }
    }
    code.cutTo(0);
    return checked;
  }

  private void restart(List<Item> argument) {
    int hidden = ResultLowering.hiddenItems(function.signature().input());
    Item whole = code.push(argument.subList(hidden, argument.size()));
    Target self = new Target(function.name(), function.signature(), null);
    values.pushArguments(self, Items.concat(argument.subList(0, hidden), List.of(whole)));
    values.tailCall(self, false);
  }

  private Level newLevel() {
    return new Level(code.openAlternatives(), null);
  }

  private void forbidFailure() {
    code.rareAlt(Assembler.OnFailure.RAISE, this::raiseUnexpectedFail);
  }

  void raiseUnexpectedFail() {
    values.raise(new Path.UnexpectedFail(function.name(), Position.NONE).error());
  }

  /** Evaluates a source, and gives the pieces of its value. */
  List<Item> source(Path source) {
    if (source instanceof Path.Result result) {
      code.line(result.position());
      return values.evaluate(result.items());
    }
    List<Item> shape = new LocalShapes(program, scope).ofPath(source);
    return source(source, shape == null ? Signature.anyExpression() : shape);
  }

  private List<Item> subject(Path.Choice choice) {
    if (choice.source() instanceof Path.Result result
        && choice.sentences().stream().anyMatch(PathLowering::takesOneSymbol)) {
      code.line(result.position());
      return values.evaluate(result.items(), true);
    }
    return source(choice.source());
  }

  private static boolean takesOneSymbol(Sentence sentence) {
    return sentence.pattern().size() == 1 && Items.is(sentence.pattern().get(0), Variable.Type.S);
  }

  private List<Item> source(Path source, List<Item> format) {
    Destination after = Destination.after(code, format);
    path(source, after, newLevel());
    return after.arrive(code);
  }

  private void path(Path path, Destination to, Level level) {
    if (path instanceof Path.Result result) {
      result(result, to);
    } else if (path instanceof Path.RightSide side) {
      code.cutTo(level.zero().alternatives());
      path(side.rest(), to, level.zero());
    } else if (path instanceof Path.Choice choice) {
      sentences(subject(choice), choice.sentences(), to, level);
    } else if (path instanceof Path.Assign assign) {
      List<Item> value =
          assign.source() instanceof Path.Result
              ? source(assign.source())
              : source(assign.source(), assign.hard());
      bind(value, assign.hard(), () -> path(assign.rest(), to, level));
    } else if (path instanceof Path.Search search) {
      search(search, to, level);
    } else if (path instanceof Path.Alternatives alternatives) {
      alternatives(alternatives.paths(), to, level);
    } else if (path instanceof Path.Not not) {
      Assembler.Place failed = code.alt(Assembler.OnFailure.RETRY);
      source(not.source());
      code.cutTo(code.openAlternatives() - 1);
      code.emit(new Command.Fail());
      code.resume(failed);
      path(not.rest(), to, level);
    } else if (path instanceof Path.Fence fence) {
      path(fence.rest(), to, new Level(code.openAlternatives(), level));
    } else if (path instanceof Path.Cut cut) {
      code.cutTo(level.alternatives());
      path(cut.rest(), to, Objects.requireNonNull(level.outer()));
    } else if (path instanceof Path.Raise raise) {
      if (!(raise.source() instanceof Path.Result error && Items.arePassive(error.items()))) {
        forbidFailure();
      }
      values.raise(source(raise.source()));
    } else if (path instanceof Path.Trap trap) {
      trap(trap, to, level);
    } else if (path instanceof Path.NoMatch error) {
      code.line(error.position());
      values.raise(values.evaluate(error.error()));
    } else if (path instanceof Path.UnexpectedFail error) {
      code.line(error.position());
      values.raise(error);
    } else if (path instanceof Path.Fail) {
      code.emit(new Command.Fail());
    } else {
      throw Nodes.unhandled(path);
    }
  }

  private void result(Path.Result result, Destination to) {
    code.line(result.position());
    List<Item> items = result.items();
    Item last = items.isEmpty() ? null : items.get(items.size() - 1);
    if (last instanceof Item.Block block) {
      List<Item> before = values.evaluate(items.subList(0, items.size() - 1));
      if (before.isEmpty()) {
        path(block.source(), to, newLevel());
      } else {
        values.deliver(Items.concat(before, source(block.source())), to);
      }
    } else if (to.join() == null && (last instanceof Item.Call || last instanceof Item.Apply)) {
      values.endWithCall(values.evaluate(items.subList(0, items.size() - 1)), last, to);
    } else {
      values.deliver(values.evaluate(items), to);
    }
  }

  private void bind(List<Item> value, List<Item> hard, Runnable rest) {
    Map<Variable, List<Item>> bound = matcher.hard(value, hard);
    if (bound != null) {
      scope.with(bound, rest);
    }
  }

  private void sentences(
      List<Item> subject, List<Sentence> sentences, Destination to, Level level) {
    boolean lastRaises =
        !sentences.isEmpty() && raisesUnexpectedFail(sentences.get(sentences.size() - 1).rest());
    matcher.sentences(subject, sentences, lastRaises, sentence -> path(sentence.rest(), to, level));
  }

  private void alternatives(List<Path> paths, Destination to, Level level) {
    if (paths.isEmpty()) {
      code.emit(new Command.Fail());
      return;
    }
    for (int i = 0; i < paths.size() - 1; i++) {
      boolean raises = raisesUnexpectedFail(paths.get(i + 1));
      Assembler.Place next =
          code.alt(raises ? Assembler.OnFailure.RAISE : Assembler.OnFailure.RETRY);
      path(paths.get(i), to, level);
      code.resume(next);
    }
    path(paths.get(paths.size() - 1), to, level);
  }

  private boolean raisesUnexpectedFail(Path path) {
    return path instanceof Path.UnexpectedFail error
        && error.function().label().equals(function.name().label());
  }

  private void search(Path.Search search, Destination to, Level level) {
    Destination head = Destination.after(code, search.hard());
    path(search.start(), head, newLevel());
    bind(
        head.arrive(code),
        search.hard(),
        () -> {
          Assembler.Place again = code.alt(Assembler.OnFailure.RETRY);
          path(search.rest(), to, level);
          code.resume(again);
          program.poll(function, code);
          path(search.step(), head, newLevel());
        });
  }

  private void trap(Path.Trap trap, Destination to, Level level) {
    Assembler.Place caught = code.place(Label.plain(), 0);
    code.emit(new Command.PushTrap(caught.label()));
    forbidFailure();
    List<Item> value = source(trap.source(), to.format());
    code.cutTo(code.openAlternatives() - 1);
    code.emit(new Command.PopTrap());
    values.deliver(value, to);
    code.resume(caught);
    sentences(List.of(code.newCell(Variable.Type.E)), trap.handlers(), to, level);
  }
}
