package refal.compiler.vm.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.Weight;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Path;
import refal.compiler.core.Sentence;
import refal.compiler.core.Variable;
import refal.compiler.vm.Command;
import refal.compiler.vm.Label;
import refal.compiler.vm.Side;

/** Lowers the matching of a value with sentences. Neighbouring sentences share their tests. */
final class Matcher {
  /** Shared steps go term by term, which would be too much code for a long common start. */
  private static final int SHARED_STEPS = 40;

  /** A sentence of at most this weight may be lowered twice. */
  private static final int HEAVIEST_COPIED = 24;

  /** So may a block of this weight, rather than join the subject of a heavier sentence. */
  private static final int HEAVIEST_COPIED_BLOCK = 500;

  private final Assembler code;
  private final Scope scope;
  private final Stepper stepper;
  private final boolean sharesTests;
  private final Lowering program;

  /** Whether the code at hand is the copy for a long number, which gets no copies of its own. */
  private boolean isRare;

  Matcher(Assembler code, Scope scope, Lowering program) {
    this.program = program;
    this.code = code;
    this.scope = scope;
    this.stepper = new Stepper(code);
    this.sharesTests = program.sharesTests();
  }

  /**
   * Tries the sentences in turn, and fails if none succeeds.
   *
   * @param lastRaises whether the rest of the last sentence only raises "Unexpected fail"
   * @param rest lowers the rest of a sentence, and ends by transferring control
   */
  void sentences(
      List<Item> subject, List<Sentence> sentences, boolean lastRaises, Consumer<Sentence> rest) {
    List<Row> rows = new ArrayList<>();
    for (Sentence sentence : sentences) {
      rows.add(new Row(rows.size(), subject, sentence.pattern(), scope));
    }
    Row last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
    boolean alwaysRaises =
        lastRaises && last != null && last.holes.isEmpty() && !last.isImpossible();
    new Block(sentences, alwaysRaises, rest).start(rows);
  }

  /** Matches a hard expression, and gives the values of its variables. Null if it cannot match. */
  @Nullable Map<Variable, List<Item>> hard(List<Item> subject, List<Item> hard) {
    Row row = new Row(0, subject, hard, scope);
    return advance(row) ? row.bound : null;
  }

  /** Takes every step that opens no variable. If the row proves impossible, it emits a failure. */
  private boolean advance(Row row) {
    while (!row.isImpossible()) {
      Step step = Step.first(row);
      if (step == null) {
        return true;
      }
      stepper.take(List.of(new Stepper.Move(row, step)));
    }
    code.emit(new Command.Fail());
    return false;
  }

  private final class Block {
    private final List<Sentence> sentences;
    private final boolean lastRaises;
    private final Consumer<Sentence> rest;

    Block(List<Sentence> sentences, boolean lastRaises, Consumer<Sentence> rest) {
      this.sentences = sentences;
      this.lastRaises = lastRaises;
      this.rest = rest;
    }

    /** Numbers that stand in the way of heavy sentences are tested once, for the whole block. */
    void start(List<Row> rows) {
      Variable number = firstNumberInTheWay(rows, HEAVIEST_COPIED);
      if (number == null || sentences.stream().mapToInt(Weight::of).sum() > HEAVIEST_COPIED_BLOCK) {
        lower(rows);
        return;
      }
      Assembler.Place otherwise = code.rareAlt(Assembler.OnFailure.RETRY);
      List<Row> narrowed = new ArrayList<>(rows);
      for (; number != null; number = firstNumberInTheWay(narrowed, 0)) {
        Variable wide = number;
        Variable term = code.requireTerm(number);
        narrowed.replaceAll(row -> row.withCell(wide, term));
      }
      code.cutTo(code.openAlternatives() - 1);
      lower(narrowed);
      code.resume(otherwise);
      isRare = true;
      lower(rows);
      isRare = false;
    }

    private @Nullable Variable firstNumberInTheWay(List<Row> rows, int heavierThan) {
      for (Row row : rows) {
        Variable number = numberOf(row);
        if (number != null && Weight.of(sentences.get(row.index)) > heavierThan) {
          return number;
        }
      }
      return null;
    }

    private @Nullable Variable numberOf(Row row) {
      return sharesTests && !isRare && !row.isImpossible() ? row.numberInTheWay() : null;
    }

    void lower(List<Row> candidates) {
      List<Row> rows = new ArrayList<>(candidates);
      rows.removeIf(Row::isImpossible);
      if (rows.isEmpty()) {
        code.emit(new Command.Fail());
      }
      for (int from = 0; from < rows.size(); ) {
        Row first = rows.get(from);
        List<Stepper.Move> moves =
            sharesTests && first.sharedSteps < SHARED_STEPS && numberInTheWay(first) == null
                ? longestRun(rows, from)
                : List.of();
        from += Math.max(1, moves.size());
        Assembler.Place next = from < rows.size() ? code.alt(onFailure(rows.get(from))) : null;
        if (moves.size() > 1) {
          code.line(sentences.get(first.index).position());
          share(moves);
        } else {
          finish(first);
        }
        if (next != null) {
          code.resume(next);
        }
      }
    }

    private Assembler.OnFailure onFailure(Row next) {
      return lastRaises && next.index == sentences.size() - 1
          ? Assembler.OnFailure.RAISE
          : Assembler.OnFailure.RETRY;
    }

    /** Of the steps that a row can take, the one that the most rows after it can take too. */
    private List<Stepper.Move> longestRun(List<Row> rows, int from) {
      List<Stepper.Move> best = List.of();
      List<Step> steps = rows.get(from).steps();
      for (Step step : steps) {
        List<Stepper.Move> run = new ArrayList<>();
        for (Row row : rows.subList(from, rows.size())) {
          Step own = run.isEmpty() ? step : counterpart(step, row);
          if (own == null) {
            break;
          }
          run.add(new Stepper.Move(row, own));
        }
        // Two rows gain less by sharing a read than they lose if it delays a test that fails.
        boolean delaysTest =
            run.size() == 2 && step.kind() == Step.Kind.TAKE_TERM && steps.get(0).symbol() != null;
        if (run.size() > best.size() && !delaysTest) {
          best = run;
        }
        if (from + best.size() == rows.size()) {
          break;
        }
      }
      return best;
    }

    private @Nullable Step counterpart(Step step, Row row) {
      for (Step own : row.steps()) {
        if (own.goesWith(step)) {
          return own;
        }
      }
      return null;
    }

    private void share(List<Stepper.Move> moves) {
      Map<Item.Symbol, List<Stepper.Move>> bySymbol = new LinkedHashMap<>();
      for (Stepper.Move move : moves) {
        move.row().sharedSteps++;
        Item.Symbol symbol = move.step().symbol();
        if (symbol != null) {
          bySymbol.computeIfAbsent(symbol, key -> new ArrayList<>()).add(move);
        }
      }
      if (bySymbol.size() > 1) {
        dispatch((Variable) moves.get(0).step().subject().get(0), bySymbol);
      } else {
        stepper.take(moves);
        lower(rowsOf(moves));
      }
    }

    private void dispatch(Variable cell, Map<Item.Symbol, List<Stepper.Move>> bySymbol) {
      Map<Item.Symbol, Label> cases = new LinkedHashMap<>();
      List<Assembler.Place> places = new ArrayList<>();
      for (Item.Symbol symbol : bySymbol.keySet()) {
        Label label = Label.plain();
        cases.put(symbol, label);
        places.add(code.place(label, 0));
      }
      code.emit(new Command.Switch(code.distance(cell), cases));
      Iterator<Assembler.Place> place = places.iterator();
      for (List<Stepper.Move> group : bySymbol.values()) {
        code.resume(place.next());
        for (Stepper.Move move : group) {
          move.leave(List.of());
        }
        lower(rowsOf(group));
      }
    }

    /** As {@link Row#numberInTheWay}, for a sentence that is worth a copy. */
    private @Nullable Variable numberInTheWay(Row row) {
      Variable number = numberOf(row);
      return number != null && Weight.of(sentences.get(row.index)) <= HEAVIEST_COPIED
          ? number
          : null;
    }

    /**
     * Matches a copy of the row if the number is one term, and goes on for the case that it is not.
     */
    private void finishIfShort(Row row, Variable number) {
      Assembler.Place otherwise = code.rareAlt(Assembler.OnFailure.RETRY);
      Variable term = code.requireTerm(number);
      code.cutTo(code.openAlternatives() - 1);
      finish(row.withCell(number, term));
      code.resume(otherwise);
    }

    private void finish(Row row) {
      Sentence sentence = sentences.get(row.index);
      Variable number = numberInTheWay(row);
      if (number != null) {
        code.line(sentence.position());
        finishIfShort(row, number);
      }
      code.line(sentence.position());
      Side side = sentence.fromRight() ? Side.RIGHT : Side.LEFT;
      boolean mayRetry = !(sentence.rest() instanceof Path.RightSide);
      if (advance(row) && (!mayRetry || probe(row, side)) && search(row, side, !mayRetry)) {
        scope.with(row.bound, () -> rest.accept(sentence));
      }
    }
  }

  private static List<Row> rowsOf(List<Stepper.Move> moves) {
    List<Row> rows = new ArrayList<>(moves.size());
    for (Stepper.Move move : moves) {
      rows.add(move.row());
    }
    return rows;
  }

  /**
   * A rest that may fail needs every match, so nothing can be pruned for it. A pruned search ahead
   * of the real one at least finds out quickly that there is no match at all.
   */
  private boolean probe(Row row, Side side) {
    Set<Item> open = new HashSet<>();
    for (Hole hole : row.holes) {
      for (Item item : hole.pattern()) {
        if (row.isFree(item) && !Items.isTerm(item)) {
          open.add(item);
        }
      }
    }
    if (open.size() < 3 || repeats(row, Items.variables(row.pattern))) {
      return true;
    }
    int depth = code.depth();
    int alternatives = code.openAlternatives();
    if (!search(new Row(row), side, true)) {
      return false;
    }
    code.cutTo(alternatives);
    code.squeeze(0, depth);
    return true;
  }

  /** Opens variables in the order of the text until no hole is left. */
  private boolean search(Row row, Side side, boolean prunes) {
    int boundBefore = 0;
    while (!row.holes.isEmpty()) {
      int at = side == Side.LEFT ? 0 : row.holes.size() - 1;
      Hole hole = row.holes.get(at);
      Variable variable = (Variable) hole.end(side);
      if (prunes && row.openings > 0 && isLastOpeningSettled(row, at, variable, boundBefore)) {
        code.cutTo(code.openAlternatives() - 1);
      }
      Variable cell = Objects.requireNonNull(hole.cell());
      program.pollInterruption(code);
      code.emit(new Command.Open(side, code.distance(cell), variable.type() == Variable.Type.V));
      code.emit(new Command.Lengthen(side));
      code.opened(Assembler.OnFailure.RETRY);
      boundBefore = row.bound.size();
      row.bound.put(variable, List.of(code.newCell(variable.type())));
      List<Item> rest = List.of(code.newCell(Variable.Type.E));
      List<Item> remainder = Hole.without(hole.pattern(), side, 1);
      row.replace(at, List.of(new Hole(rest, remainder, false, ++row.openings, true)));
      if (!advance(row)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether lengthening the last opened variable cannot help the holes that are left. It could only
   * move the start of the next one, which can reach the same places by growing.
   */
  private static boolean isLastOpeningSettled(Row row, int next, Variable opened, int boundBefore) {
    for (int at = 0; at < row.holes.size(); at++) {
      Hole hole = row.holes.get(at);
      if (hole.opening() == row.openings && !(at == next && hole.trailing())) {
        return false;
      }
    }
    List<Variable> since = new ArrayList<>(row.bound.keySet());
    since.add(opened);
    return !repeats(row, since.subList(boundBefore, since.size()));
  }

  private static boolean repeats(Row row, List<Variable> variables) {
    Set<Variable> watched = new HashSet<>(variables);
    Set<Variable> seen = new HashSet<>();
    for (Variable variable : Items.variables(row.pattern)) {
      if (watched.contains(variable) && !seen.add(variable)) {
        return true;
      }
    }
    return false;
  }
}
