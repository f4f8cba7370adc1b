package refal.compiler.passes.split;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.Path;
import refal.compiler.core.Rewriter;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;
import refal.compiler.natives.BuiltIns;
import refal.runtime.Int;

/**
 * Hands a part that needs many variables one expression of them. A part reads only the variables
 * that it uses, and adds only its own for the next, so the code of each stays small however many
 * pass through it.
 */
final class Environments {
  /** For each such part, the variables that it or its own parts use. */
  private final Map<Name, Set<Variable>> needs = new HashMap<>();

  private final Map<Name, Set<Variable>> uses = new HashMap<>();

  /** For each, the index of every variable in the expression that it gets. */
  private final Map<Name, Map<Variable, Integer>> layouts = new HashMap<>();

  /** Notes a part of one sentence, whose pattern is a {@code t}. Its call passes nothing yet. */
  void add(Name part, Set<Variable> needed, Set<Variable> used) {
    needs.put(part, needed);
    uses.put(part, used);
  }

  /** The variables that a call has yet to pass. */
  Set<Variable> neededBy(Item.Call call) {
    return needs.getOrDefault(call.function(), Set.of());
  }

  /** A function that passes and reads its environments. Its caller must have come before it. */
  Definition complete(Definition function) {
    Map<Variable, Integer> layout = layouts.remove(function.name());
    if (layout == null) {
      return needs.isEmpty() ? function : new Calls(List.of(), Map.of()).definition(function);
    }
    Sentence sentence = function.sentences().get(0);
    List<Item> environment = Signature.anyExpression();
    List<Variable> used = List.copyOf(Objects.requireNonNull(uses.get(function.name())));
    List<Item> reads = new ArrayList<>();
    for (Variable variable : used) {
      reads.add(read(variable, Objects.requireNonNull(layout.get(variable)), environment));
    }
    Path rest = new Calls(environment, layout).path(sentence.rest());
    Sentence bound = new Sentence(Items.asTerms(used), rest, Position.NONE);
    Path body = new Path.Choice(new Path.Result(reads, Position.NONE), List.of(bound));
    return function.withSentences(
        List.of(new Sentence(List.of(new Item.Brackets(environment)), body, sentence.position())));
  }

  private static Item read(Variable variable, int index, List<Item> environment) {
    String reader =
        switch (variable.type()) {
          case S -> "SymbolAt";
          case T -> "TermAt";
          default -> "BracketsAt";
        };
    List<Item> argument = List.of(new Item.Literal(Int.of(index)), new Item.Brackets(environment));
    return new Item.Call(new Name(BuiltIns.SYSTEM, reader), argument, Position.NONE);
  }

  /** Gives each call the caller's environment, and after it what that lacks. */
  private final class Calls extends Rewriter {
    private final List<Item> environment;
    private final Map<Variable, Integer> layout;

    Calls(List<Item> environment, Map<Variable, Integer> layout) {
      this.environment = environment;
      this.layout = layout;
    }

    @Override
    public Item item(Item item) {
      if (!(item instanceof Item.Call call) || neededBy(call).isEmpty()) {
        return super.item(item);
      }
      Map<Variable, Integer> extended = new HashMap<>(layout);
      List<Variable> added = new ArrayList<>();
      for (Variable variable : neededBy(call)) {
        if (extended.putIfAbsent(variable, extended.size()) == null) {
          added.add(variable);
        }
      }
      layouts.put(call.function(), extended);
      Item argument = new Item.Brackets(Items.concat(environment, Items.asTerms(added)));
      return new Item.Call(call.function(), List.of(argument), call.position());
    }
  }
}
