package refal.compiler.analysis;

import java.util.List;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Path;
import refal.compiler.core.Sentence;
import refal.compiler.core.Variable;
import refal.compiler.core.Walker;

/** Estimates the code of a tree, in units of roughly one command. */
public final class Weight extends Walker {
  /** A longer constant is one object, whatever its length. */
  private static final int CONSTANT_RUN = 4;

  private int total;

  /** How many of the items so far are neither symbols nor brackets. */
  private int computed;

  private int spelt;

  private Weight() {}

  public static int of(Path path) {
    Weight weight = new Weight();
    weight.path(path);
    return weight.total;
  }

  public static int of(Definition function) {
    return function.fact(Weight.class, Weight::in).total;
  }

  /** How many items a function has, with each of its constants spelt out. */
  public static int itemsIn(Definition function) {
    return function.fact(Weight.class, Weight::in).spelt;
  }

  private static Weight in(List<Sentence> sentences) {
    Weight weight = new Weight();
    weight.sentences(sentences);
    return weight;
  }

  public static int of(Sentence sentence) {
    return of(sentence.pattern()) + of(sentence.rest());
  }

  public static int of(List<Item> items) {
    Weight weight = new Weight();
    weight.items(items);
    return weight.total;
  }

  @Override
  public void path(Path path) {
    total++;
    super.path(path);
  }

  @Override
  public void items(List<Item> items) {
    int run = 0;
    for (Item item : items) {
      int totalBefore = total;
      int computedBefore = computed;
      item(item);
      run = computed == computedBefore ? run + 1 : 0;
      if (run > 0) {
        total = totalBefore + (run <= CONSTANT_RUN ? 1 : 0);
      }
    }
  }

  @Override
  public void item(Item item) {
    total++;
    spelt++;
    if (item instanceof Item.Literal) {
      return;
    }
    if (item instanceof Variable
        || (Items.content(item) == null && !(item instanceof Item.Symbol))) {
      computed++;
    }
    super.item(item);
  }
}
