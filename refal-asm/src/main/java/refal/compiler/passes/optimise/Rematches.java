package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Path;
import refal.compiler.core.Sentence;
import refal.compiler.core.Variable;
import refal.compiler.core.Walker;

/** What the conditions and blocks of a function do with variables that it has bound before. */
final class Rematches extends Walker {
  /** Terms that are further from the ends of a subject are not followed. */
  private static final int FURTHEST = 12;

  private final Set<Item> subjects = new HashSet<>();
  private final Map<Item, Item> origins = new HashMap<>();
  private final Map<Item, List<List<Item>>> openings = new HashMap<>();

  private Rematches() {}

  static Rematches in(Definition function) {
    Rematches found = new Rematches();
    found.sentences(function.sentences());
    return found;
  }

  /** Whether some match takes terms off its ends. A search needs it in one piece. */
  boolean isMatched(Variable variable) {
    return subjects.contains(variable);
  }

  /** The first variable that had the term which another took over, or else the item itself. */
  Item originOf(Item item) {
    return origins.getOrDefault(item, item);
  }

  /** The patterns for the content of a variable's brackets, or null if there are none. */
  @Nullable List<List<Item>> openingsOf(Variable term) {
    return openings.get(term);
  }

  @Override
  public void path(Path path) {
    if (path instanceof Path.Choice choice && choice.source() instanceof Path.Result subject) {
      if (choice.sentences().stream().noneMatch(Rematches::searches)) {
        subjects.addAll(subject.items());
      }
      for (Sentence sentence : choice.sentences()) {
        follow(subject.items(), sentence.pattern());
      }
    }
    super.path(path);
  }

  private static boolean searches(Sentence sentence) {
    return sentence.pattern().stream().filter(item -> !Items.isTerm(item)).count() > 1;
  }

  private void follow(List<Item> subject, List<Item> pattern) {
    int reach = Math.min(FURTHEST, subject.size());
    for (int place = -reach; place < reach; place++) {
      int given = FunctionPlaces.index(subject, place);
      int taken = FunctionPlaces.index(pattern, place);
      if (given < 0 || taken < 0 || !(subject.get(given) instanceof Variable term)) {
        continue;
      }
      if (pattern.get(taken) instanceof Variable next) {
        origins.put(next, originOf(term));
      } else if (pattern.get(taken) instanceof Item.Brackets brackets) {
        openings
            .computeIfAbsent(originOf(term), unused -> new ArrayList<>())
            .add(brackets.content());
      }
    }
  }
}
