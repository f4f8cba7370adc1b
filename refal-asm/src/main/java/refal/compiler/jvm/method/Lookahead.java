package refal.compiler.jvm.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import refal.compiler.jvm.method.KeyChoice.Held;
import refal.compiler.jvm.method.KeyChoice.Place;
import refal.compiler.vm.Command;
import refal.compiler.vm.Condition;
import refal.compiler.vm.Side;
import refal.runtime.TableScans;

/**
 * What the tests that follow the opening of a variable tell of the places where it can end. They
 * all fail to the same next round, so any of them may be made first.
 */
final class Lookahead {
  private static final int NONE = TableScans.NONE;

  /** What a cell that the tests push is a part of. */
  private sealed interface Part {}

  /** The opened variable itself. */
  private record Opened() implements Part {}

  /**
   * What the variable leaves, less so many copies of it, so many terms, and some known values.
   *
   * @param ahead how many terms it has before the one that is searched for; negative if it lacks
   *     that
   */
  record Rest(int copies, int terms, List<Cell> values, int ahead) implements Part {}

  /**
   * The inside of the next term, or of its term {@code inner}, less some terms at each end.
   *
   * @param beside a value of unknown length that was just taken off it
   */
  private record Content(int inner, int before, int after, @Nullable Held beside) implements Part {
    Place place() {
      return new Place(inner, before, after);
    }
  }

  /** The next term, or one at a known distance from an end of some content of it. */
  private record OneTerm(@Nullable Place place) implements Part {}

  private record Unknown() implements Part {}

  private final Frame frame;
  private final List<Part> pushed = new ArrayList<>();
  private final KeyChoice keys = new KeyChoice();
  private @Nullable Rest whole;
  private int testsToKey;

  /**
   * Reads the commands after {@code LE} or {@code RE}, given the frame from before the opening.
   *
   * @param skipped how many terms lie between the variable and the one that counts as the next
   */
  Lookahead(Frame frame, List<Command> ahead, int skipped) {
    this.frame = frame;
    pushed.add(new Opened());
    pushed.add(new Rest(0, 0, List.of(), skipped));
    int read = 0;
    for (Command command : ahead) {
      KeyChoice.Key before = keys.best();
      if (command instanceof Command.Check check) {
        check(part(check.cell()), check.test());
      } else if (command instanceof Command.Split split) {
        split(part(split.cell()), split.side(), split.test());
      } else if (!(command instanceof Command.Line)) {
        break;
      }
      read++;
      testsToKey = Objects.equals(keys.best(), before) ? testsToKey : read;
    }
  }

  /** The best thing to search for, if the variable is opened at the left. */
  KeyChoice.@Nullable Key key() {
    return keys.best();
  }

  /** How many of the commands it takes to test all of the key. */
  int testsToKey() {
    return testsToKey;
  }

  /** All that follows the variable, if that has no other of unknown length. */
  @Nullable Rest whole() {
    return whole;
  }

  private Part part(int distance) {
    return distance < pushed.size() ? pushed.get(pushed.size() - 1 - distance) : new Unknown();
  }

  /** What a test compares with, unless that is something that the loop itself finds. */
  private @Nullable Cell valueOf(Condition test) {
    if (test instanceof Condition.Equal equal) {
      return new Cell.Constant(equal.constant());
    } else if (test.equals(Condition.EMPTY)) {
      return new Cell.Constant(List.of());
    }
    return test instanceof Condition.Same same && same.cell() >= pushed.size()
        ? frame.get(same.cell() - pushed.size())
        : null;
  }

  private void check(Part part, Condition test) {
    Cell value = valueOf(test);
    if (part instanceof Rest rest
        && !(test instanceof Condition.Length length && !length.exact())) {
      whole = without(rest, Side.RIGHT, test) instanceof Rest all ? all : whole;
    } else if (part instanceof Content content
        && content.beside() != null
        && test instanceof Condition.Length length
        && length.exact()) {
      keys.narrow(content.beside(), between(content.beside().place(), content, length.terms()));
    } else if (value != null && part instanceof Content content) {
      keys.found(value, content.place());
    } else if (value != null && part instanceof OneTerm term && CellLoader.isTerm(value)) {
      keys.found(value, term.place());
    }
    if (test instanceof Condition.Brackets brackets) {
      pushed.add(inside(part, brackets));
    }
  }

  private void split(Part part, Side side, Condition test) {
    Cell value = valueOf(test);
    Part taken = new Unknown();
    Part left = new Unknown();
    if (part instanceof Rest rest) {
      left = without(rest, side, test);
      taken = side == Side.LEFT && rest.ahead() == 0 ? new OneTerm(null) : taken;
    } else if (part instanceof Content content) {
      int before = side == Side.LEFT ? content.before() : NONE;
      int after = side == Side.LEFT ? NONE : content.after();
      Place place = new Place(content.inner(), before, after);
      taken = new OneTerm(place);
      int terms = termsIn(test, value);
      Held beside = terms < 0 && value != null ? new Held(value, place) : null;
      left =
          side == Side.LEFT
              ? new Content(content.inner(), further(before, terms), content.after(), beside)
              : new Content(content.inner(), content.before(), further(after, terms), beside);
    }
    if (value != null && taken instanceof OneTerm start) {
      keys.found(value, start.place());
    }
    if (test instanceof Condition.Brackets brackets) {
      pushed.addAll(List.of(left, taken, inside(taken, brackets)));
    } else {
      boolean compares = test instanceof Condition.Same || test instanceof Condition.Equal;
      pushed.addAll(List.of(compares ? new Unknown() : taken, left));
    }
  }

  /** The place of a value, given that the rest beside it has so many terms. */
  private static Place between(Place place, Content rest, int terms) {
    return new Place(
        place.inner(),
        place.before() == NONE ? further(rest.before(), terms) : place.before(),
        place.after() == NONE ? further(rest.after(), terms) : place.after());
  }

  private static int further(int distance, int terms) {
    return terms < 0 ? NONE : Math.min(NONE, distance + terms);
  }

  /** How many terms pass a test, or -1 if that is not known yet. */
  private static int termsIn(Condition test, @Nullable Cell value) {
    if (test instanceof Condition.Length length) {
      return length.terms();
    } else if (value instanceof Cell.Constant constant) {
      return constant.items().size();
    }
    return !(test instanceof Condition.Same) || (value != null && CellLoader.isTerm(value))
        ? 1
        : -1;
  }

  private Part without(Rest rest, Side side, Condition test) {
    Cell value = valueOf(test);
    int terms = termsIn(test, value);
    int ahead = side == Side.RIGHT ? rest.ahead() : terms > 0 ? rest.ahead() - terms : -1;
    if (terms >= 0) {
      return new Rest(rest.copies(), rest.terms() + terms, rest.values(), ahead);
    } else if (value != null) {
      List<Cell> values = new ArrayList<>(rest.values());
      values.add(value);
      return new Rest(rest.copies(), rest.terms(), values, ahead);
    }
    return part(((Condition.Same) test).cell()) instanceof Opened
        ? new Rest(rest.copies() + 1, rest.terms(), rest.values(), ahead)
        : new Unknown();
  }

  private static Part inside(Part part, Condition.Brackets brackets) {
    if (!(part instanceof OneTerm term) || brackets.tag() != null) {
      return new Unknown();
    }
    Place place = term.place();
    if (place == null) {
      return new Content(NONE, 0, 0, null);
    }
    return place.inner() == NONE && place.isKnown()
        ? new Content(place.before() == NONE ? -1 - place.after() : place.before(), 0, 0, null)
        : new Unknown();
  }
}
