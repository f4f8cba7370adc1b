package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.Occurrences;
import refal.compiler.core.Definition;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Path;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;

/**
 * Finds an input format that takes apart what the calls of a function would build, even though some
 * patterns or some calls do not fit it.
 */
final class FinerFormat {
  // So many terms at each end are always tried, and more while each further one gains.
  private static final int TRIED_LEFT = 5;
  private static final int TRIED_RIGHT = 3;

  /** What it costs to test a call that may not fit, in units of a piece added to a value. */
  private static final double TEST = 0.3;

  /** What stands at one place of the calls and of the patterns. Null is for the unknown. */
  private record Place(List<@Nullable List<Item>> given, List<@Nullable List<Item>> wanted) {
    Place map(Function<List<Item>, @Nullable List<Item>> part) {
      return new Place(map(given, part), map(wanted, part));
    }

    private static List<@Nullable List<Item>> map(
        List<@Nullable List<Item>> all, Function<List<Item>, @Nullable List<Item>> part) {
      List<@Nullable List<Item>> parts = new ArrayList<>();
      all.forEach(items -> parts.add(items == null ? null : part.apply(items)));
      return parts;
    }
  }

  private final Occurrences occurrences;
  private final List<InputFormat.Argument> arguments;

  /** A variable that the function matches further may as well come in pieces. */
  private final Rematches rematches;

  /** The variable for a term, by the one that stands for its content. */
  private final Map<Variable, Variable> contents = new HashMap<>();

  private FinerFormat(Definition function, List<InputFormat.Argument> arguments) {
    this.occurrences = Occurrences.in(function);
    this.arguments = arguments;
    this.rematches = Rematches.in(function);
  }

  /** The function's own format if no finer one pays. */
  static List<Item> choose(Definition function, List<InputFormat.Argument> arguments) {
    List<@Nullable List<Item>> given = new ArrayList<>();
    arguments.forEach(argument -> given.add(argument.items()));
    List<@Nullable List<Item>> wanted = new ArrayList<>();
    for (Sentence sentence : function.sentences()) {
      if (!(sentence.rest() instanceof Path.NoMatch
          || sentence.rest() instanceof Path.UnexpectedFail)) {
        wanted.add(sentence.pattern());
      }
    }
    return new FinerFormat(function, arguments)
        .level(function.signature().input(), new Place(given, wanted), 0);
  }

  private List<Item> level(List<Item> format, Place place, int depth) {
    int elastic = Formats.elastic(format);
    List<Item> finer = new ArrayList<>();
    for (int i = 0; i < format.size(); i++) {
      int left = i;
      int right = format.size() - 1 - i;
      if (i != elastic) {
        int from = elastic < 0 || i < elastic ? i : -1 - right;
        finer.add(term(format.get(i), place.map(items -> termAt(items, from)), depth));
      } else if (Items.is(format.get(i), Variable.Type.N)) {
        finer.add(format.get(i));
      } else {
        finer.addAll(middle(format.get(i), place.map(items -> inner(items, left, right)), depth));
      }
    }
    return finer;
  }

  private Item term(Item format, Place place, int depth) {
    Place inside =
        place.map(term -> term.get(0) instanceof Item.Brackets b ? b.content() : whole(term));
    if (format instanceof Item.Brackets brackets) {
      return new Item.Brackets(level(brackets.content(), inside, depth + 1));
    }
    boolean opens =
        Items.is(format, Variable.Type.T)
            && depth < Formats.DEEPEST
            && gain(
                    place,
                    term -> term.get(0) instanceof Item.Brackets,
                    term ->
                        Items.areConstant(term)
                            ? 0
                            : Objects.requireNonNull(Items.content(term.get(0))).size())
                > 0;
    if (!opens) {
      return format;
    }
    return new Item.Brackets(
        holdsNumber(inside)
            ? List.of(Variable.anonymous(Variable.Type.N))
            : level(Signature.anyExpression(), inside, depth + 1));
  }

  /** A variable for a whole term stands for all that is inside it, too. */
  private @Nullable List<Item> whole(List<Item> term) {
    if (!Items.is(term.get(0), Variable.Type.T)) {
      return null;
    }
    Variable content = Variable.anonymous(Variable.Type.E);
    contents.put(content, (Variable) term.get(0));
    return List.of(content);
  }

  private List<Item> middle(Item format, Place place, int depth) {
    int bestLeft = 0;
    int bestRight = 0;
    double most = 0;
    for (int right = 0; right <= furthest(TRIED_RIGHT, bestRight); right++) {
      for (int left = right == 0 ? 1 : 0; left <= furthest(TRIED_LEFT, bestLeft); left++) {
        double gain = gainApart(place, left, right);
        if (gain > most) {
          most = gain;
          bestLeft = left;
          bestRight = right;
        }
      }
    }
    return most > 0 ? terms(place, bestLeft, bestRight, depth) : List.of(format);
  }

  private static int furthest(int alwaysTried, int best) {
    return Math.min(Math.max(alwaysTried, best + 1), Formats.LONGEST_END);
  }

  /** Whether some call puts just a number in these brackets, and all pass and take one piece. */
  private static boolean holdsNumber(Place inside) {
    return Stream.concat(inside.given().stream(), inside.wanted().stream())
            .allMatch(items -> items == null || items.size() <= 1 || Items.areConstant(items))
        && inside.given().stream()
            .anyMatch(
                items ->
                    items != null && !items.isEmpty() && Items.is(items.get(0), Variable.Type.N));
  }

  private double gainApart(Place place, int left, int right) {
    return gain(
        place,
        items -> inner(items, left, right) != null,
        items -> cost(items) - cost(Objects.requireNonNull(inner(items, left, right))));
  }

  private List<Item> terms(Place place, int left, int right, int depth) {
    List<Item> format = new ArrayList<>();
    for (int i = 0; i < left + right; i++) {
      int from = i < left ? i : i - left - right;
      Item term = Variable.anonymous(Variable.Type.T);
      format.add(term(term, place.map(items -> termAt(items, from)), depth));
    }
    Place between = place.map(items -> inner(items, left, right));
    if (!Stream.concat(between.given().stream(), between.wanted().stream())
        .allMatch(items -> items == null || items.isEmpty())) {
      format.add(left, Variable.anonymous(Variable.Type.E));
    }
    return format;
  }

  /**
   * What the calls that fit a finer format save, less what the others pay for their tests, and for
   * sentences that put their pieces together again.
   */
  private double gain(Place place, Predicate<List<Item>> fits, ToIntFunction<List<Item>> saving) {
    int takeApart = 0;
    int keepWhole = 0;
    int leftOut = 0;
    Set<Item> bound = new HashSet<>();
    for (List<Item> pattern : place.wanted()) {
      if (pattern == null || fits.test(pattern)) {
        takeApart += pattern == null ? 0 : 1;
      } else if (pattern.size() == 1 && pattern.get(0) instanceof Variable variable) {
        Variable whole = contents.getOrDefault(variable, variable);
        List<List<Item>> further = whole.equals(variable) ? null : rematches.openingsOf(whole);
        boolean isTaken =
            further == null ? rematches.isMatched(whole) : further.stream().allMatch(fits);
        bound.add(whole);
        takeApart += isTaken ? 1 : 0;
        keepWhole += isTaken || occurrences.isUnused(whole) ? 0 : 1;
      } else if (!pattern.stream().allMatch(Items::isTerm)) {
        // It would search a value that had to be built first.
        return 0;
      } else {
        leftOut++;
      }
    }
    if (leftOut > Math.max(1, place.wanted().size() / 4)) {
      return 0;
    }
    double saved = 0;
    double lost = 0;
    for (int i = 0; i < arguments.size(); i++) {
      List<Item> items = place.given().get(i);
      int weight = arguments.get(i).weight();
      if (items != null && fits.test(items)) {
        saved += (double) weight * saving.applyAsInt(items) * takeApart;
      } else if (!isHandedOn(items, bound)) {
        lost += 2.0 * weight * keepWhole + TEST * (takeApart + keepWhole);
      }
    }
    return saved - lost;
  }

  /** Whether a call only hands on what a pattern bound in the same place, and so will fit. */
  private boolean isHandedOn(@Nullable List<Item> given, Set<Item> bound) {
    return given != null
        && given.size() == 1
        && given.get(0) instanceof Variable variable
        && bound.contains(rematches.originOf(contents.getOrDefault(variable, variable)));
  }

  /** How many pieces have to be put together. */
  private static int cost(List<Item> items) {
    return Items.areConstant(items) || (items.size() == 1 && !Items.isOneTerm(items.get(0)))
        ? 0
        : items.size();
  }

  private static @Nullable List<Item> termAt(List<Item> items, int place) {
    int at = FunctionPlaces.index(items, place);
    return at < 0 ? null : items.subList(at, at + 1);
  }

  /** What is between so many terms at each end, or null unless those are known to be there. */
  private static @Nullable List<Item> inner(List<Item> items, int left, int right) {
    return items.size() >= left + right
            && (left == 0 || FunctionPlaces.index(items, left - 1) >= 0)
            && (right == 0 || FunctionPlaces.index(items, -right) >= 0)
        ? items.subList(left, items.size() - right)
        : null;
  }
}
