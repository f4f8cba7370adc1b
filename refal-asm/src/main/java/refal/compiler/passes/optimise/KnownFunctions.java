package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Callee;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Program;
import refal.compiler.core.Variable;
import refal.compiler.core.Walker;
import refal.runtime.Char;
import refal.runtime.Word;

/**
 * Recognises the terms that stand for a known function: a pointer, a closure, a name that some
 * {@code Mu} knows, and brackets that hold such a term and the start of its argument.
 */
final class KnownFunctions {
  /** Bounds on what counts as known, so that a function which wraps its own has few copies. */
  private static final int DEEPEST = 3;

  private static final int MOST_BOUND_TERMS = 6;

  /** More would be joined to the argument at each call, which costs more than the closure. */
  private static final int MOST_CAPTURED = 28;

  /** The functions that each name stands for, in one module or another. */
  private final Map<String, Set<Name>> names = new HashMap<>();

  KnownFunctions(Program program) {
    Set<Item.Table> tables = new HashSet<>();
    Walker finder =
        new Walker() {
          @Override
          public void item(Item item) {
            if (item instanceof Item.Table table && tables.add(table)) {
              table
                  .functions()
                  .forEach(
                      (text, function) ->
                          names.computeIfAbsent(text, unused -> new HashSet<>()).add(function));
            }
            super.item(item);
          }
        };
    program.definitions().forEach(function -> finder.sentences(function.sentences()));
  }

  static boolean isLookup(Callee function) {
    return isBuiltIn(function, "MuLookup");
  }

  private static boolean isBuiltIn(Callee function, String name) {
    return function instanceof NativeFunction builtIn
        && builtIn.general().origin() == NativeFunction.Origin.RUNTIME
        && function.name().local().equals(name);
  }

  /** The value of a call that finds or checks a function, or null unless that is known. */
  static @Nullable List<Item> evaluate(Callee function, List<Item> argument) {
    if (isBuiltIn(function, "CheckFunction")) {
      return argument.size() == 1 && isValue(argument.get(0)) ? List.of() : null;
    }
    if (!isLookup(function)
        || argument.size() != 2
        || !(argument.get(0) instanceof Item.Table table)) {
      return null;
    }
    Item wanted = argument.get(1);
    String text = nameIn(wanted);
    Name found = text == null ? null : table.functions().get(text);
    if (found != null) {
      return List.of(new Item.FunctionRef(found));
    }
    return isValue(wanted) ? List.of(wanted) : null;
  }

  private static boolean isValue(Item item) {
    return item instanceof Item.FunctionRef || item instanceof Item.Closure;
  }

  /** The text of a word, or of characters in brackets if it is the same in every encoding. */
  private static @Nullable String nameIn(Item item) {
    if (!(item instanceof Item.Brackets brackets)) {
      return item instanceof Item.Literal literal && literal.value() instanceof Word word
          ? word.text()
          : null;
    }
    StringBuilder text = new StringBuilder();
    for (Item letter : brackets.content()) {
      if (!(letter instanceof Item.Literal literal && literal.value() instanceof Char c)
          || c.code() > 127) {
        return null;
      }
      text.appendCodePoint(c.code());
    }
    return text.toString();
  }

  /** What to call the function that a term stands for, or null if that is not known. */
  @Nullable String label(Item term) {
    return label(term, 0);
  }

  private @Nullable String label(Item term, int depth) {
    String name = nameIn(term);
    if (name != null) {
      return names.containsKey(name) ? name : null;
    } else if (term instanceof Item.FunctionRef pointer) {
      return pointer.function().local();
    } else if (term instanceof Item.Closure closure) {
      return closure.captured().size() <= MOST_CAPTURED ? closure.function().local() : null;
    }
    return term instanceof Item.Brackets brackets && depth < DEEPEST
        ? label(brackets.content().get(0), depth + 1)
        : null;
  }

  /** The functions that a pointer or a name may stand for. */
  Set<Name> meanings(Item term) {
    String name = nameIn(term);
    if (name != null) {
      return names.getOrDefault(name, Set.of());
    }
    return term instanceof Item.FunctionRef pointer ? Set.of(pointer.function()) : Set.of();
  }

  /** That of the first known function among items, or among the terms of their brackets. */
  @Nullable String firstLabel(List<Item> items) {
    return items.stream()
        .flatMap(item -> Stream.concat(Stream.of(item), Items.operands(item).stream()))
        .map(this::label)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Passive items with holes for all but their known functions. */
  List<Item> templates(List<Item> items, Template holes) {
    return items.stream()
        .map(
            item ->
                label(item) == null
                    ? holes.hole(typeOf(item), List.of(item))
                    : template(item, holes))
        .toList();
  }

  private static Variable.Type typeOf(Item passive) {
    return passive instanceof Variable variable
        ? variable.type()
        : Items.isSymbol(passive) ? Variable.Type.S : Variable.Type.T;
  }

  /** A term with a hole for each part of it that is no known function. */
  Item template(Item term, Template holes) {
    return template(term, holes, 0);
  }

  private Item template(Item term, Template holes, int depth) {
    if (label(term, depth) == null) {
      return holes.hole(Variable.Type.T, List.of(term));
    }
    if (term instanceof Item.Closure closure) {
      return new Item.Closure(
          closure.function(),
          closure.captured().stream().map(part -> holes.hole(part.type(), List.of(part))).toList());
    }
    if (!(term instanceof Item.Brackets brackets) || nameIn(term) != null) {
      return term;
    }
    List<Item> content = brackets.content();
    List<Item> parts = new ArrayList<>();
    while (parts.size() <= MOST_BOUND_TERMS && FunctionPlaces.index(content, parts.size()) >= 0) {
      parts.add(template(content.get(parts.size()), holes, depth + 1));
    }
    if (parts.size() < content.size()) {
      parts.add(holes.hole(Variable.Type.E, content.subList(parts.size(), content.size())));
    }
    return new Item.Brackets(parts);
  }

  /** The holes of one template, from left to right, and what a call has in each. */
  static final class Template {
    final List<Variable> holes = new ArrayList<>();
    final List<List<Item>> values = new ArrayList<>();

    Variable hole(Variable.Type type, List<Item> value) {
      holes.add(Variable.anonymous(type));
      values.add(value);
      return holes.get(holes.size() - 1);
    }
  }
}
