package refal.compiler.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fits expressions to formats.
 *
 * <p>Each level of a format has at most one <em>elastic</em> variable, which takes whatever the
 * rest leaves: its {@code e} or {@code v}, or else its last {@code n}. Any other {@code n} takes
 * one item, and leaves it to the callee to regroup its argument if that is not one term.
 */
public final class Formats {
  /**
   * The most terms that an inferred format has at one end. Where a format stops short, each call
   * joins the other terms to a list, which may be long, and the callee takes them off again.
   */
  public static final int LONGEST_END = 40;

  /** The most variables in an inferred format that reaches into brackets. */
  public static final int MOST_VARIABLES = 40;

  /** How far an inferred format reaches into brackets. */
  public static final int DEEPEST = 6;

  private Formats() {}

  /** The index of the elastic variable, or -1 if the level has a fixed length. */
  public static int elastic(List<Item> format) {
    int found = -1;
    for (int i = 0; i < format.size(); i++) {
      if (Items.is(format.get(i), Variable.Type.N)) {
        found = i;
      } else if (!Items.isTerm(format.get(i))) {
        return i;
      }
    }
    return found;
  }

  /**
   * The items that each variable of a format takes, or null unless the items are known to fit. They
   * hold no calls.
   */
  public static @Nullable List<List<Item>> split(List<Item> format, List<Item> items) {
    List<List<Item>> parts = new ArrayList<>();
    return split(format, items, parts) ? parts : null;
  }

  private static boolean split(List<Item> format, List<Item> items, List<List<Item>> parts) {
    int elastic = elastic(format);
    int surplus = items.size() - format.size();
    if (elastic < 0 ? surplus != 0 : surplus < -1) {
      return false;
    }
    for (int i = 0; i < format.size(); i++) {
      if (i == elastic) {
        List<Item> middle = items.subList(i, i + surplus + 1);
        if (Items.is(format.get(i), Variable.Type.V) && !cannotBeEmpty(middle)) {
          return false;
        }
        parts.add(middle);
      } else if (!splitTerm(format.get(i), items.get(i < elastic ? i : i + surplus), parts)) {
        return false;
      }
    }
    return true;
  }

  private static boolean splitTerm(Item format, Item item, List<List<Item>> parts) {
    if (format instanceof Variable variable) {
      parts.add(List.of(item));
      return switch (variable.type()) {
        case S -> Items.isSymbol(item);
        case N -> Items.isTerm(item) || Items.is(item, Variable.Type.N);
        default -> Items.isTerm(item);
      };
    }
    List<Item> inside = Items.content(format);
    if (inside == null) {
      return format.equals(item);
    }
    return Items.areAlikeBrackets(format, item)
        && split(inside, Objects.requireNonNull(Items.content(item)), parts);
  }

  /** The variables {@code n} that keep some items from fitting, if nothing else does. */
  public static List<Variable> takenForTerms(List<Item> format, List<Item> items) {
    if (split(format, items) != null || split(format, withTermsBut(null, items)) == null) {
      return List.of();
    }
    List<Variable> numbers = new ArrayList<>(Items.variables(items));
    numbers.removeIf(
        variable ->
            variable.type() != Variable.Type.N
                || split(format, withTermsBut(variable, items)) != null);
    return numbers;
  }

  private static List<Item> withTermsBut(@Nullable Variable kept, List<Item> items) {
    return Items.mapVariables(
        items,
        variable ->
            variable.type() == Variable.Type.N && !variable.equals(kept)
                ? Variable.anonymous(Variable.Type.T)
                : variable);
  }

  private static boolean cannotBeEmpty(List<Item> items) {
    for (Item item : items) {
      if (Items.isTerm(item) || Items.is(item, Variable.Type.V)) {
        return true;
      }
    }
    return false;
  }

  /** A copy of a format with variables of its own. */
  public static List<Item> fresh(List<Item> format) {
    return Items.mapVariables(format, variable -> new Variable(variable.type(), variable.index()));
  }

  /** A pattern, with variables of its own, that matches the expressions that fit a format. */
  public static List<Item> toPattern(List<Item> format) {
    int elastic = elastic(format);
    List<Item> pattern = new ArrayList<>(format.size());
    for (int i = 0; i < format.size(); i++) {
      Item item = format.get(i);
      List<Item> content = Items.content(item);
      if (content != null) {
        pattern.add(Items.withContent(item, toPattern(content)));
      } else if (item instanceof Variable variable) {
        Variable.Type type = variable.type();
        if (type == Variable.Type.N) {
          type = i == elastic ? Variable.Type.E : Variable.Type.T;
        }
        pattern.add(new Variable(type, variable.index()));
      } else {
        pattern.add(item);
      }
    }
    return pattern;
  }

  /** Whether the results of one format serve unchanged as the results of a wider one. */
  public static boolean passesThrough(List<Item> from, List<Item> to) {
    List<List<Item>> parts = split(to, from);
    List<Variable> sources = Items.variables(from);
    if (parts == null || parts.size() != sources.size()) {
      return false;
    }
    List<Variable> targets = Items.variables(to);
    for (int i = 0; i < sources.size(); i++) {
      if (!parts.get(i).equals(List.of(sources.get(i)))
          || sources.get(i).type().isSequence() != targets.get(i).type().isSequence()) {
        return false;
      }
    }
    return true;
  }

  /** Whether a format is just {@code e}. */
  public static boolean isGeneral(List<Item> format) {
    return format.size() == 1 && Items.is(format.get(0), Variable.Type.E);
  }

  /** Whether two formats differ only in the names of their variables. */
  public static boolean areSame(List<Item> a, List<Item> b) {
    if (a.size() != b.size()) {
      return false;
    }
    for (int i = 0; i < a.size(); i++) {
      Item x = a.get(i);
      Item y = b.get(i);
      List<Item> content = Items.content(x);
      boolean same;
      if (content != null) {
        same =
            Items.areAlikeBrackets(x, y)
                && areSame(content, Objects.requireNonNull(Items.content(y)));
      } else {
        same = x instanceof Variable variable ? Items.is(y, variable.type()) : x.equals(y);
      }
      if (!same) {
        return false;
      }
    }
    return true;
  }
}
