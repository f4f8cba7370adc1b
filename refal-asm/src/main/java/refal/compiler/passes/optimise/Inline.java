package refal.compiler.passes.optimise;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import refal.compiler.analysis.Graphs;
import refal.compiler.analysis.LastCall;
import refal.compiler.analysis.References;
import refal.compiler.analysis.Results;
import refal.compiler.analysis.Survey;
import refal.compiler.analysis.Weight;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Path;
import refal.compiler.core.Program;
import refal.compiler.core.Sentence;
import refal.compiler.core.Walker;
import refal.compiler.diag.Position;

/**
 * Puts the bodies of functions in place of their calls, and drives each on its argument.
 *
 * <pre>
 * F { t.X e.R = &lt;F-Aux &lt;IsDigit t.X&gt; e.R&gt; }     IsDigit { '0' = True; t.Y = False }
 * F-Aux { True e.R = &lt;F e.R&gt;; False e.R = e.R }
 *
 * F { t.X e.R = t.X : \{ '0' = &lt;F e.R&gt;; t.Y = e.R } }
 * </pre>
 *
 * <p>Callees go first, so what is inlined has been simplified, and its weight is known. Most runs
 * end before the JIT has done its work, and more code only delays it. So a call stays unless the
 * body is tiny, or has no other caller, or saves building a value.
 */
public final class Inline {
  /** About what a call weighs once its arguments are passed and its results taken. */
  private static final int TINY = 12;

  private static final int HEAVIEST_COPIED = 50;
  private static final int HEAVIEST_MOVED = 160;

  /** A function grows to this weight at most, which keeps its method quick to compile. */
  private static final int HEAVIEST_HOST = 400;

  /** A heavier callee is not even tried, so each call takes bounded time. */
  private static final int HEAVIEST_TRIED = 600;

  /** Nor is one with longer constants, which a chain of calls could double again and again. */
  private static final int LONGEST_TRIED = 2000;

  private static final int DEEPEST = 6;

  /** The program may grow by this much, and a quarter of its weight besides. */
  private static final int ALLOWANCE = 100;

  private final Workbench bench;
  private final Map<Name, Inlinable> finished = new HashMap<>();
  private final Map<Name, Integer> mentions = new HashMap<>();
  private final Map<Name, Integer> cycles;
  private final Set<Name> named;
  private final Set<Name> values;
  private final boolean keepsWork;
  private int budget = ALLOWANCE;

  private Inline(Program program, boolean keepsWork) {
    this.keepsWork = keepsWork;
    bench = new Workbench(program);
    Walker counter =
        new Walker() {
          @Override
          public void item(Item item) {
            if (item instanceof Item.Call call) {
              mentions.merge(call.function(), 1, Integer::sum);
            }
            super.item(item);
          }
        };
    named = NamedFunctions.of(program);
    values = Survey.of(program).values();
    for (Definition function : program.definitions()) {
      if (named.contains(function.name())) {
        counter.sentences(function.sentences());
      }
    }
    budget += Survey.of(program).weight() / 4;
    cycles = Graphs.numbered(Graphs.components(LastCall.graph(program)));
  }

  /** With {@code keepsWork}, calls that might run side by side stay in one result. */
  public static Program run(Program program, boolean keepsWork) {
    Inline pass = new Inline(program, keepsWork);
    for (List<Name> component : Survey.of(program).components()) {
      for (int i = component.size() - 1; i >= 0; i--) {
        if (pass.named.contains(component.get(i))) {
          pass.rewrite((Definition) program.function(component.get(i)));
        }
      }
    }
    return Prune.run(pass.bench.program());
  }

  private void rewrite(Definition original) {
    Definition function = new Driver(bench, original, new Host(original)).definition(original);
    bench.put(function);
    boolean isTried =
        Weight.of(function) <= HEAVIEST_TRIED && Weight.itemsIn(function) <= LONGEST_TRIED;
    Inlinable body = isTried ? Inlinable.of(function, bench) : null;
    if (body != null && !(keepsWork && callsRefal(References.of(function)))) {
      finished.put(function.name(), body);
    }
  }

  private boolean callsRefal(References code) {
    return code.searches()
        || code.called().stream().anyMatch(name -> bench.function(name) instanceof Definition);
  }

  /** Decides on the calls in one function. */
  private final class Host implements Driver.Calls {
    /** The function, and the bodies that are being copied into it. */
    private final Deque<Name> open = new ArrayDeque<>();

    private final Unrolling unrolling = new Unrolling();
    private final boolean isLoop;
    private int weight;

    Host(Definition function) {
      open.push(function.name());
      weight = Weight.of(function);
      isLoop = References.of(function).called().contains(function.name());
    }

    @Override
    public List<Item> direct(Item.Call call, Driver.Role role) {
      if (bench.function(call.function()) instanceof NativeFunction builtIn) {
        return Objects.requireNonNullElse(
            ConstantArithmetic.of(builtIn, call.argument()), List.of(call));
      }
      Inlinable callee = finished.get(call.function());
      if (callee == null
          || !mayOpen(call, callee)
          || (keepsWork && callsRefal(References.of(call.argument())))
          || !callee.accepts(call.argument(), bench)) {
        return List.of(call);
      }
      Driver driver = new Driver(bench, callee.function(), this, frame(call, callee, role), role);
      List<Row> rows = driver.candidates(call.argument(), callee.function().sentences());
      if (callee.callsItself()) {
        return unrolled(call, callee, driver, rows);
      }
      return pays(call, role, rows) ? body(call, callee, driver) : List.of(call);
    }

    @Override
    public boolean comesBack(Name function) {
      return Objects.equals(cycles.get(open.getLast()), cycles.get(function));
    }

    private boolean mayOpen(Item.Call call, Inlinable callee) {
      boolean isNew = open.size() - unrolling.depth() <= DEEPEST && !open.contains(call.function());
      if (!callee.callsItself()) {
        return isNew;
      }
      return (unrolling.depth() == 0 ? isNew : call.function().equals(open.peek()))
          && unrolling.mayTry(call, callee.function());
    }

    private List<Item> body(Item.Call call, Inlinable callee, Driver driver) {
      open.push(call.function());
      Path body = callee.on(new Path.Result(call.argument(), call.position()), driver);
      open.pop();
      return Paths.asItems(body);
    }

    /** No code is left of what a round inlined, so that costs nothing. */
    private List<Item> unrolled(Item.Call call, Inlinable callee, Driver driver, List<Row> rows) {
      int weightBefore = weight;
      int budgetBefore = budget;
      List<Item> value = unrolling.round(call, rows, () -> body(call, callee, driver));
      weight = weightBefore;
      budget = budgetBefore;
      return value;
    }

    /** A tail call within a loop leaves no frame of its caller behind. */
    private Position.Inlining frame(Item.Call call, Inlinable callee, Driver.Role role) {
      boolean loops = role == Driver.Role.RETURNED && comesBack(call.function());
      Definition function = callee.function();
      return new Position.Inlining(
          function.name().label(), function.syntax(), loops ? Position.NONE : call.position());
    }

    private boolean pays(Item.Call call, Driver.Role role, List<Row> rows) {
      int size = rows.stream().mapToInt(row -> Weight.of(row.sentence)).sum();
      boolean isOnlyCall = open.size() == 1 && mentions.getOrDefault(call.function(), 0) == 1;
      boolean moves = isOnlyCall && !values.contains(call.function());
      boolean gains = isOnlyCall || savesValue(role, rows) || onlyRegroups(rows);
      int limit =
          moves || changesState(role, rows) ? HEAVIEST_MOVED : gains ? HEAVIEST_COPIED : TINY;
      int growth = Math.max(0, size - TINY / 2);
      if (size > limit
          || (size > TINY && weight + growth > HEAVIEST_HOST)
          || (!moves && growth > budget)) {
        return false;
      }
      weight += growth;
      budget -= moves ? 0 : growth;
      return true;
    }

    /** Whether the callee only puts the parts of its argument together in another way. */
    private static boolean onlyRegroups(List<Row> rows) {
      List<Sentence> sentences =
          rows.stream().map(row -> row.sentence).filter(sentence -> !sentence.isNoMatch()).toList();
      return sentences.size() == 1
          && Items.isHard(sentences.get(0).pattern())
          && Paths.bare(sentences.get(0).rest()) instanceof Path.Result result
          && Items.arePassive(result.items());
    }

    /** Whether the callee only makes the next state of a loop, which then stays in pieces. */
    private boolean changesState(Driver.Role role, List<Row> rows) {
      if (role != Driver.Role.HANDED_ON || !isLoop) {
        return false;
      }
      List<Path.Result> ends = Results.of(rows.stream().map(row -> row.sentence).toList());
      return ends.stream().noneMatch(end -> callsRefal(References.of(end.items())))
          && Paths.buildBrackets(ends);
    }

    /** Whether the callee only spells out what the caller matches at once. */
    private boolean savesValue(Driver.Role role, List<Row> rows) {
      return role == Driver.Role.MATCHED
          && Results.of(rows.stream().map(row -> row.sentence).toList()).stream()
              .allMatch(end -> Items.arePassive(end.items()));
    }
  }
}
