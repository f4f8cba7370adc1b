package refal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import refal.runtime.lib.refal5.Arithmetic;

/** A scan may stop too early, but never passes an entry that would match. */
class TableScansTest {
  private static final int NONE = TableScans.NONE;
  private static final Word A = Word.of("A");
  private static final Word B = Word.of("B");

  @Property(tries = 15, seed = "1")
  void searchesBetweenEditsFindTheFirstEntry(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term> model = new ArrayList<>();
    for (int count = 100 + random.nextInt(2000); count > 0; count--) {
      model.add(entry(random));
    }
    Expr table = Expr.of(model);
    int stops = 0;
    for (int step = 0; step < 400; step++) {
      table = edited(table, model, random);
      Expr entries = table;
      Expr key = key(random);
      int from = random.nextInt(4) == 0 ? random.nextInt(model.size()) : 0;
      int to = model.size() - random.nextInt(3);
      for (int place : places(step)) {
        IntUnaryOperator scan = at -> scan(entries, at, to, key, place);
        stops += falseStops(scan, at -> holds(model.get(at), key, place), from, to);
      }
    }
    assertTrue(stops < 400, "a scan has to skip, but stopped in vain " + stops + " times");
  }

  /** As a stack it is written over, and its length stays within what one array holds. */
  @Property(tries = 30, seed = "3")
  void searchesInAFlatTableFollowItsChanges(@ForAll long seed) {
    Random random = new Random(seed);
    boolean isStack = random.nextBoolean();
    List<Term> model = new ArrayList<>();
    Term base = Expr.EMPTY;
    int from = 0;
    for (int step = 0; step < 300; step++) {
      if (isStack && step > 150) {
        model.subList(model.size() - 1 - random.nextInt(2), model.size()).clear();
      }
      Term entry = entry(random);
      int end = from + model.size();
      if (isStack) {
        base = Stacks.addLast(base, from, end, entry);
        model.add(entry);
      } else if (random.nextInt(3) > 0) {
        base = Growth.addLast(base, from, end, entry);
        model.add(entry);
      } else {
        base = Growth.addFirst(base, from--, end, entry);
        model.add(0, entry);
      }
      for (int search = 0; search < 8; search++) {
        searchEachWay(base, from, model, search == 0 ? entry : entry(random), random);
      }
    }
  }

  private static void searchEachWay(
      Term base, int from, List<Term> model, Term wanted, Random random) {
    int start = from + (random.nextInt(4) == 0 ? random.nextInt(model.size()) : 0);
    int to = from + model.size();
    falseStops(
        at -> Scans.toTerm(base, at, to, wanted),
        at -> model.get(at - from).equals(wanted),
        start,
        to);
    Expr key = key(random);
    int place = TableScans.place(1, 0, 0);
    falseStops(
        at -> scan(base, at, to, key, place),
        at -> holds(model.get(at - from), key, place),
        start,
        to);
  }

  @Property(tries = 20, seed = "4")
  void longNumbersAreSkippedAsKeysAndAsEntries(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term> model = new ArrayList<>();
    for (int count = 10 + random.nextInt(random.nextBoolean() ? 40 : 2000); count > 0; count--) {
      Expr number = Spread.unpack(longNumber(random));
      model.add(random.nextBoolean() ? number : Expr.of(B, number));
    }
    Expr table = Expr.of(model);
    int stops = 0;
    for (int search = 0; search < 50; search++) {
      Term key = longNumber(random);
      for (int place : List.of(TableScans.WHOLE_ENTRY, TableScans.place(1, 0, 0))) {
        stops +=
            falseStops(
                at -> TableScans.toTerm(table, at, table.size, key, place),
                at -> holds(model.get(at), Spread.unpack(key), place),
                0,
                table.size);
      }
    }
    assertTrue(stops < 100, "a scan has to skip, but stopped in vain " + stops + " times");
  }

  @Example
  void keysThatDifferDeepInsideOrAtTheirStartHaveTheirOwnHashes() {
    Set<Character> ofTrees = new HashSet<>();
    Set<Character> ofTexts = new HashSet<>();
    for (int i = 0; i < 100; i++) {
      Term tree = Int.of(i);
      for (int depth = 0; depth < 8; depth++) {
        tree = Expr.of(A, tree, B);
      }
      ofTrees.add(KeyHashes.hash(tree));
      Expr text = Expr.chars(i + " and a long end".repeat(9));
      ofTexts.add(KeyHashes.hash(text, 0, text.size));
    }
    assertTrue(ofTrees.size() > 95 && ofTexts.size() > 95, ofTrees + " " + ofTexts);
  }

  /** Negative or of two macrodigits, and not spelled yet. */
  private static Term longNumber(Random random) {
    Int small = Int.of(2 + random.nextInt(3000));
    return random.nextBoolean()
        ? Arithmetic.subBracketed(Int.of(0), small)
        : Arithmetic.mulBracketed(small, Int.of(4_000_000_001L));
  }

  @Property(tries = 30, seed = "2")
  void aPairOfTagsIsFoundAcrossLeaves(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term> kinds = List.of(A, Expr.EMPTY, Expr.of(A), Expr.of(B, A), Expr.of(Expr.of(A), B));
    Expr terms = Expr.EMPTY;
    for (int parts = 1 + random.nextInt(20); parts > 0; parts--) {
      ExprBuilder part = new ExprBuilder();
      for (int count = random.nextInt(200); count > 0; count--) {
        part.add(kinds.get(random.nextInt(kinds.size())));
      }
      terms = terms.concat(part.build());
    }
    Expr all = terms;
    for (Term first : List.of(A, B, Expr.EMPTY)) {
      for (Term second : List.of(A, Expr.EMPTY)) {
        for (int from = 0; from < all.size; from += 7) {
          falseStops(
              at -> TagScans.toTags(all, at, all.size, first, second),
              at -> at + 1 < all.size && has(all.at(at), first) && has(all.at(at + 1), second),
              from,
              all.size);
        }
      }
    }
  }

  private static int scan(Term base, int from, int to, Expr key, int place) {
    return switch (key.size) {
      case 1 -> TableScans.toTerm(base, from, to, key.at(0), place);
      case 2 -> TableScans.toPair(base, from, to, key.at(0), key.at(1), place);
      default -> TableScans.toRange(base, from, to, key, 0, key.size, place);
    };
  }

  private static boolean has(Term entry, Term tag) {
    return entry instanceof Expr brackets
        && (tag.equals(Expr.EMPTY)
            ? brackets.isEmpty()
            : entry.size > 0 && brackets.at(0).equals(tag));
  }

  /** Searches as generated code does, and checks where that ends. */
  private static int falseStops(IntUnaryOperator scan, IntPredicate matches, int from, int to) {
    int expected = Math.min(from, to);
    while (expected < to && !matches.test(expected)) {
      expected++;
    }
    int stops = 0;
    int at = scan.applyAsInt(Math.min(from, to));
    for (; at < to && !matches.test(at); at = scan.applyAsInt(at + 1)) {
      stops++;
    }
    assertEquals(expected, at);
    return stops;
  }

  /** In the end there are more of them than a leaf keeps hashes for. */
  private static List<Integer> places(int step) {
    List<Integer> all =
        List.of(
            TableScans.place(NONE, 2, 0),
            TableScans.place(1, 0, 0),
            TableScans.place(NONE, NONE, 0),
            TableScans.place(-1, 0, NONE),
            TableScans.place(NONE, 2, NONE));
    return all.subList(0, 1 + step / 80);
  }

  private static Expr edited(Expr table, List<Term> model, Random random) {
    int at = random.nextInt(model.size() - 2);
    if (random.nextInt(10) == 0) {
      model.add(entry(random));
      model.add(0, entry(random));
      return table.append(model.get(model.size() - 1)).prepend(model.get(0));
    }
    int cut = random.nextInt(3);
    List<Term> middle = new ArrayList<>();
    for (int count = random.nextInt(3); count > 0; count--) {
      middle.add(random.nextBoolean() ? entry(random) : model.get(at));
    }
    model.subList(at, at + cut).clear();
    model.addAll(at, middle);
    return cut == 1 && middle.size() == 1
        ? Joins.replace(table, 0, at, middle.get(0), table.size)
        : Joins.splice(table, 0, at, Expr.of(middle), at + cut, table.size);
  }

  private static Term entry(Random random) {
    return switch (random.nextInt(12)) {
      case 0 -> A;
      case 1 -> key(random);
      default -> key(random).prepend(key(random)).prepend(B);
    };
  }

  /** Numbers beyond the shared ones and brackets are equal without being the same object. */
  private static Expr key(Random random) {
    int number = random.nextInt(60);
    return switch (random.nextInt(5)) {
      case 0 -> Expr.of(Int.of(1000 + number));
      case 2 -> Expr.of(Int.of(1020 + number % 8), Int.of(number / 8));
      case 1 -> Expr.of(Expr.of(A, Int.of(-5000 - number)), Int.of(number));
      default -> Expr.chars("name".repeat(number % 9) + "x".repeat(number / 9));
    };
  }

  private static boolean holds(Term entry, Expr key, int place) {
    int inner = TableScans.inner(place);
    Term holder = entry;
    if (inner != NONE) {
      int index = inner < 0 ? entry.size + inner : inner;
      holder = index >= 0 && index < entry.size ? ((Expr) entry).at(index) : A;
    }
    int before = TableScans.before(place);
    int after = TableScans.after(place);
    int from = before == NONE ? holder.size - after - key.size : before;
    int to = after == NONE ? before + key.size : holder.size - after;
    return holder instanceof Expr terms
        && from >= 0
        && from <= to
        && to <= terms.size
        && terms.slice(from, to).equals(key);
  }
}
