package refal.compiler.split;

import java.util.List;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Path;
import refal.compiler.core.Sentence;
import refal.compiler.core.Walker;

/** Estimates the code of a tree, in units of roughly one command. */
final class Weight extends Walker {
  /** A longer constant is one object, whatever its length. */
  private static final int CONSTANT_RUN = 4;

  private int total;

  private Weight() {}

  static int of(Path path) {
    Weight weight = new Weight();
    weight.path(path);
    return weight.total;
  }

  static int of(Sentence sentence) {
    return of(sentence.pattern()) + of(sentence.rest());
  }

  static int of(List<Item> items) {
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
      run = Items.isConstant(item) ? run + 1 : 0;
      if (run == 0) {
        item(item);
      } else if (run <= CONSTANT_RUN) {
        total++;
      }
    }
  }

  @Override
  public void item(Item item) {
    total++;
    super.item(item);
  }
}
