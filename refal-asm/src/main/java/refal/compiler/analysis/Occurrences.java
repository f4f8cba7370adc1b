package refal.compiler.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Path;
import refal.compiler.core.Sentence;
import refal.compiler.core.Variable;
import refal.compiler.core.Walker;

/** Counts how often each variable of a function is matched, and how often its value is used. */
public final class Occurrences extends Walker {
  private static final int MOST_SPELLINGS = 3;

  private static final class Use {
    int results;
    int patterns;
    boolean captured;
    boolean readAgain;

    /** How many of its uses only hand a term to a match, which needs nothing built. */
    int matches;

    /** Whether a search compares it at every step. */
    boolean searched;

    /** Whether a run that gets to the present place may have read the variable. */
    boolean read;

    /** How many loops were around its binding. */
    int loops;
  }

  private final Map<Variable, Use> uses = new HashMap<>();

  /** The variables that are marked as read, the latest last. */
  private final List<Use> trail = new ArrayList<>();

  /** Those that were read in the right sides of the present source, which exclude each other. */
  private List<Use> readInRightSides = new ArrayList<>();

  private int loops;
  private int loopsAtSource;
  private boolean inError;

  private Occurrences() {}

  public static Occurrences in(Definition function) {
    Occurrences uses = new Occurrences();
    uses.pattern(List.copyOf(function.captured()));
    uses.sentences(function.sentences());
    return uses;
  }

  /** How often the variable stands in results and errors. */
  public int count(Variable variable) {
    return of(variable).results;
  }

  public boolean isUnused(Variable variable) {
    return count(variable) == 0 && !isRepeated(variable);
  }

  /** Whether a pattern may compare the variable, rather than bind it. */
  public boolean isRepeated(Variable variable) {
    return of(variable).patterns > 1;
  }

  public boolean isCaptured(Variable variable) {
    return of(variable).captured;
  }

  /** Whether one value of the variable may be read several times. */
  public boolean isReadAgain(Variable variable) {
    return of(variable).readAgain;
  }

  /** Whether the variable's value had better be built once than spelt wherever it is needed. */
  public boolean isReused(Variable variable) {
    Use use = of(variable);
    return (use.readAgain && use.results > use.matches)
        || use.searched
        || use.results - use.matches > MOST_SPELLINGS
        || (use.patterns > 1 && use.patterns + use.results > 2);
  }

  public List<Variable> repeated() {
    return uses.keySet().stream().filter(this::isRepeated).toList();
  }

  private Use of(Variable variable) {
    return uses.computeIfAbsent(variable, unused -> new Use());
  }

  @Override
  public void sentence(Sentence sentence) {
    int outer = loops;
    loops += Items.isHard(sentence.pattern()) ? 0 : 1;
    super.sentence(sentence);
    loops = outer;
  }

  @Override
  public void pattern(List<Item> pattern) {
    boolean isOpen = loops > 0 && !Items.isHard(pattern);
    for (Variable variable : Items.variables(pattern)) {
      Use use = of(variable);
      if (use.patterns++ == 0) {
        use.loops = loops;
      } else {
        use.searched |= loops > use.loops || isOpen;
      }
    }
  }

  @Override
  public void path(Path path) {
    if (path instanceof Path.RightSide side) {
      rightSide(side.rest());
    } else if (path instanceof Path.Search search) {
      source(search.start());
      loops++;
      pattern(search.hard());
      path(search.rest());
      source(search.step());
      loops--;
    } else if (path instanceof Path.NoMatch || path instanceof Path.UnexpectedFail) {
      // Nothing is gained by building a value early for the sake of an error.
      inError = true;
      super.path(path);
      inError = false;
    } else {
      if (path instanceof Path.Choice choice && choice.source() instanceof Path.Result subject) {
        subject.items().forEach(this::noteMatched);
      }
      super.path(path);
    }
  }

  private void noteMatched(Item item) {
    if (item instanceof Variable term
        && term.type() == Variable.Type.T
        && loops <= of(term).loops) {
      of(term).matches++;
    }
  }

  private void rightSide(Path rest) {
    int outer = loops;
    int mark = trail.size();
    loops = loopsAtSource;
    path(rest);
    loops = outer;
    while (trail.size() > mark) {
      Use use = trail.remove(trail.size() - 1);
      use.read = false;
      readInRightSides.add(use);
    }
  }

  @Override
  public void source(Path source) {
    List<Use> outer = readInRightSides;
    int outerLoops = loopsAtSource;
    readInRightSides = new ArrayList<>();
    loopsAtSource = loops;
    path(source);
    readInRightSides.forEach(this::markRead);
    readInRightSides = outer;
    loopsAtSource = outerLoops;
  }

  @Override
  public void item(Item item) {
    if (item instanceof Variable variable) {
      Use use = of(variable);
      use.results++;
      if (!inError) {
        use.readAgain |= use.read || loops > use.loops;
        markRead(use);
      }
    } else if (item instanceof Item.Closure closure) {
      closure.captured().forEach(variable -> of(variable).captured = true);
    }
    super.item(item);
  }

  private void markRead(Use use) {
    if (!use.read) {
      use.read = true;
      trail.add(use);
    }
  }
}
