package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.Graphs;
import refal.compiler.analysis.Occurrences;
import refal.compiler.analysis.Survey;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.Program;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;

/** What is known of the argument of every call in a program. */
final class CallShapes {
  private final Program program;
  private final Map<Name, Integer> components;
  private final Map<Name, List<InputFormat.Argument>> arguments = new LinkedHashMap<>();
  private final IdentityHashMap<Item.Call, List<Item>> shapes = new IdentityHashMap<>();

  /** The variables, calls and blocks whose value is nearly always one term. */
  private final Set<Item> numbers = Collections.newSetFromMap(new IdentityHashMap<>());

  CallShapes(Program program) {
    this.program = program;
    components = Graphs.numbered(Survey.of(program).components());
    Set<Name> named = NamedFunctions.of(program);
    for (Calls calls : program.map(caller -> callsIn(caller, caller.signature().input()))) {
      add(calls, named.contains(calls.caller));
    }
  }

  /** What the calls of a function pass, with their numbers taken to be short. */
  List<InputFormat.Argument> argumentsOf(Name function) {
    return arguments.getOrDefault(function, List.of());
  }

  /** Null for a call that is never reached, and for any other item. */
  @Nullable List<Item> shapeOf(Item call) {
    return shapes.get(call);
  }

  boolean isNumber(Item item) {
    return numbers.contains(item);
  }

  /** What each call in a function would pass, if the function had another input format. */
  IdentityHashMap<Item, List<Item>> shapesWith(Definition caller, List<Item> input) {
    IdentityHashMap<Item, List<Item>> passed = new IdentityHashMap<>();
    callsIn(caller, input).sites.forEach(site -> passed.put(site.call(), site.argument()));
    return passed;
  }

  private Calls callsIn(Definition caller, List<Item> input) {
    Calls calls = new Calls(caller);
    calls.ofSentences(input, caller.sentences());
    return calls;
  }

  private void add(Calls calls, boolean counts) {
    numbers.addAll(calls.numbers);
    for (Site site : calls.sites) {
      Item.Call call = site.call();
      shapes.merge(call, site.argument(), (one, other) -> Signature.anyExpression());
      if (counts && program.function(call.function()) instanceof Definition) {
        int weight = isRecursive(calls.caller, call) ? InputFormat.RECURSIVE_WEIGHT : 1;
        arguments
            .computeIfAbsent(call.function(), unused -> new ArrayList<>())
            .add(new InputFormat.Argument(withShortNumbers(site.argument()), weight));
      }
    }
  }

  boolean isRecursive(Name caller, Item.Call call) {
    return Objects.equals(components.get(caller), components.get(call.function()));
  }

  /** A number that has brackets to itself shifts nothing, whatever its length, and stays. */
  static List<Item> withShortNumbers(List<Item> items) {
    List<Item> changed = new ArrayList<>(items.size());
    for (Item item : items) {
      List<Item> content = Items.content(item);
      if (content == null) {
        changed.add(Items.is(item, Variable.Type.N) ? Variable.anonymous(Variable.Type.T) : item);
      } else {
        changed.add(
            Items.withContent(item, isAlone(content) ? content : withShortNumbers(content)));
      }
    }
    return changed;
  }

  static boolean isAlone(List<Item> content) {
    return content.size() == 1 && Items.content(content.get(0)) == null;
  }

  private record Site(Item.Call call, List<Item> argument) {}

  /** Finds the calls and the numbers in one function. */
  private final class Calls extends FunctionShapes {
    final Name caller;
    final List<Site> sites = new ArrayList<>();
    final List<Item> numbers = new ArrayList<>();

    Calls(Definition function) {
      super(program, Occurrences.in(function));
      caller = function.name();
    }

    @Override
    protected @Nullable List<Item> output(Item.Call call, List<Item> argument) {
      sites.add(new Site(call, argument));
      return super.output(call, argument);
    }

    @Override
    protected void found(Item item, List<Item> value) {
      if (value.size() == 1 && Items.is(value.get(0), Variable.Type.N)) {
        numbers.add(item);
      }
    }
  }
}
