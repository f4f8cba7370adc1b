package refal.compiler.passes.optimise;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.References;
import refal.compiler.analysis.Results;
import refal.compiler.analysis.Shape;
import refal.compiler.analysis.Weight;
import refal.compiler.core.Definition;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.Path;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;
import refal.compiler.natives.BuiltIns;
import refal.runtime.Int;

/**
 * A cycle of functions rewritten so that it makes only tail calls, and keeps what it has yet to do
 * in {@link PendingCalls}. Each call that waits gets a number, and a function that goes on from it.
 *
 * <pre>
 * F#deep   { s.P t.X e.R = &lt;F#deep s.P e.R &lt;Save s.P t.X&gt; &lt;Suspend s.P 1&gt;&gt;; s.P = &lt;F#return s.P&gt; }
 * F#return { s.P e.V = &lt;Resume s.P&gt; : { 0 = e.V; 1 = &lt;F#after s.P e.V&gt; } }
 * F#after  { s.P e.V = &lt;Restore s.P&gt; :: t.X, &lt;F#return s.P &lt;G t.X e.V&gt;&gt; }
 * </pre>
 *
 * <p>If the functions may fail, a failure comes back to the start, which goes on with the
 * alternatives of the last pending call. The code has a module of its own, so that only a run which
 * goes deep loads it.
 */
final class HeapRecursion {
  private static final String MODULE = Name.DERIVED + "deep";

  final Workbench bench;
  private final Variable pending = Variable.hidden(Variable.Type.S, "Pending");

  /** The functions of the cycle, and the blocks in them that call one. */
  private final Map<Name, Definition> members = new LinkedHashMap<>();

  private final Deque<Runnable> unwritten = new ArrayDeque<>();
  private final List<Definition> functions = new ArrayList<>();

  /** The functions that go on from each pending call, the first of which has the number 1. */
  private final Map<Name, Links> onValue = new LinkedHashMap<>();

  private final Map<Integer, Name> onFailure = new LinkedHashMap<>();

  /** The variables that are nearly always one term, and so are saved as that. */
  private final Set<Variable> spreads = new HashSet<>();

  private final Definition head;
  private int budget;

  private HeapRecursion(List<Definition> cycle, Workbench bench, int budget) {
    this.bench = bench;
    this.head = cycle.get(0);
    this.budget = budget;
    cycle.forEach(this::add);
  }

  /**
   * Null if the cycle is not of a kind that can be rewritten, or the code would outweigh a budget.
   */
  static @Nullable HeapRecursion of(List<Definition> cycle, Workbench bench, int budget) {
    for (Definition function : cycle) {
      bench.uses(function);
      Path body = new Path.Choice(new Path.Fail(), function.sentences());
      // A failure that is some function's error would lose the name of that function.
      if ((!function.signature().mayFail() && bench.failures.mayFail(function))
          || Paths.contains(body, Suspender::isUnsupported)) {
        return null;
      }
    }
    HeapRecursion heap = new HeapRecursion(cycle, bench, budget);
    while (!heap.unwritten.isEmpty() && heap.budget >= 0) {
      heap.unwritten.remove().run();
    }
    if (heap.budget < 0 || heap.onValue.isEmpty()) {
      return null;
    }
    heap.finish();
    return heap;
  }

  List<Definition> functions() {
    return functions;
  }

  boolean callsMember(List<Item> items) {
    return !Collections.disjoint(References.of(items).called(), members.keySet());
  }

  private void add(Definition member) {
    members.put(member.name(), member);
    List<Item> argument = Formats.toPattern(member.signature().input());
    Path body = new Path.Choice(new Path.Result(argument, Position.NONE), member.sentences());
    later(member.withName(name(member, "deep")), argument, List.of(), body);
  }

  /** Makes a member of a block, and gives the call that takes its place. */
  Item.Call outline(Definition owner, Path block, List<Variable> free) {
    List<Item> argument = Items.asTerms(free);
    Signature signature =
        new Signature(Formats.fresh(argument), bench.shapeOf(block), bench.failures.mayFail(block));
    Definition member =
        owner
            .withName(name(owner, "block" + members.size()))
            .withSignature(signature)
            .withSentences(List.of(new Sentence(argument, block, Position.NONE)));
    bench.put(member);
    add(member);
    return new Item.Call(member.name(), argument, Position.NONE);
  }

  /** A tail call of a member. */
  Path jump(Item.Call call, List<Item> saving) {
    Definition callee = Objects.requireNonNull(members.get(call.function()));
    return tail(name(callee, "deep"), Items.concat(call.argument(), saving), call.position());
  }

  /** Gives a member's value to the last pending call. */
  Path giving(List<Item> items, Position position) {
    return tail(name(head, "return"), items, position);
  }

  /**
   * Makes a call of a member, and notes how to go on.
   *
   * @param result the variable that has the call's value in {@code rest}
   * @param failed the way on if the call fails, or null if it cannot
   */
  Path suspend(
      Definition owner,
      Item.Call call,
      List<Variable> saved,
      Variable result,
      Path rest,
      @Nullable Path failed) {
    int number = onValue.size() + 1;
    Definition after = owner.withName(name(owner, "after" + number));
    onValue.put(after.name(), new Links(this, saved));
    later(after, List.of(result), saved, rest);
    if (failed != null) {
      Definition otherwise = taking(owner.withName(name(owner, "else" + number)), List.of());
      onFailure.put(number, otherwise.name());
      later(otherwise, List.of(), saved, failed);
    }
    List<Item> saving = new ArrayList<>();
    for (Variable variable : saved) {
      saving.add(0, support("Save" + formOf(variable), List.of(variable)));
    }
    saving.add(support("Suspend", number(number)));
    return jump(call, saving);
  }

  /** A new variable for the value of a call. */
  Variable variableFor(Item call) {
    Variable value = new Variable(Variable.Type.E, "Value");
    if (isNearlyOneTerm(call)) {
      spreads.add(value);
    }
    return value;
  }

  boolean isNearlyOneTerm(Item item) {
    if (item instanceof Variable variable && spreads.contains(variable)) {
      return true;
    }
    List<Item> shape = Items.isPassive(item) ? List.of(item) : bench.shapeOf(result(item));
    return shape.size() == 1
        && (Items.isTerm(shape.get(0)) || Items.is(shape.get(0), Variable.Type.N));
  }

  /** How the names of the functions end that save and restore a variable. */
  private String formOf(Variable variable) {
    return spreads.contains(variable) ? "Spread" : variable.type().isTerm() ? "" : "All";
  }

  /** What a function does in place of going on on the stack. */
  Path start(Name member, List<Item> argument, Position position) {
    Name deep = name(Objects.requireNonNull(members.get(member)), "deep");
    Path begin = result(new Item.Call(new Name(BuiltIns.SYSTEM, "Begin"), List.of(), position));
    Path run = mayFail() ? retrying(deep, argument, position) : tail(deep, argument, position);
    return new Path.Assign(begin, List.of(pending), run);
  }

  private Path retrying(Name function, List<Item> argument, Position position) {
    Path attempt = result(call(function, argument, position));
    return new Path.Alternatives(
        List.of(attempt, result(call(name(head, "retry"), List.of(), position))));
  }

  private void later(Definition function, List<Item> pattern, List<Variable> saved, Path body) {
    unwritten.add(
        () -> {
          List<Variable> scope = new ArrayList<>(saved);
          scope.addAll(Items.variables(pattern));
          Path path = Suspender.rewrite(this, function, scope, body);
          for (int i = saved.size() - 1; i >= 0; i--) {
            Path restored = result(support("Restore" + formOf(saved.get(i)), List.of()));
            path = new Path.Assign(restored, List.of(saved.get(i)), path);
          }
          budget -= Weight.of(path);
          define(function, pattern, path);
        });
  }

  private void define(Definition function, List<Item> pattern, Path body) {
    List<Item> whole = Items.concat(List.of(pending), pattern);
    functions.add(function.withSentences(List.of(new Sentence(whole, body, Position.NONE))));
  }

  /** Adds the functions that choose how to go on, and gives all one format for the values. */
  private void finish() {
    List<Item> format = head.signature().output();
    for (Definition member : members.values()) {
      List<Item> output = member.signature().output();
      format =
          Formats.areSame(format, output)
              ? format
              : Objects.requireNonNull(Shape.join(format, output));
    }
    List<Item> value = Formats.toPattern(format);
    List<Sentence> values = new ArrayList<>();
    values.add(
        new Sentence(
            number(0), new Path.RightSide(new Path.Result(value, Position.NONE)), Position.NONE));
    onValue
        .keySet()
        .forEach(
            after ->
                values.add(
                    new Sentence(
                        number(values.size()), tail(after, value, Position.NONE), Position.NONE)));
    List<Sentence> failures = new ArrayList<>();
    onFailure.forEach(
        (number, otherwise) ->
            failures.add(
                new Sentence(
                    number(number), retrying(otherwise, List.of(), Position.NONE), Position.NONE)));
    Path place = result(support("Resume", List.of()));
    define(
        taking(head.withName(name(head, "return")), withNumbers(format)),
        value,
        new Path.Choice(place, values));
    define(
        taking(head.withName(name(head, "retry")), List.of()),
        List.of(),
        new Path.Choice(place, failures));
    for (int i = 0; i < functions.size(); i++) {
      Definition function = functions.get(i);
      Links links = onValue.get(function.name());
      List<Item> input = links != null ? format : function.signature().input();
      function = links != null ? linking(function, links, format) : function;
      functions.set(
          i,
          function.withSignature(
              new Signature(Items.concat(List.of(pending), input), format, mayFail())));
    }
  }

  private Definition linking(Definition after, Links links, List<Item> format) {
    Name giving = name(head, "return");
    return after.withSentences(
        Results.replace(
            after.sentences(),
            end -> {
              if (end.items().size() != 1
                  || !(end.items().get(0) instanceof Item.Call call)
                  || !call.function().equals(giving)) {
                return end;
              }
              List<Item> value = call.argument().subList(1, call.argument().size());
              return result(call(giving, links.inValue(value, format), call.position()));
            }));
  }

  /** A term of an output format may stand for a number, which a call would then have to join. */
  private static List<Item> withNumbers(List<Item> format) {
    List<Item> input = new ArrayList<>(format);
    for (int i = Formats.elastic(format) - 1;
        i >= 0 && Items.is(format.get(i), Variable.Type.T);
        i--) {
      input.set(i, Variable.anonymous(Variable.Type.N));
    }
    return input;
  }

  private boolean mayFail() {
    return members.values().stream().anyMatch(member -> member.signature().mayFail());
  }

  private static Definition taking(Definition function, List<Item> input) {
    return function.withSignature(new Signature(input, function.signature().output(), true));
  }

  private Name name(Definition origin, String suffix) {
    return new Name(
            origin.name().module().endsWith(MODULE)
                ? origin.name().module()
                : origin.name().module() + MODULE,
            origin.name().local())
        .derive(suffix);
  }

  private Path tail(Name function, List<Item> argument, Position position) {
    return new Path.RightSide(result(call(function, argument, position)));
  }

  private Item call(Name function, List<Item> argument, Position position) {
    return new Item.Call(function, Items.concat(List.of(pending), argument), position);
  }

  Item support(String function, List<Item> argument) {
    return call(new Name(BuiltIns.SYSTEM, function), argument, Position.NONE);
  }

  private static Path result(Item item) {
    return new Path.Result(List.of(item), Position.NONE);
  }

  private static List<Item> number(int value) {
    return List.of(new Item.Literal(Int.of(value)));
  }
}
