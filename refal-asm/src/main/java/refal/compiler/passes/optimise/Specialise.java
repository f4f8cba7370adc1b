package refal.compiler.passes.optimise;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.Survey;
import refal.compiler.analysis.Weight;
import refal.compiler.core.Callee;
import refal.compiler.core.CorePrinter;
import refal.compiler.core.Definition;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.Path;
import refal.compiler.core.Program;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;

/**
 * Gives a higher-order function a copy for each known function that it is passed. The copy takes
 * what that function has captured, and calls it directly.
 *
 * <pre>
 * Go { e.X = &lt;Map (Add 1) e.X&gt; }     Map { t.F t.A e.B = &lt;Apply t.F t.A&gt; &lt;Map t.F e.B&gt;; t.F = }
 *
 * Go { e.X = &lt;Map#Add (1) e.X&gt; }
 * Map#Add { (t.N) t.A e.B = &lt;Apply#Add (t.N) t.A&gt; &lt;Map#Add (t.N) e.B&gt;; (t.N) = }
 * </pre>
 *
 * <p>Only functions are kept in a copy, so data that grows makes no new copies. {@link
 * MadeClosures} bounds the closures that grow.
 */
public final class Specialise implements Driver.Calls {
  /** The copies together may weigh this much, and a third of the program besides. */
  private static final int ALLOWANCE = 2000;

  private static final int HEAVIEST_COPY = 600;
  private static final int MOST_BOUND_FUNCTIONS = 3;

  /** A function and a template of its argument, spelt out since holes go by identity. */
  private record Key(Name function, String template) {}

  /** What to call instead, and on what. The argument is made of the holes. */
  private record Copy(Name name, List<Variable> holes, List<Item> argument) {}

  private final Program program;
  private final Workbench bench;
  private final FunctionPlaces places;
  private final KnownFunctions known;
  private final MadeClosures closures;
  private final Map<Key, Optional<Copy>> copies = new HashMap<>();
  private final Map<Name, Definition> lifted = new HashMap<>();
  private final Deque<Runnable> unwritten = new ArrayDeque<>();
  private int budget = ALLOWANCE;

  private Specialise(Program program) {
    this.program = program;
    this.bench = new Workbench(program);
    this.places = new FunctionPlaces(program);
    this.known = new KnownFunctions(program);
    this.closures = new MadeClosures(program, bench);
  }

  public static Program run(Program program) {
    if (!Survey.of(program).callsIndirectly()) {
      return program;
    }
    Specialise pass = new Specialise(program);
    pass.budget += Survey.of(program).weight() / 3;
    program.definitions().forEach(pass::rewrite);
    while (!pass.unwritten.isEmpty()) {
      pass.unwritten.remove().run();
    }
    return Prune.run(pass.closures.restore(pass.bench.program()));
  }

  private void rewrite(Definition function) {
    bench.put(new Driver(bench, function, this).definition(function));
  }

  @Override
  public List<Item> direct(Item.Call call, Driver.Role role) {
    Callee callee = program.function(call.function());
    if (!(callee instanceof Definition function)) {
      return Objects.requireNonNullElse(
          KnownFunctions.evaluate(callee, call.argument()), List.of(call));
    }
    List<Item> closure = closures.valueOf(function, call.argument());
    if (closure != null) {
      return closure;
    }
    KnownFunctions.Template holes = new KnownFunctions.Template();
    List<Item> template = template(call, holes);
    return template == null || !bench.fits(call.argument(), function)
        ? List.of(call)
        : callOfCopy(call, function, template, holes);
  }

  private List<Item> callOfCopy(
      Item.Call call, Definition function, List<Item> template, KnownFunctions.Template holes) {
    Copy copy =
        copies
            .computeIfAbsent(
                new Key(call.function(), CorePrinter.print(template)),
                key -> copy(function, template, holes.holes))
            .orElse(null);
    if (copy == null) {
      return List.of(call);
    }
    List<Item> argument =
        Items.substitute(copy.argument(), hole -> holes.values.get(copy.holes().indexOf(hole)));
    return List.of(new Item.Call(copy.name(), argument, call.position()));
  }

  /** The argument with holes for all but its known functions, or null if it has none. */
  private @Nullable List<Item> template(Item.Call call, KnownFunctions.Template holes) {
    List<Item> argument = call.argument();
    Set<Integer> functions = new HashSet<>();
    int left = 0;
    int right = argument.size();
    for (int place : places.of(call.function())) {
      int at = FunctionPlaces.index(argument, place);
      if (at < 0 || known.label(argument.get(at)) == null) {
        continue;
      }
      functions.add(at);
      if (place < 0) {
        right = Math.min(right, at);
        continue;
      }
      // In <Apply &Map &F e.X> the function that is called takes one in turn.
      for (int bound = 0; bound < MOST_BOUND_FUNCTIONS && passesFunction(argument, at); bound++) {
        functions.add(++at);
      }
      left = Math.max(left, at + 1);
    }
    if (functions.isEmpty() || left > right) {
      return null;
    }
    List<Item> template = new ArrayList<>();
    for (int at = 0; at <= argument.size(); at++) {
      if (at == left) {
        template.add(holes.hole(Variable.Type.E, argument.subList(left, right)));
        at = right;
      }
      if (at < argument.size()) {
        Item term = argument.get(at);
        template.add(
            functions.contains(at)
                ? known.template(term, holes)
                : holes.hole(Variable.Type.T, List.of(term)));
      }
    }
    return template;
  }

  private boolean passesFunction(List<Item> argument, int at) {
    return at + 1 < argument.size()
        && known.label(argument.get(at + 1)) != null
        && known.meanings(argument.get(at)).stream().anyMatch(name -> places.of(name).contains(0));
  }

  private Optional<Copy> copy(Definition function, List<Item> template, List<Variable> holes) {
    Driver driver = new CopyDriver(function);
    List<Row> rows = driver.candidates(template, function.sentences());
    int weight = rows.stream().mapToInt(row -> Weight.of(row.sentence)).sum();
    // The format loses what the patterns lose, so it is peeled with them.
    Signature old = function.signature();
    Row format =
        driver.row(new Sentence(Formats.fresh(old.input()), new Path.Fail(), Position.NONE));
    List<Row> all = new ArrayList<>(rows);
    all.add(format);
    List<Item> argument = Peeling.ofTemplate(template, all);
    if (weight > Math.min(budget, HEAVIEST_COPY) || !isOnlyHoles(argument)) {
      return Optional.empty();
    }
    budget -= weight;
    String label = Objects.requireNonNull(known.firstLabel(template));
    List<Item> input = Formats.isGeneral(old.input()) ? old.input() : format.pattern;
    Definition copy =
        function
            .withName(bench.newName(function.name(), label))
            .withSignature(new Signature(input, old.output(), old.mayFail()));
    bench.put(copy);
    unwritten.add(
        () -> bench.put(copy.withSentences(rows.stream().map(driver::sentence).toList())));
    return Optional.of(new Copy(copy.name(), holes, argument));
  }

  private static boolean isOnlyHoles(List<Item> items) {
    return items.stream()
        .allMatch(
            item ->
                item instanceof Variable
                    || (item instanceof Item.Brackets inner && isOnlyHoles(inner.content())));
  }

  @Override
  public List<Item> indirect(Item.Apply call) {
    List<Item> content = call.content();
    if (content.isEmpty()
        || !(content.get(0) instanceof Item.Closure closure)
        || known.label(closure) == null) {
      return List.of(call);
    }
    MadeClosures.Made made = closures.open(closure);
    Definition function = lifted.computeIfAbsent(made.function().name(), this::lift);
    List<Item> own = content.subList(1, content.size());
    Item.Call direct =
        new Item.Call(function.name(), Items.concat(made.terms(), own), call.position());
    List<Item> value = closures.valueOf(function, direct.argument());
    if (value != null) {
      return value;
    }
    KnownFunctions.Template holes = new KnownFunctions.Template();
    List<List<Item>> captured =
        made.captured().stream().map(part -> known.templates(part, holes)).toList();
    List<Item> template = new MadeClosures.Made(made.function(), captured).terms();
    template.add(holes.hole(Variable.Type.E, own));
    return known.firstLabel(template) == null
        ? List.of(direct)
        : callOfCopy(direct, function, template, holes);
  }

  /** A closure's function that takes what it has captured at the start of its argument. */
  private Definition lift(Name name) {
    Definition closure = (Definition) program.function(name);
    Copier copier = new Copier(bench, closure.withCaptured(List.of()), null);
    List<Sentence> sentences = new ArrayList<>();
    for (Sentence sentence : closure.sentences()) {
      List<Item> pattern = Items.concat(Items.asTerms(closure.captured()), sentence.pattern());
      sentences.add(
          copier.sentence(
              new Sentence(pattern, sentence.fromRight(), sentence.rest(), sentence.position())));
    }
    Definition function =
        closure
            .withName(bench.newName(name, "direct"))
            .withCaptured(List.of())
            .withSentences(sentences);
    bench.put(function);
    unwritten.add(() -> rewrite(function));
    return function;
  }

  /** Keeps the known function in sight in each place where a copy passes it on. */
  private final class CopyDriver extends Driver {
    CopyDriver(Definition function) {
      super(Specialise.this.bench, function, Specialise.this);
    }

    @Override
    boolean isWorthKnowing(List<Item> value) {
      return value.size() == 1 && known.label(value.get(0)) != null;
    }
  }
}
