package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Variable;
import refal.runtime.Chain;

/**
 * Has a {@link Chain} make the brackets that a {@link HeapRecursion} puts around its own value.
 *
 * <pre>
 * (t.X e.Value)    becomes    (&lt;Link2 s.P (t.X) (e.Value)&gt;)
 * </pre>
 */
final class Links {
  private final HeapRecursion heap;

  /** What the call had before it waited. Any other variable may hold its value. */
  private final List<Variable> saved;

  Links(HeapRecursion heap, List<Variable> saved) {
    this.heap = heap;
    this.saved = saved;
  }

  /** Leaves alone the brackets that a format passes in pieces. */
  List<Item> inValue(List<Item> items, List<Item> format) {
    List<List<Item>> parts = Formats.split(format, items);
    if (parts == null) {
      return items;
    }
    Iterator<List<Item>> next = parts.iterator();
    return Items.substitute(format, variable -> linked(next.next()));
  }

  private List<Item> linked(List<Item> items) {
    List<Item> terms = new ArrayList<>();
    for (Item item : items) {
      List<Item> content = Items.content(item);
      terms.add(content == null ? item : Items.withContent(item, linked(content)));
    }
    if (items.size() < 2
        || items.size() > Chain.WIDEST
        || !items.stream().allMatch(heap::isNearlyOneTerm)
        || !holdsValue(items)) {
      return terms;
    }
    terms.replaceAll(term -> new Item.Brackets(List.of(term)));
    return List.of(heap.support("Link" + terms.size(), terms));
  }

  private boolean holdsValue(List<Item> items) {
    for (Item item : items) {
      List<Item> content = Items.content(item);
      if (content != null
          ? holdsValue(content)
          : item instanceof Variable variable
              && !Items.isSymbol(item)
              && !saved.contains(variable)) {
        return true;
      }
    }
    return false;
  }
}
