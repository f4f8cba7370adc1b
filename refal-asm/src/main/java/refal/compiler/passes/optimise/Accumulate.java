package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import refal.compiler.analysis.Graphs;
import refal.compiler.analysis.LastCall;
import refal.compiler.analysis.Occurrences;
import refal.compiler.analysis.Results;
import refal.compiler.analysis.ShapeFinder;
import refal.compiler.core.Cores;
import refal.compiler.core.Definition;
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
 * Turns recursion under concatenation into tail calls. The functions of a cycle take what stands to
 * the left and to the right of their value as two more parameters, and add to those as they go.
 */
public final class Accumulate {
  /** Functions that call each other last, and the sides on which any of them adds something. */
  private record Cycle(Set<Name> members, boolean left, boolean right) {
    /** The first items of an argument or a pattern. */
    List<Item> lead(List<Item> leftValue, List<Item> rightValue, List<Item> rest) {
      List<Item> items = new ArrayList<>();
      if (left) {
        items.add(new Item.Brackets(leftValue));
      }
      if (right) {
        items.add(new Item.Brackets(rightValue));
      }
      items.addAll(rest);
      return items;
    }
  }

  private static final String LEFT = "Left";
  private static final String RIGHT = "Right";

  private final Program program;
  private final Map<Name, Cycle> cycles = new HashMap<>();

  /** The functions to which a tail call may come back by way of an indirect one. */
  private final Set<Name> indirectCycle = new HashSet<>();

  private Accumulate(Program program) {
    this.program = program;
  }

  public static Program run(Program program) {
    Accumulate pass = new Accumulate(program);
    pass.findCycles();
    if (pass.cycles.isEmpty()) {
      return program;
    }
    List<Definition> changed =
        program.map(pass::replacements).stream().flatMap(List::stream).toList();
    Set<Name> leftLoops =
        pass.cycles.entrySet().stream()
            .filter(member -> member.getValue().left())
            .map(member -> loopName(member.getKey()))
            .collect(Collectors.toSet());
    return Relay.run(
        Wrappers.redirect(program.with(changed), pass.cycles.keySet(), pass::entering), leftLoops);
  }

  /** Whether a variable is the parameter that holds what stands to the left. */
  static boolean isLeft(Variable variable) {
    return variable.isHidden() && variable.index().endsWith(LEFT);
  }

  private List<Definition> replacements(Definition function) {
    Name name = function.name();
    Cycle cycle = cycles.get(name);
    return cycle == null
        ? List.of()
        : List.of(Wrappers.forward(name, function.signature(), name), loop(function, cycle));
  }

  private void findCycles() {
    Map<Name, Set<Name>> edges = LastCall.graph(program);
    for (List<Name> component : Graphs.components(edges)) {
      if (component.contains(LastCall.INDIRECT)) {
        indirectCycle.addAll(component);
      }
    }
    edges.keySet().removeIf(name -> !canAccumulate(name));
    List<List<Name>> loops =
        Graphs.components(edges).stream().filter(names -> Graphs.isCyclic(names, edges)).toList();
    for (Cycle cycle : Cores.map(loops, names -> cycleOf(new LinkedHashSet<>(names)))) {
      if (cycle.left() || cycle.right()) {
        cycle.members().forEach(name -> cycles.put(name, cycle));
      }
    }
  }

  private boolean canAccumulate(Name name) {
    return program.functions().get(name) instanceof Definition function
        && function.captured().isEmpty()
        && function.signature().output().size() == 1
        && function.signature().output().get(0) instanceof Variable variable
        && variable.type().isSequence();
  }

  private Cycle cycleOf(Set<Name> members) {
    boolean left = false;
    boolean right = false;
    for (Name name : members) {
      Definition function = (Definition) program.function(name);
      ShapeFinder shapes = new FunctionShapes(program, Occurrences.in(function));
      for (LastCall call : LastCall.in(function)) {
        if (members.contains(call.callee())) {
          List<Item> before = shapes.ofItems(call.before());
          left |= before == null || !before.isEmpty();
          right |= !call.after().isEmpty();
        }
      }
    }
    return new Cycle(members, left, right);
  }

  private static Name loopName(Name function) {
    return function.derive("loop");
  }

  private static List<Item> accumulator(boolean used, String side) {
    return used ? List.of(Variable.hidden(Variable.Type.E, side)) : List.of();
  }

  private Definition loop(Definition function, Cycle cycle) {
    List<Sentence> sentences = new ArrayList<>();
    for (Sentence sentence : function.sentences()) {
      List<Item> left = accumulator(cycle.left(), LEFT);
      List<Item> right = accumulator(cycle.right(), RIGHT);
      Path rest = Results.replace(sentence.rest(), result -> extend(result, left, right, cycle));
      List<Item> pattern = cycle.lead(left, right, sentence.pattern());
      sentences.add(new Sentence(pattern, sentence.fromRight(), rest, sentence.position()));
    }
    Signature old = function.signature();
    List<Item> input = cycle.lead(accumulator(true, LEFT), accumulator(true, RIGHT), old.input());
    return new Definition(
        loopName(function.name()),
        new Signature(input, old.output(), old.mayFail()),
        List.of(),
        sentences,
        function.traits(),
        function.syntax(),
        function.position());
  }

  private Path extend(Path.Result result, List<Item> left, List<Item> right, Cycle cycle) {
    Position position = result.position();
    LastCall last = LastCall.of(result);
    if (last != null && cycle.members().contains(last.callee())) {
      Item.Call call = (Item.Call) last.call();
      List<Item> argument =
          cycle.lead(
              Items.concat(left, last.before()),
              Items.concat(last.after(), right),
              call.argument());
      Item next = new Item.Call(loopName(call.function()), argument, call.position());
      return new Path.Result(
          Items.concat(cycle.left() ? List.of() : last.before(), List.of(next)), position);
    }
    Path whole = new Path.Result(Items.concat(Items.concat(left, result.items()), right), position);
    if (last == null || !last.after().isEmpty() || !indirectCycle.contains(last.callee())) {
      return whole;
    }
    // With nothing gathered this was a tail call, and a loop may run through it.
    List<Sentence> cases =
        List.of(
            new Sentence(List.of(), new Path.RightSide(result), position),
            new Sentence(Signature.anyExpression(), whole, position));
    Path choice = new Path.Choice(new Path.Result(Items.concat(left, right), position), cases);
    return new Path.Result(List.of(new Item.Block(choice)), position);
  }

  /** Sends every other call straight to the loop, with nothing gathered yet. */
  private Item.Call entering(Item.Call call) {
    Cycle cycle = Objects.requireNonNull(cycles.get(call.function()));
    return new Item.Call(
        loopName(call.function()),
        cycle.lead(List.of(), List.of(), call.argument()),
        call.position());
  }
}
