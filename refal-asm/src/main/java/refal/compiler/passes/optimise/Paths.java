package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Path;
import refal.compiler.core.Variable;
import refal.compiler.core.Walker;

/** Small questions about paths, and small changes to them. */
final class Paths {
  private Paths() {}

  /**
   * A path that has no alternatives around it, without the wrappers that only serve to cut them.
   */
  static Path bare(Path path) {
    if (path instanceof Path.RightSide side) {
      return bare(side.rest());
    }
    return path instanceof Path.Result result
            && result.items().size() == 1
            && result.items().get(0) instanceof Item.Block block
        ? bare(block.source())
        : path;
  }

  /** The value of a source, as a part of a result. */
  static List<Item> asItems(Path source) {
    Path bare = bare(source);
    return bare instanceof Path.Result result ? result.items() : List.of(new Item.Block(bare));
  }

  /** Whether a path reads a variable before it makes any call or choice. */
  static boolean readsFirst(Path path, Variable variable) {
    if (path instanceof Path.RightSide side) {
      return readsFirst(side.rest(), variable);
    } else if (path instanceof Path.Choice choice) {
      return readsFirst(choice.source(), variable);
    }
    return path instanceof Path.Result result && readsFirst(result.items(), variable);
  }

  private static boolean readsFirst(List<Item> items, Variable variable) {
    for (Item item : items) {
      if (item.equals(variable) || readsFirst(Items.operands(item), variable)) {
        return true;
      }
      if (!Items.isPassive(item)) {
        return false;
      }
    }
    return false;
  }

  /**
   * Whether code put in place of a source's results runs as it would after the source. It would not
   * inside a trap, nor in an inner block, whose failure opens the alternatives around it again.
   */
  static boolean canContinue(Path source) {
    return !contains(
        source,
        path ->
            path instanceof Path.Trap
                || (path instanceof Path.Result && !(bare(path) instanceof Path.Result)));
  }

  /** Whether some of these results make new brackets at their top level. */
  static boolean buildBrackets(List<Path.Result> results) {
    return results.stream()
        .flatMap(result -> result.items().stream())
        .anyMatch(item -> item instanceof Item.Brackets && !Items.isConstant(item));
  }

  static boolean contains(Path whole, Predicate<Path> test) {
    boolean[] found = {false};
    new Walker() {
      @Override
      public void path(Path path) {
        found[0] |= test.test(path);
        super.path(path);
      }
    }.path(whole);
    return found[0];
  }

  /** The variables in a path's results and patterns, in order. */
  static Set<Variable> mentioned(Path path) {
    Set<Variable> found = new LinkedHashSet<>();
    new Walker() {
      @Override
      public void item(Item item) {
        if (item instanceof Variable variable) {
          found.add(variable);
        }
        super.item(item);
      }
    }.path(path);
    return found;
  }

  /** Items with one of them, at any depth of brackets and calls, replaced. */
  @SuppressWarnings("ReferenceEquality")
  static List<Item> filled(List<Item> items, Item hole, List<Item> value) {
    List<Item> filled = new ArrayList<>();
    for (Item item : items) {
      if (item == hole) {
        filled.addAll(value);
      } else {
        filled.add(Items.withOperands(item, filled(Items.operands(item), hole, value)));
      }
    }
    return filled;
  }

  /** The call or block that runs first, or null if there is none. */
  static @Nullable Item firstActive(List<Item> items) {
    for (Item item : items) {
      if (!Items.isPassive(item)) {
        Item inner = firstActive(Items.operands(item));
        return inner == null ? item : inner;
      }
    }
    return null;
  }
}
