package refal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Expressions against plain lists, over histories in which old values are used again. */
class ExprPropertiesTest {
  private static final int LONGEST = 9000;

  /** An expression, and the list that it must equal. */
  private record Pair(Expr value, List<Term> model) {
    void verify() {
      assertTrue(value.length() > Ranges.SHORT || value.array != null);
      assertEquals(model.size(), value.length());
      List<Term> read = new ArrayList<>();
      value.forEach(read::add);
      assertEquals(model, read);
    }
  }

  @Property(tries = 60, seed = "1")
  void everyValueOfABranchingHistoryKeepsItsTerms(@ForAll long seed) {
    Random random = new Random(seed);
    List<Pair> history = new ArrayList<>(List.of(fresh(random), fresh(random)));
    for (int step = 0; step < 150; step++) {
      Pair base =
          history.get(random.nextInt(3) == 0 ? random.nextInt(history.size()) : history.size() - 1);
      Pair next = change(base, history.get(random.nextInt(history.size())), random);
      next.verify();
      history.add(next);
    }
    history.forEach(Pair::verify);
  }

  @Property(tries = 30, seed = "21")
  void aValueWithAStoreOfItsOwnKeepsItsTerms(@ForAll long seed) {
    Random random = new Random(seed);
    DeepThread counts = new DeepThread(() -> {});
    Pair pair = fresh(random);
    for (int step = 0; step < 100; step++) {
      Pair shared = change(pair, random.nextBoolean() ? pair : fresh(random), random);
      counts.sharesLeft = -1;
      counts.unsharingRounds = random.nextInt(16);
      pair = new Pair(Unsharing.of(shared.value(), counts), shared.model());
      pair.verify();
      shared.verify();
    }
  }

  @Property(tries = 60, seed = "24")
  void aChangeReachesEachTerm(@ForAll long seed) {
    Random random = new Random(seed);
    Pair pair = change(change(fresh(random), fresh(random), random), fresh(random), random);
    Term from = term(random);
    Term to = List.of(Char.of('A'), Char.of(0x480), Int.of(5000)).get(random.nextInt(3));
    UnaryOperator<Term> change = term -> term.equals(from) ? to : term;
    new Pair(TermMap.apply(pair.value(), change), pair.model().stream().map(change).toList())
        .verify();
    pair.verify();
  }

  /** Each loop takes over the store of an earlier one, whose free slots may be claimed by now. */
  @Property(tries = 60, seed = "25")
  void loopsThatPutPiecesInFrontLeaveEveryEarlierTextAlone(@ForAll long seed) {
    Random random = new Random(seed);
    List<Pair> texts = new ArrayList<>(List.of(fresh(random)));
    for (int pass = 0; pass < 20; pass++) {
      Pair start = texts.get(random.nextInt(texts.size()));
      List<Term> model = new ArrayList<>(start.model());
      Term base = start.value();
      int to = model.size();
      for (int pieces = random.nextInt(40); pieces > 0; pieces--) {
        List<Term> piece = Stream.generate(() -> term(random)).limit(random.nextInt(30)).toList();
        base = Growth.addAllFirst(base, to - model.size(), to, Expr.of(piece), 0, piece.size());
        model.addAll(0, piece);
      }
      texts.add(new Pair(Ranges.slice(base, to - model.size(), to), model));
    }
    texts.forEach(Pair::verify);
  }

  /** Generated code moves the ends of a range without making an expression at each step. */
  @Property(tries = 60, seed = "2")
  void aRangeServesAsADeque(@ForAll long seed) {
    Random random = new Random(seed);
    Pair start = fresh(random);
    ArrayDeque<Term> model = new ArrayDeque<>(start.model());
    Term base = start.value();
    // The indexes of a queue that has run for long are about to wrap around.
    int from = random.nextBoolean() ? 0 : Integer.MAX_VALUE - 3000;
    base = from == 0 ? base : Growth.addAllLast(Expr.EMPTY, from, from, base, 0, model.size());
    int to = from + model.size();
    for (int burst = 0; burst < 200; burst++) {
      int operation = random.nextInt(7);
      Pair other = fresh(random);
      int length = other.model().size();
      if (operation == 4 && to - from < LONGEST) {
        base = Growth.addAllLast(base, from, to, other.value(), 0, length);
        to += length;
        model.addAll(other.model());
      } else if (operation == 5 && to - from < LONGEST) {
        base = Growth.addAllFirst(base, from, to, other.value(), 0, length);
        from -= length;
        new ArrayDeque<>(other.model()).descendingIterator().forEachRemaining(model::addFirst);
      }
      for (int i = random.nextInt(random.nextBoolean() ? 4 : 700); i >= 0; i--) {
        Term term = term(random);
        if (operation == 0) {
          model.addFirst(term);
          base = Growth.addFirst(base, from--, to, term);
        } else if (operation == 1) {
          model.addLast(term);
          base = Growth.addLast(base, from, to++, term);
        } else if (!model.isEmpty() && operation == 2) {
          assertEquals(model.removeFirst(), Ranges.next(base, from++));
        } else if (!model.isEmpty() && operation != 4) {
          assertEquals(model.removeLast(), Ranges.at(base, --to));
        }
      }
    }
    new Pair(Ranges.slice(base, from, to), new ArrayList<>(model)).verify();
    start.verify();
  }

  @Property(tries = 100, seed = "10")
  void aLoopThatChangesFewTermsOfItsInputLeavesTheInputAlone(@ForAll long seed) {
    Random random = new Random(seed);
    Pair input = change(fresh(random), fresh(random), random);
    int length = input.model().size();
    int rarity = 1 + random.nextInt(2 * length + 1);
    List<Term> model = new ArrayList<>();
    Term base = Expr.EMPTY;
    for (int at = 0; at < length; at++) {
      if (random.nextInt(rarity) != 1) {
        Term term = random.nextInt(rarity) == 0 ? term(random) : input.value().at(at);
        base = Growth.addLast(base, 0, model.size(), term, input.value(), at, length);
        model.add(term);
      }
    }
    new Pair(Ranges.slice(base, 0, model.size()), model).verify();
    input.verify();
  }

  /** Each pass takes over the stores of those before, and may add the same as one of them did. */
  @Property(tries = 60, seed = "23")
  void loopsThatReplacePiecesLeaveEveryEarlierTextAlone(@ForAll long seed) {
    Random random = new Random(seed);
    List<Pair> texts = new ArrayList<>(List.of(fresh(random)));
    for (int pass = 0; pass < 10; pass++) {
      Pair input = texts.get(random.nextInt(texts.size()));
      int length = input.model().size();
      int longestPiece = 2 + size(random);
      int cut = random.nextInt(2);
      List<Term> model = new ArrayList<>();
      Term base = Expr.EMPTY;
      for (int from = 0, to; from < length && model.size() < LONGEST; from = to + cut) {
        to = Math.min(length, from + random.nextInt(longestPiece));
        base = Growth.addAllLast(base, 0, model.size(), input.value(), from, to);
        model.addAll(input.model().subList(from, to));
        Expr added = Expr.of(term(random), term(random));
        int count = random.nextInt(3);
        base = Growth.addAllLast(base, 0, model.size(), added, 0, count);
        added.slice(0, count).forEach(model::add);
      }
      texts.add(new Pair(Ranges.slice(base, 0, model.size()), model));
    }
    texts.forEach(Pair::verify);
  }

  @Property(tries = 100, seed = "3")
  void skippingNeverPassesAnOccurrence(@ForAll long seed) {
    Random random = new Random(seed);
    Pair text = change(change(fresh(random), fresh(random), random), fresh(random), random);
    List<Term> wanted =
        List.of(Char.of('a' + random.nextInt(40)), Char.of('a' + random.nextInt(40)));
    Expr value = text.value();
    int at = Scans.toTerms(value, 0, value.size, wanted.get(0), wanted.get(1));
    int first = Collections.indexOfSubList(text.model(), wanted);
    assertTrue(first < 0 || at <= first);
    assertTrue(at == value.length() || value.at(at).equals(wanted.get(0)));
  }

  /** Each search leaves notes in the tree, which the next edit mostly keeps. */
  @Property(tries = 20, seed = "9")
  void searchesBetweenEditsFindTheFirstOccurrence(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder model = new StringBuilder("a".repeat(200 + random.nextInt(6000)));
    Expr text = Expr.chars(model);
    for (int step = 0; step < 300; step++) {
      int cut = random.nextInt(model.length() - 2);
      String added = List.of("b", "bc", "cb", "", "aa").get(random.nextInt(5));
      model.replace(cut, cut + 1, added).append(step % 9 == 0 ? "c" : "");
      text = Joins.splice(text, 0, cut, Expr.chars(added), cut + 1, text.size);
      text = step % 9 == 0 ? text.append(Char.of('c')) : text;
      for (String wanted : List.of("bb", "ca", "ac", "c")) {
        int from = random.nextBoolean() ? 0 : random.nextInt(model.length());
        assertEquals(model.indexOf(wanted, from), indexOf(text, Expr.chars(wanted), from));
      }
    }
  }

  private static int indexOf(Expr text, Expr wanted, int from) {
    Term second = wanted.length() > 1 ? wanted.at(1) : null;
    for (int at = from; ; at++) {
      at = Scans.toTerms(text, at, text.size, wanted.at(0), second);
      if (at + wanted.length() > text.length()) {
        return -1;
      } else if (text.slice(at, at + wanted.length()).equals(wanted)) {
        return at;
      }
    }
  }

  @Property(tries = 50, seed = "4")
  void equalityAndHashIgnoreHowAValueWasBuilt(@ForAll long seed) {
    Random random = new Random(seed);
    Pair built = change(change(fresh(random), fresh(random), random), fresh(random), random);
    Expr copy = Expr.of(built.model());
    assertEquals(copy, built.value());
    assertEquals(copy.hashCode(), built.value().hashCode());
    assertNotEquals(copy.append(Word.of("A")), built.value().append(Word.of("B")));
  }

  /** The two letters have one code, so their chunks may hold the same bytes. */
  @Property(tries = 200, seed = "22")
  void versionsThatDifferInOneTermAreUnequal(@ForAll long seed) {
    Random random = new Random(seed);
    Expr text =
        random.nextBoolean()
            ? Expr.chars("plain text".repeat(1 + size(random)))
            : change(fresh(random), fresh(random), random).value().append(Word.of("End"));
    int at = random.nextInt(text.length());
    Expr one = withLetter(text, at, 0x401, random);
    assertEquals(one, withLetter(text, at, 0x401, random));
    assertNotEquals(one, withLetter(text, at, 0x481, random));
    assertNotEquals(withLetter(text, at, '1', random), withLetter(text, at, '2', random));
  }

  private static Expr withLetter(Expr text, int at, int code, Random random) {
    Expr edited = Joins.replace(text, 0, at, Char.of(code), text.size);
    return random.nextBoolean() ? edited : Expr.of((Iterable<Term>) edited);
  }

  @Property(tries = 20, seed = "5")
  void twoThreadsExtendOneValueIndependently(@ForAll long seed) throws Exception {
    Pair shared = addTerms(fresh(new Random(seed)), new Random(seed), 30);
    CyclicBarrier together = new CyclicBarrier(2);
    ExecutorService other = Executors.newSingleThreadExecutor();
    try {
      Future<Pair> theirs =
          other.submit(
              () -> {
                together.await();
                return addTerms(shared, new Random(seed + 1), 3000);
              });
      together.await();
      Pair ours = addTerms(shared, new Random(seed + 2), 3000);
      addTerms(theirs.get(), new Random(seed + 3), 50).verify();
      theirs.get().verify();
      ours.verify();
      shared.verify();
    } finally {
      other.shutdown();
    }
  }

  @Example
  void theCellsOfAGridHaveHashesOfTheirOwn() {
    Set<Integer> ofPairs = new HashSet<>();
    Set<Integer> ofNumbers = new HashSet<>();
    for (long row = 0; row < 200; row++) {
      for (long column = 0; column < 200; column++) {
        ofPairs.add(Expr.of(Int.of(row), Int.of(column)).hashCode());
        ofNumbers.add(Int.of(row << Integer.SIZE | column).hashCode());
      }
    }
    assertEquals(40_000, ofPairs.size());
    assertEquals(40_000, ofNumbers.size());
  }

  @Example
  void valuesNestedAMillionDeepCompareAndHash() {
    assertEquals(nested(1_000_000, "A"), nested(1_000_000, "A"));
    assertEquals(nested(1_000_000, "A").hashCode(), nested(1_000_000, "A").hashCode());
    assertFalse(nested(1_000_000, "A").equals(nested(1_000_000, "B")));
  }

  @Example
  void aSmallSliceLetsGoOfALargeExpression() {
    Expr large = Expr.chars("x".repeat(1_000_000));
    assertEquals(3, large.slice(500_000, 500_003).array.length);
    assertEquals(2, large.slice(0, 1000).slice(7, 9).array.length);
  }

  @Example
  void doublingSharesItsHalvesUntilTheLengthRunsOut() {
    Expr doubled = Expr.chars("ab");
    for (int i = 0; i < 29; i++) {
      doubled = doubled.concat(doubled);
    }
    Expr longest = doubled;
    assertEquals(Char.of('b'), longest.at((1 << 30) - 1));
    assertThrows(RefalError.class, () -> longest.concat(longest));
  }

  private static Expr nested(int depth, String core) {
    Expr value = Expr.of(Word.of(core));
    for (int i = 0; i < depth; i++) {
      value = Expr.of(value, Int.of(i));
    }
    return value;
  }

  /**
   * Mostly characters, which pack; some that vie for a code; and large numbers, which have none.
   */
  private static Term term(Random random) {
    return switch (random.nextInt(900)) {
      case 0 -> Int.of(2000 + random.nextInt(9));
      case 1 -> Char.of(0x400 + 128 * random.nextInt(2));
      default -> Char.of('a' + random.nextInt(40));
    };
  }

  private static int size(Random random) {
    return random.nextInt(new int[] {4, 20, 100, 1500, 5000}[random.nextInt(5)]);
  }

  private static Pair fresh(Random random) {
    List<Term> terms = new ArrayList<>();
    for (int i = size(random); i > 0; i--) {
      terms.add(term(random));
    }
    return new Pair(Expr.of(terms), terms);
  }

  private static Pair change(Pair base, Pair other, Random random) {
    int length = base.model().size();
    int from = Math.min(length, size(random));
    int to = Math.max(from, length - size(random));
    return switch (length > LONGEST ? 0 : random.nextInt(10)) {
      case 0, 1 -> new Pair(base.value().slice(from, to), base.model().subList(from, to));
      case 2 -> new Pair(base.value().concat(other.value()), both(base.model(), other.model()));
      case 3 -> ofParts(base, other, random);
      case 4 ->
          new Pair(
              new ExprBuilder().addAll(other.value()).addAll(base.value()).build(),
              both(other.model(), base.model()));
      case 5, 6 -> edit(base, random);
      case 7 -> {
        Term term = term(random);
        Term spread = Spread.pack(other.value());
        yield new Pair(
            Joins.surround(term, spread, null, base.value(), from, to, term, null),
            both(
                both(List.of(term), other.model()),
                both(base.model().subList(from, to), List.of(term))));
      }
      case 8 -> {
        Pair middle =
            random.nextInt(4) == 0
                ? fresh(random)
                : addTerms(new Pair(Expr.EMPTY, List.of()), random, 1);
        Expr right = other.value();
        yield new Pair(
            Joins.between(base.value(), 0, from, Spread.pack(middle.value()), right, 0, right.size),
            both(both(base.model().subList(0, from), middle.model()), other.model()));
      }
      default -> addTerms(base, random, size(random) / 3);
    };
  }

  /** A result of several terms and ranges, around one or two long ones. */
  private static Pair ofParts(Pair base, Pair other, Random random) {
    List<Pair> parts = new ArrayList<>(random.nextBoolean() ? List.of(base) : List.of(base, other));
    for (int count = random.nextInt(8); count > 0; count--) {
      int length = Math.min(other.value().size, random.nextInt(random.nextBoolean() ? 3 : 120));
      Pair part = new Pair(other.value().slice(0, length), other.model().subList(0, length));
      parts.add(random.nextInt(parts.size() + 1), part);
    }
    List<Term> model = parts.stream().flatMap(part -> part.model().stream()).toList();
    Term[] target = Parts.start(model.size(), parts.size());
    long ranges = 0;
    for (int i = 0, at = 0; i < parts.size(); i++) {
      Expr part = parts.get(i).value();
      ranges |= part.size == 1 ? 0 : 1L << i;
      at +=
          part.size == 1
              ? Parts.put(target, at, part.at(0))
              : Parts.put(target, at, part, 0, part.size);
    }
    return new Pair(Parts.finish(target, ranges, false), model);
  }

  private static Pair edit(Pair base, Random random) {
    Expr value = base.value();
    List<Term> model = new ArrayList<>(base.model());
    for (int edits = random.nextInt(40); edits >= 0; edits--) {
      int from = random.nextInt(model.size() + 1);
      int to = Math.min(model.size(), from + random.nextInt(random.nextBoolean() ? 3 : 80));
      List<Term> middle =
          Collections.nCopies(random.nextInt(random.nextBoolean() ? 3 : 80), term(random));
      model.subList(from, to).clear();
      if (random.nextInt(3) == 0) {
        boolean after = random.nextBoolean();
        value =
            Joins.moveToEnd(value, 0, from, to, value.size, Spread.pack(Expr.of(middle)), after);
        model.addAll(after ? model.size() : 0, middle);
      } else {
        value = Joins.splice(value, 0, from, Expr.of(middle), to, value.size);
        model.addAll(from, middle);
      }
    }
    return new Pair(value, model);
  }

  private static Pair addTerms(Pair base, Random random, int count) {
    Expr value = base.value();
    ArrayDeque<Term> model = new ArrayDeque<>(base.model());
    int leftShare = random.nextInt(3);
    for (int i = 0; i < count; i++) {
      Term term = term(random);
      if (random.nextInt(2) < leftShare) {
        value = value.prepend(term);
        model.addFirst(term);
      } else {
        value = value.append(term);
        model.addLast(term);
      }
    }
    return new Pair(value, new ArrayList<>(model));
  }

  private static List<Term> both(List<Term> left, List<Term> right) {
    List<Term> all = new ArrayList<>(left);
    all.addAll(right);
    return all;
  }
}
