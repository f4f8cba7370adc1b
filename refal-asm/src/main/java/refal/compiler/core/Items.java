package refal.compiler.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Questions about sequences of items. */
public final class Items {
  private static final int LONGEST_COPIED = 256;

  private Items() {}

  /** Whether an item that is not a call or a block stands for exactly one term. */
  public static boolean isTerm(Item item) {
    return !(item instanceof Variable variable) || variable.type().isTerm();
  }

  /** Whether any item is known to stand for exactly one term. */
  public static boolean isOneTerm(Item item) {
    return isTerm(item) && !isActive(item);
  }

  private static boolean isActive(Item item) {
    return item instanceof Item.Call || item instanceof Item.Apply || item instanceof Item.Block;
  }

  /** Whether an item is known to stand for one symbol. */
  public static boolean isSymbol(Item item) {
    return item instanceof Item.Symbol || item instanceof Item.Closure || is(item, Variable.Type.S);
  }

  public static boolean is(Item item, Variable.Type type) {
    return item instanceof Variable variable && variable.type() == type;
  }

  /** What is inside brackets of either kind, or null for any other item. */
  public static @Nullable List<Item> content(Item item) {
    if (item instanceof Item.Brackets brackets) {
      return brackets.content();
    }
    return item instanceof Item.Tagged tagged ? tagged.content() : null;
  }

  /** The same kind of brackets around other items. */
  public static Item withContent(Item brackets, List<Item> content) {
    return brackets instanceof Item.Tagged tagged
        ? new Item.Tagged(tagged.tag(), content)
        : new Item.Brackets(content);
  }

  /** What is inside brackets or a call. Any other item has no operands. */
  public static List<Item> operands(Item item) {
    if (item instanceof Item.Call call) {
      return call.argument();
    }
    return item instanceof Item.Apply apply
        ? apply.content()
        : Objects.requireNonNullElse(content(item), List.of());
  }

  public static Item withOperands(Item item, List<Item> operands) {
    if (item instanceof Item.Call call) {
      return new Item.Call(call.function(), operands, call.position());
    } else if (item instanceof Item.Apply apply) {
      return new Item.Apply(operands, apply.position());
    }
    return content(item) == null ? item : withContent(item, operands);
  }

  /** A variable's value as one term: that of a sequence goes in brackets. */
  public static Item asTerm(Variable variable, List<Item> value) {
    return variable.type().isTerm() ? value.get(0) : new Item.Brackets(value);
  }

  /** One term for each variable: a hard expression, or a result that fits it. */
  public static List<Item> asTerms(List<Variable> variables) {
    return variables.stream().map(variable -> asTerm(variable, List.of(variable))).toList();
  }

  /** Whether two items are brackets of one kind, with the same tag if they have one. */
  public static boolean areAlikeBrackets(Item a, Item b) {
    return a instanceof Item.Tagged x
        ? b instanceof Item.Tagged y && x.tag().equals(y.tag())
        : a instanceof Item.Brackets && b instanceof Item.Brackets;
  }

  public static boolean isConstant(Item item) {
    List<Item> content = content(item);
    return content == null ? item instanceof Item.Symbol : areConstant(content);
  }

  public static boolean areConstant(List<Item> items) {
    for (Item item : items) {
      if (!isConstant(item)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a value is too long to spell in several places: calls could double it without end. */
  public static boolean areTooLongToCopy(List<Item> items) {
    return size(items) > LONGEST_COPIED;
  }

  /** Whether evaluating the item runs no code: it holds no call and no block. */
  public static boolean isPassive(Item item) {
    List<Item> content = content(item);
    if (content != null) {
      return arePassive(content);
    }
    return !isActive(item);
  }

  public static boolean arePassive(List<Item> items) {
    for (Item item : items) {
      if (!isPassive(item)) {
        return false;
      }
    }
    return true;
  }

  /** How many items there are, with those inside brackets and calls. */
  public static int size(List<Item> items) {
    int size = items.size();
    for (Item item : items) {
      size += size(operands(item));
    }
    return size;
  }

  /** Whether a pattern has no open variable, so that its parts may be matched in any order. */
  public static boolean isHard(List<Item> pattern) {
    int elastic = 0;
    for (Item item : pattern) {
      List<Item> content = content(item);
      elastic += isTerm(item) ? 0 : 1;
      if (elastic > 1 || (content != null && !isHard(content))) {
        return false;
      }
    }
    return true;
  }

  /** The variables of a pattern or a format, from left to right, with repeats. */
  public static List<Variable> variables(List<Item> items) {
    List<Variable> found = new ArrayList<>();
    addVariables(items, found);
    return found;
  }

  private static void addVariables(List<Item> items, List<Variable> found) {
    for (Item item : items) {
      List<Item> content = content(item);
      if (content != null) {
        addVariables(content, found);
      } else if (item instanceof Variable variable) {
        found.add(variable);
      }
    }
  }

  /** A pattern or a format with each variable replaced, from left to right. */
  public static List<Item> mapVariables(List<Item> items, UnaryOperator<Variable> replacement) {
    List<Item> mapped = new ArrayList<>(items.size());
    for (Item item : items) {
      List<Item> content = content(item);
      if (content != null) {
        mapped.add(withContent(item, mapVariables(content, replacement)));
      } else {
        mapped.add(item instanceof Variable variable ? replacement.apply(variable) : item);
      }
    }
    return mapped;
  }

  /**
   * Passive items with each variable replaced. One that a closure captures must stay a variable.
   */
  public static List<Item> substitute(List<Item> items, Function<Variable, List<Item>> values) {
    List<Item> replaced = new ArrayList<>(items.size());
    for (Item item : items) {
      List<Item> content = content(item);
      if (content != null) {
        replaced.add(withContent(item, substitute(content, values)));
      } else if (item instanceof Variable variable) {
        replaced.addAll(values.apply(variable));
      } else if (item instanceof Item.Closure closure) {
        List<Variable> captured =
            closure.captured().stream().map(old -> (Variable) values.apply(old).get(0)).toList();
        replaced.add(new Item.Closure(closure.function(), captured));
      } else {
        replaced.add(item);
      }
    }
    return replaced;
  }

  public static List<Item> concat(List<? extends Item> left, List<? extends Item> right) {
    List<Item> all = new ArrayList<>(left.size() + right.size());
    all.addAll(left);
    all.addAll(right);
    return all;
  }
}
