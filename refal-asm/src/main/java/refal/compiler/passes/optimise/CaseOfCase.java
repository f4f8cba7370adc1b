package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.Failures;
import refal.compiler.analysis.Results;
import refal.compiler.analysis.StaticMatch;
import refal.compiler.analysis.Weight;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Path;
import refal.compiler.core.Sentence;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;

/**
 * Moves a match into the block whose value it takes apart, so that the value is never built.
 *
 * <pre>
 * \{ x : \{ P = (Found e.A); Q = None } } : \{ (Found e.B) = R; None = S }
 *    x : \{ P = R; Q = S }                                         e.B is e.A
 * </pre>
 *
 * <p>Where that would copy much, the block hands over only the variables of one sentence, and fails
 * in order to reach the other.
 */
final class CaseOfCase {
  /** How much code may be copied to save building a value. */
  private static final int COPIED = 24;

  /** Or this much, where the block builds the next state of a loop. */
  private static final int COPIED_IN_LOOP = 160;

  private static final int HEAVIEST_BLOCK = 400;

  private final Driver driver;
  private final Failures failures;
  private final Path.Result subject;
  private final Item.Block block;
  private final List<Row> rows;
  private final List<Path.Result> ends;

  private CaseOfCase(Driver driver, Path.Result subject, Item.Block block, List<Row> rows) {
    this.driver = driver;
    this.failures = driver.bench.failures;
    this.subject = subject;
    this.block = block;
    this.rows = rows;
    this.ends = Results.of(block.source());
  }

  /** Null unless the subject runs one block and nothing else, and there is something to gain. */
  static @Nullable Path of(Driver driver, Path.Result subject, List<Row> rows) {
    if (rows.isEmpty()
        || !(Paths.firstActive(subject.items()) instanceof Item.Block block)
        || !Items.arePassive(Paths.filled(subject.items(), block, List.of()))
        || Weight.of(subject) > HEAVIEST_BLOCK
        || !Paths.canContinue(block.source())) {
      return null;
    }
    CaseOfCase match = new CaseOfCase(driver, subject, block, rows);
    return match.copiesLittle() && match.neverFails() ? match.moved() : match.byFailure();
  }

  private Path.Result valueAt(Path.Result end) {
    return new Path.Result(Paths.filled(subject.items(), block, end.items()), end.position());
  }

  /** What the rows are matched with at one end of the block. */
  private List<Item> matchedAt(Path.Result end) {
    List<Item> value = valueAt(end).items();
    return value.subList(driver.leadingEffects(value), value.size());
  }

  /** The rows that may be tried there. */
  private List<Row> triedAt(Path.Result end) {
    List<Item> value = matchedAt(end);
    List<Row> tried = new ArrayList<>();
    for (Row row : rows) {
      if (row.match(value) != StaticMatch.NEVER) {
        tried.add(row);
      }
      if (isFinal(row, value)) {
        break;
      }
    }
    return tried;
  }

  private boolean isFinal(Row row, List<Item> value) {
    return row.match(value) == StaticMatch.ALWAYS && !failures.mayYield(row.sentence.rest());
  }

  private boolean copiesLittle() {
    Set<Row> seen = new HashSet<>();
    int copied = 0;
    boolean isRound = driver.continuesLoop(rows.get(0).sentence) && Paths.buildBrackets(ends);
    int most = isRound ? COPIED_IN_LOOP : COPIED;
    for (Path.Result end : ends) {
      for (Row row : triedAt(end)) {
        copied += seen.add(row) ? 0 : Weight.of(row.sentence);
        if (copied > most) {
          return false;
        }
      }
    }
    return true;
  }

  /** A failure of the sentences, once inside the block, would try the block's alternatives. */
  private boolean neverFails() {
    Row last = rows.get(rows.size() - 1);
    return (isFinal(last, subject.items())
            || ends.stream().allMatch(end -> isFinal(last, matchedAt(end))))
        && !failures.mayFail(block.source())
        && rows.stream().noneMatch(row -> failures.mayFailStrongly(row.sentence.rest()));
  }

  private Path moved() {
    List<Sentence> sentences = rows.stream().map(row -> row.sentence).toList();
    return new Path.RightSide(
        Results.replace(block.source(), end -> driver.choice(valueAt(end), sentences)));
  }

  private @Nullable Path byFailure() {
    if (ends.stream().anyMatch(failures::mayFail)) {
      return null;
    }
    return rows.size() == 1 ? asCondition(rows.get(0)) : asTwoWays();
  }

  private @Nullable Path asCondition(Row row) {
    List<StaticMatch> matches = ends.stream().map(end -> row.match(valueAt(end).items())).toList();
    int tests = Collections.frequency(matches, StaticMatch.MAYBE);
    return matches.contains(StaticMatch.NEVER)
            && Items.isHard(row.pattern)
            && (tests - 1) * Weight.of(row.pattern) <= COPIED
        ? handingOver(row, end -> true)
        : null;
  }

  private @Nullable Path asTwoWays() {
    Set<Row> chosen = new LinkedHashSet<>();
    for (Path.Result end : ends) {
      List<Row> tried = triedAt(end);
      if (tried.size() != 1 || !isFinal(tried.get(0), valueAt(end).items())) {
        return null;
      }
      chosen.add(tried.get(0));
    }
    List<Row> ways = new ArrayList<>(chosen);
    ways.sort(Comparator.comparing(row -> used(row).isEmpty()));
    if (ways.size() != 2
        || !used(ways.get(1)).isEmpty()
        || failures.mayFail(block.source())
        || !ends.stream().allMatch(end -> Items.arePassive(end.items()))) {
      return null;
    }
    Path first = handingOver(ways.get(0), end -> triedAt(end).contains(ways.get(0)));
    return new Path.Alternatives(List.of(first, driver.rest(ways.get(1))));
  }

  private List<Variable> used(Row row) {
    return row.renamed.keySet().stream().filter(old -> !driver.uses.isUnused(old)).toList();
  }

  /** The block gives the variables of a row that matches, and otherwise fails. */
  private Path handingOver(Row row, Predicate<Path.Result> mayMatch) {
    List<Variable> used = used(row);
    List<Sentence> giving =
        List.of(row.sentence.withRest(new Path.Result(Items.asTerms(used), Position.NONE)));
    Path source =
        Results.replace(
            block.source(),
            end ->
                new Path.RightSide(
                    mayMatch.test(end) ? driver.choice(valueAt(end), giving) : new Path.Fail()));
    List<Item> hard = Items.asTerms(used.stream().map(row.renamed::get).toList());
    return new Path.Assign(source, hard, driver.rest(row));
  }
}
