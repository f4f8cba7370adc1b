package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.CorePrinter;
import refal.compiler.core.Definition;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.Path;
import refal.compiler.core.Program;
import refal.compiler.core.Rewriter;
import refal.compiler.core.Sentence;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;

/**
 * Knows the closure that a call such as {@code <Pipe &F (&G s.N)>} makes.
 *
 * <p>A closure captures only variables, so a <em>stand-in</em> takes the place of the call: a
 * closure of no real function, which captures the variables of the argument. Those that are left in
 * the end become the real closure again, so it is compared and printed as ever.
 */
final class MadeClosures {
  /** A closure that is wrapped again and again could double without end. */
  private static final int LARGEST = 200;

  /** A real closure's function, and the value of each variable that it captures. */
  record Made(Definition function, List<List<Item>> captured) {
    List<Item> terms() {
      List<Item> terms = new ArrayList<>();
      for (int i = 0; i < captured.size(); i++) {
        terms.add(Items.asTerm(function.captured().get(i), captured.get(i)));
      }
      return terms;
    }
  }

  /** The size counts what the stand-ins inside it stand for. */
  private record StandIn(Made made, List<Variable> holes, int size) {}

  private final Program program;
  private final Workbench bench;
  private final Map<Name, Boolean> makers = new HashMap<>();
  private final Map<String, Name> names = new HashMap<>();
  private final Map<Name, StandIn> standIns = new HashMap<>();

  MadeClosures(Program program, Workbench bench) {
    this.program = program;
    this.bench = bench;
  }

  /** The value of a call that is sure to do no more than make a closure, or else null. */
  @Nullable List<Item> valueOf(Definition function, List<Item> argument) {
    if (!isMaker(function) && !forwardsToMaker(function)) {
      return null;
    }
    if (!Items.arePassive(argument) || !bench.fits(argument, function)) {
      return null;
    }
    Driver driver = new Driver(bench, function, (call, role) -> List.of(call));
    List<Row> rows = driver.candidates(argument, function.sentences());
    Item result = rows.size() == 1 ? onlyItem(rows.get(0).sentence) : null;
    if (result == null || !Peeling.of(argument, rows).isEmpty() || !rows.get(0).pattern.isEmpty()) {
      return null;
    }
    Row row = rows.get(0);
    if (result instanceof Item.Closure closure) {
      return standIn(
          new Made(
              (Definition) program.function(closure.function()),
              closure.captured().stream().map(part -> valueIn(row, part)).toList()));
    } else if (result instanceof Variable stage) {
      return valueIn(row, stage);
    }
    Definition maker = isMaker(function) ? null : forwarded(result);
    return maker == null
        ? null
        : valueOf(maker, Items.substitute(Items.operands(result), part -> valueIn(row, part)));
  }

  private static List<Item> valueIn(Row row, Variable variable) {
    return row.valueOf(Objects.requireNonNull(row.renamed.get(variable)));
  }

  private boolean isMaker(Definition function) {
    return makers.computeIfAbsent(
        function.name(),
        unused ->
            function.captured().isEmpty()
                && function.sentences().stream()
                    .anyMatch(sentence -> onlyItem(sentence) instanceof Item.Closure));
  }

  private boolean forwardsToMaker(Definition function) {
    return function.captured().isEmpty()
        && !function.sentences().isEmpty()
        && forwarded(onlyItem(function.sentences().get(0))) != null;
  }

  /** The maker that a result calls on nothing but variables. */
  private @Nullable Definition forwarded(@Nullable Item result) {
    return result instanceof Item.Call call
            && call.argument().stream().allMatch(Variable.class::isInstance)
            && program.function(call.function()) instanceof Definition callee
            && isMaker(callee)
        ? callee
        : null;
  }

  private static @Nullable Item onlyItem(Sentence sentence) {
    return Paths.bare(sentence.rest()) instanceof Path.Result result && result.items().size() == 1
        ? result.items().get(0)
        : null;
  }

  private @Nullable List<Item> standIn(Made made) {
    int size = 1 + size(made.terms());
    if (size > LARGEST) {
      return null;
    }
    List<Variable> variables = new ArrayList<>();
    List<Variable> holes = new ArrayList<>();
    Made template =
        substitute(
            made,
            variable -> {
              variables.add(variable);
              holes.add(Variable.anonymous(variable.type()));
              return List.of(holes.get(holes.size() - 1));
            });
    Name function = made.function().name();
    Name name =
        names.computeIfAbsent(
            function + " " + CorePrinter.print(template.terms()),
            unused -> function.derive("made" + standIns.size()));
    standIns.putIfAbsent(name, new StandIn(template, holes, size));
    return List.of(new Item.Closure(name, variables));
  }

  private int size(List<Item> items) {
    int size = items.size();
    for (Item item : items) {
      if (item instanceof Item.Closure closure) {
        StandIn inner = standIns.get(closure.function());
        size += inner == null ? closure.captured().size() : inner.size();
      }
      size += size(Items.operands(item));
    }
    return size;
  }

  private static Made substitute(Made made, Function<Variable, List<Item>> values) {
    return new Made(
        made.function(),
        made.captured().stream().map(value -> Items.substitute(value, values)).toList());
  }

  /** What a closure is made of, whether it is a stand-in or not. */
  Made open(Item.Closure closure) {
    StandIn standIn = standIns.get(closure.function());
    if (standIn == null) {
      return new Made(
          (Definition) program.function(closure.function()),
          closure.captured().stream().map(List::<Item>of).toList());
    }
    return substitute(
        standIn.made(), hole -> List.of(closure.captured().get(standIn.holes().indexOf(hole))));
  }

  /** The program with real closures in place of all stand-ins. */
  Program restore(Program rewritten) {
    return standIns.isEmpty() ? rewritten : new Restorer().program(rewritten);
  }

  /** Binds what a real closure captures just before the result or the error that holds it. */
  private final class Restorer extends Rewriter {
    private List<Item> values = new ArrayList<>();
    private List<Item> pattern = new ArrayList<>();

    @Override
    public Path path(Path path) {
      List<Item> outerValues = values;
      List<Item> outerPattern = pattern;
      values = new ArrayList<>();
      pattern = new ArrayList<>();
      Path restored = super.path(path);
      if (!values.isEmpty()) {
        List<Sentence> only = List.of(new Sentence(pattern, restored, Position.NONE));
        restored = new Path.Choice(path(new Path.Result(values, Position.NONE)), only);
      }
      values = outerValues;
      pattern = outerPattern;
      return restored;
    }

    @Override
    public Item item(Item item) {
      if (!(item instanceof Item.Closure closure && standIns.containsKey(closure.function()))) {
        return super.item(item);
      }
      Made made = open(closure);
      List<Item> captured = Formats.fresh(Items.asTerms(made.function().captured()));
      values.addAll(made.terms());
      pattern.addAll(captured);
      return new Item.Closure(made.function().name(), Items.variables(captured));
    }
  }
}
