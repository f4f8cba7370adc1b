package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import refal.compiler.analysis.References;
import refal.compiler.analysis.StaticMatch;
import refal.compiler.core.Definition;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.Path;
import refal.compiler.core.Rewriter;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;
import refal.compiler.passes.optimise.RefineFormats.Parts;

/** Sends the calls in one function straight to the parts that {@link RefineFormats} made. */
final class Redirection extends Rewriter {
  private final Name caller;
  private final Map<Name, Parts> parts;
  private final CallShapes calls;

  Redirection(Name caller, Map<Name, Parts> parts, CallShapes calls) {
    this.parts = parts;
    this.calls = calls;
    this.caller = caller;
  }

  @Override
  public Definition definition(Definition function) {
    return References.of(function).callsAny(parts.keySet()) ? super.definition(function) : function;
  }

  @Override
  public Item item(Item item) {
    Parts split = item instanceof Item.Call old ? parts.get(old.function()) : null;
    List<Item> shape = calls.shapeOf(item);
    if (split == null || shape == null) {
      return super.item(item);
    }
    Item.Call call = (Item.Call) item;
    List<Item> format = split.apart().signature().input();
    List<Sentence> others = split.rest().sentences();
    // A call reports an argument that does not fit just as that sentence would.
    if (Formats.split(format, shape) != null || (others.size() == 1 && others.get(0).isNoMatch())) {
      return new Item.Call(split.apart().name(), items(call.argument()), call.position());
    }
    if (StaticMatch.of(shape, Formats.toPattern(format), variable -> true) == StaticMatch.NEVER) {
      return new Item.Call(split.rest().name(), items(call.argument()), call.position());
    }
    List<Item> hoped = CallShapes.withShortNumbers(shape);
    if (!hoped.equals(shape)) {
      return withNumbersTested(call, split);
    }
    boolean isCheap = shape.size() == 1 || !Formats.isGeneral(split.rest().signature().input());
    return isCheap && !calls.isRecursive(caller, call)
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
    List<Item> general = Items.substitute(argument, part -> List.of(wide.getOrDefault(part, part)));
    return tested(
        values,
        List.of(
            passing(enclosed(narrow), tested(argument, dispatch(split, call.position()), call)),
            passing(
                enclosed(wide.values()), new Item.Call(call.function(), general, call.position()))),
        call);
  }

  /** The items with a new variable for each number, call and block, whose value is noted. */
  private List<Item> named(
      List<Item> items, boolean areEnclosed, List<Item> values, List<Variable> variables) {
    List<Item> named = new ArrayList<>();
    for (Item item : items) {
      List<Item> content = Items.content(item);
      boolean shifts = calls.isNumber(item) && !(areEnclosed && CallShapes.isAlone(items));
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
    return variables.stream().<Item>map(variable -> new Item.Brackets(List.of(variable))).toList();
  }

  private static Item tested(List<Item> value, List<Sentence> sentences, Item.Call call) {
    return new Item.Block(new Path.Choice(new Path.Result(value, call.position()), sentences));
  }

  /** Sentences that send an argument to the part that it fits. */
  static List<Sentence> dispatch(Parts parts, Position at) {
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
}
