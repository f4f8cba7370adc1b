package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.LastCall;
import refal.compiler.analysis.Occurrences;
import refal.compiler.analysis.References;
import refal.compiler.analysis.StaticMatch;
import refal.compiler.analysis.Survey;
import refal.compiler.analysis.Weight;
import refal.compiler.core.Definition;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.Path;
import refal.compiler.core.Program;
import refal.compiler.core.Rewriter;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;

/**
 * Lets the calls of a function pass in pieces what they would build, where only some sentences and
 * some calls fit the finer format. It serves declared formats as well as inferred ones.
 *
 * <pre>
 * Scan t e      { t.P = End;  t.P (s.C e.L) e.R = &lt;Scan t.P (e.L) e.R&gt; }
 *
 * Scan#apart t (e) e { t.P (s.C e.L) e.R = &lt;Scan#apart t.P (e.L) e.R&gt; }
 * Scan#rest  t e     { t.P = End }
 * Scan       t e     { t.1 (e.2) e.3 = &lt;Scan#apart t.1 (e.2) e.3&gt;; e.4 = &lt;Scan#rest e.4&gt; }
 * </pre>
 *
 * <p>A sentence that may match both kinds of argument is in both parts, with all its effects.
 */
public final class RefineFormats {
  /** The sentences that are in both parts may weigh this much. */
  private static final int COPIED = 60;

  /** Or this much in a loop that builds nothing once it is split, as far as a budget goes. */
  private static final int COPIED_IN_LOOP = 300;

  /** The budget is this much, and a sixteenth of the program besides. */
  private static final int ALLOWANCE = 600;

  private static final int MOST_PARAMETERS = 16;

  /** The two parts of a function, and what they take of the budget. */
  private record Parts(Name whole, Definition apart, Definition rest, int cost) {}

  private final Program program;
  private final Map<Name, Integer> components = new HashMap<>();
  private final Map<Name, List<InputFormat.Argument>> arguments = new LinkedHashMap<>();
  private final IdentityHashMap<Item.Call, List<Item>> shapes = new IdentityHashMap<>();

  /** The variables, calls and blocks whose value is nearly always one term. */
  private final Set<Item> numbers = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Map<Name, Parts> parts = new HashMap<>();

  private RefineFormats(Program program) {
    this.program = program;
    for (List<Name> component : Survey.of(program).components()) {
      int number = components.size();
      component.forEach(name -> components.put(name, number));
    }
  }

  public static Program run(Program program) {
    RefineFormats pass = new RefineFormats(program);
    Set<Name> named = NamedFunctions.of(program);
    for (Calls calls : program.map(pass::callsIn)) {
      pass.add(calls, named.contains(calls.caller));
    }
    Set<Name> values = Survey.of(program).values();
    int budget = ALLOWANCE + Survey.of(program).weight() / 16;
    for (Optional<Parts> found :
        program.map(function -> pass.split(function, values.contains(function.name())))) {
      if (found.isPresent() && found.get().cost() <= budget) {
        budget -= found.get().cost();
        pass.parts.put(found.get().whole(), found.get());
      }
    }
    if (pass.parts.isEmpty()) {
      return program;
    }
    List<Definition> changed =
        program.map(pass::redirected).stream().flatMap(List::stream).toList();
    return SinkPrefixes.run(Prune.run(program.with(changed)));
  }

  private List<Definition> redirected(Definition function) {
    Rewriter calls = new Redirection(function.name());
    Parts split = parts.get(function.name());
    return split == null
        ? List.of(calls.definition(function))
        : List.of(
            function.withSentences(dispatch(split, Position.NONE)),
            calls.definition(split.apart()),
            calls.definition(split.rest()));
  }

  private Calls callsIn(Definition caller) {
    Calls calls = new Calls(caller);
    calls.ofSentences(caller.signature().input(), caller.sentences());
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

  private boolean isRecursive(Name caller, Item.Call call) {
    return Objects.equals(components.get(caller), components.get(call.function()));
  }

  /** A number that has brackets to itself shifts nothing, whatever its length, and stays. */
  private static List<Item> withShortNumbers(List<Item> items) {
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

  private static boolean isAlone(List<Item> content) {
    return content.size() == 1 && Items.content(content.get(0)) == null;
  }

  private Optional<Parts> split(Definition function, boolean isValue) {
    List<InputFormat.Argument> given = arguments.get(function.name());
    if (given == null) {
      return Optional.empty();
    }
    Signature old = function.signature();
    List<Item> finer = FinerFormat.choose(function, given);
    if (Formats.areSame(finer, old.input()) || Items.variables(finer).size() > MOST_PARAMETERS) {
      return Optional.empty();
    }
    // A long number that shifted the terms would no longer fit, so it is tested before the call.
    List<Item> format = withShortNumbers(finer);
    int elastic = Formats.elastic(finer);
    if (elastic >= 0) {
      format.set(elastic, finer.get(elastic));
    }
    List<Sentence> apart = new ArrayList<>();
    List<Sentence> rest = new ArrayList<>();
    int copied = 0;
    for (Sentence sentence : function.sentences()) {
      if (StaticMatch.of(format, sentence.pattern(), variable -> false) == StaticMatch.NEVER) {
        rest.add(sentence);
        continue;
      }
      apart.add(sentence);
      if (Formats.split(Formats.toPattern(format), sentence.pattern()) == null) {
        rest.add(sentence);
        copied += Weight.of(sentence);
      }
    }
    boolean needsRest =
        isValue || given.stream().anyMatch(call -> Formats.split(format, call.items()) == null);
    boolean isCheap = copied <= (needsRest ? COPIED : 2 * COPIED);
    if (!isCheap && (copied > COPIED_IN_LOOP || !loopsWithin(function, format))) {
      return Optional.empty();
    }
    return Optional.of(
        new Parts(
            function.name(),
            function
                .withName(function.name().derive("apart"))
                .withSignature(new Signature(format, old.output(), old.mayFail()))
                .withSentences(apart),
            function.withName(function.name().derive("rest")).withSentences(rest),
            isCheap ? 0 : copied));
  }

  /** Whether a function calls itself last, and always with an argument that fits a format. */
  private boolean loopsWithin(Definition function, List<Item> format) {
    List<LastCall> rounds =
        LastCall.in(function).stream()
            .filter(last -> last.callee().equals(function.name()))
            .toList();
    return !rounds.isEmpty()
        && rounds.stream()
            .map(last -> shapes.get(last.call()))
            .allMatch(
                shape -> shape != null && Formats.split(format, withShortNumbers(shape)) != null);
  }

  /** Sentences that send an argument to the part that it fits. */
  private static List<Sentence> dispatch(Parts parts, Position at) {
    List<Item> fitting = Formats.toPattern(parts.apart().signature().input());
    List<Item> other = Signature.anyExpression();
    return List.of(
        passing(fitting, new Item.Call(parts.apart().name(), fitting, at)),
        passing(other, new Item.Call(parts.rest().name(), other, at)));
  }

  private static Sentence passing(List<Item> pattern, Item call) {
    Path result = new Path.Result(List.of(call), Position.NONE);
    return new Sentence(pattern, new Path.RightSide(result), Position.NONE);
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

  /** Sends the calls in one function straight to the parts. */
  private final class Redirection extends Rewriter {
    private final Name caller;

    Redirection(Name caller) {
      this.caller = caller;
    }

    @Override
    public Definition definition(Definition function) {
      return References.of(function).callsAny(parts.keySet())
          ? super.definition(function)
          : function;
    }

    @Override
    public Item item(Item item) {
      Parts split = item instanceof Item.Call old ? parts.get(old.function()) : null;
      List<Item> shape = shapes.get(item);
      if (split == null || shape == null) {
        return super.item(item);
      }
      Item.Call call = (Item.Call) item;
      List<Item> format = split.apart().signature().input();
      if (Formats.split(format, shape) != null) {
        return new Item.Call(split.apart().name(), items(call.argument()), call.position());
      }
      if (StaticMatch.of(shape, Formats.toPattern(format), variable -> true) == StaticMatch.NEVER) {
        return new Item.Call(split.rest().name(), items(call.argument()), call.position());
      }
      List<Item> hoped = withShortNumbers(shape);
      if (!hoped.equals(shape)) {
        return withNumbersTested(call, split);
      }
      boolean isCheap = shape.size() == 1 || !Formats.isGeneral(split.rest().signature().input());
      return isCheap && !isRecursive(caller, call)
          ? super.item(item)
          : tested(items(call.argument()), dispatch(split, call.position()), call);
    }

    /** A number that turns out negative or long takes the general way. */
    private Item withNumbersTested(Item.Call call, Parts split) {
      List<Item> values = new ArrayList<>();
      List<Variable> narrow = new ArrayList<>();
      List<Item> argument = named(call.argument(), false, values, narrow);
      Map<Variable, Variable> wide = new LinkedHashMap<>();
      narrow.forEach(variable -> wide.put(variable, Variable.anonymous(Variable.Type.E)));
      List<Item> general =
          Items.substitute(argument, part -> List.of(wide.getOrDefault(part, part)));
      return tested(
          values,
          List.of(
              passing(enclosed(narrow), tested(argument, dispatch(split, call.position()), call)),
              passing(
                  enclosed(wide.values()),
                  new Item.Call(call.function(), general, call.position()))),
          call);
    }

    /** The items with a new variable for each number, call and block, whose value is noted. */
    private List<Item> named(
        List<Item> items, boolean areEnclosed, List<Item> values, List<Variable> variables) {
      List<Item> named = new ArrayList<>();
      for (Item item : items) {
        List<Item> content = Items.content(item);
        boolean shifts = numbers.contains(item) && !(areEnclosed && isAlone(items));
        if (content != null) {
          named.add(Items.withContent(item, named(content, true, values, variables)));
        } else if (Items.isPassive(item) && !shifts) {
          named.add(item);
        } else {
          values.add(new Item.Brackets(List.of(item(item))));
          variables.add(Variable.anonymous(shifts ? Variable.Type.T : Variable.Type.E));
          named.add(variables.get(variables.size() - 1));
        }
      }
      return named;
    }

    private static List<Item> enclosed(Collection<Variable> variables) {
      return variables.stream()
          .<Item>map(variable -> new Item.Brackets(List.of(variable)))
          .toList();
    }

    private static Item tested(List<Item> value, List<Sentence> sentences, Item.Call call) {
      return new Item.Block(new Path.Choice(new Path.Result(value, call.position()), sentences));
    }
  }
}
