package refal.compiler.passes.split;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import refal.compiler.analysis.Results;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.Path;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;
import refal.compiler.core.Walker;
import refal.compiler.diag.Position;
import refal.runtime.Int;

/** Moves paths out of a function into functions of their own. */
final class Outliner {
  private static final Item VALUE = Item.word("Value");

  private final Definition original;
  private final int mostParameters;
  private final List<Definition> parts = new ArrayList<>();
  private final Environments environments = new Environments();

  Outliner(Definition original, int mostParameters) {
    this.original = original;
    this.mostParameters = mostParameters;
  }

  /** What is left of the function, and then its parts. */
  List<Definition> finish(Definition left) {
    List<Definition> all = new ArrayList<>(List.of(environments.complete(left)));
    // A part is made before the one that calls it.
    for (int i = parts.size() - 1; i >= 0; i--) {
      parts.set(i, environments.complete(parts.get(i)));
    }
    all.addAll(parts);
    return all;
  }

  /**
   * A call that gives the value of a path, and fails plainly if the path fails in any way.
   *
   * @param scope the variables that have values
   * @param fences how many fences the path's cuts may refer to
   */
  Item call(Path path, Set<Variable> scope, int fences, List<Item> output) {
    Set<Variable> used = new LinkedHashSet<>();
    Set<Variable> free = new LinkedHashSet<>();
    Position[] first = {Position.NONE};
    new Walker() {
      @Override
      public void path(Path inner) {
        if (first[0].line() == 0 && inner instanceof Path.Result result) {
          first[0] = result.position();
        }
        super.path(inner);
      }

      @Override
      public void item(Item item) {
        if (item instanceof Variable variable && scope.contains(variable)) {
          used.add(variable);
          free.add(variable);
        } else if (item instanceof Item.Call call) {
          environments.neededBy(call).stream().filter(scope::contains).forEach(free::add);
        }
        super.item(item);
      }
    }.path(path);
    Name name = original.name().derive("part" + (parts.size() + 1));
    boolean takesEnvironment = free.size() > mostParameters;
    if (takesEnvironment) {
      environments.add(name, free, used);
    }
    List<Item> argument =
        takesEnvironment
            ? List.of(Variable.anonymous(Variable.Type.T))
            : Items.asTerms(List.copyOf(free));
    Path body = path;
    for (int i = 0; i < fences; i++) {
      body = new Path.Fence(body);
    }
    Position position =
        first[0].file().equals(original.position().file()) ? first[0] : original.position();
    parts.add(
        new Definition(
            name,
            new Signature(
                Items.mapVariables(argument, old -> Variable.anonymous(old.type())), output, true),
            List.of(),
            List.of(new Sentence(argument, body, position)),
            original.traits(),
            original.syntax(),
            position));
    // The part's own frame tells the line, so the call has none.
    return new Item.Call(name, takesEnvironment ? List.of() : argument, Position.NONE);
  }

  /**
   * A path that does what the given one does, even where the strength of a failure matters. The
   * function gives its value after a tag, or the strength as a number.
   */
  Path keepingStrength(Path path, Set<Variable> scope, int fences) {
    Path body =
        Results.replace(
            path,
            result ->
                new Path.Result(Items.concat(List.of(VALUE), result.items()), result.position()));
    List<Sentence> outcomes = new ArrayList<>();
    Path failure = new Path.Fail();
    for (int strength = 0; strength <= fences; strength++) {
      Path tried = strength == 0 ? body : new Path.Fence(body);
      body = new Path.Alternatives(List.of(tried, new Path.RightSide(result(number(strength)))));
      outcomes.add(new Sentence(List.of(number(strength)), failure, Position.NONE));
      failure = new Path.Cut(failure);
    }
    Item strongest = number(fences + 1);
    outcomes.add(
        new Sentence(List.of(strongest), new Path.RightSide(new Path.Fail()), Position.NONE));
    Item value = Variable.anonymous(Variable.Type.E);
    outcomes.add(new Sentence(List.of(VALUE, value), result(value), Position.NONE));
    Item call = call(body, scope, 0, Signature.anyExpression());
    return new Path.Choice(
        new Path.Alternatives(List.of(result(call), result(strongest))), outcomes);
  }

  static Path result(Item item) {
    return new Path.Result(List.of(item), Position.NONE);
  }

  private static Item number(int value) {
    return new Item.Literal(Int.of(value));
  }
}
