package refal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Uses a range as generated code uses a loop's stack, beside a list that does the same. */
class StacksTest {
  private static final int[] START_LENGTHS = {0, 5, 47, 300, 3000};

  private record Kept(Expr value, List<Term> terms) {}

  private static final class Loop {
    final List<Term> model = new ArrayList<>();
    final Random random;
    final int kindsOfTerms;
    Term base;
    int from;
    int to;

    Loop(Random random) {
      this.random = random;
      // Few kinds of terms make packed chunks, and pushes that find their term in place.
      kindsOfTerms = random.nextBoolean() ? 3 : 1000;
      model.addAll(terms(START_LENGTHS[random.nextInt(START_LENGTHS.length)]));
      base = Expr.of(model);
      to = model.size();
    }

    List<Term> terms(int count) {
      return random.ints(count, 0, kindsOfTerms).<Term>mapToObj(Int::of).toList();
    }

    void pop(boolean last, int wanted) {
      int count = Math.min(wanted, model.size());
      model.subList(last ? model.size() - count : 0, last ? model.size() : count).clear();
      from += last ? 0 : count;
      to -= last ? count : 0;
    }

    void push(boolean last, int count) {
      List<Term> terms = terms(count);
      Expr added = Expr.of(terms);
      if (count == 1) {
        Term term = terms.get(0);
        base = last ? Stacks.addLast(base, from, to, term) : Stacks.addFirst(base, from, to, term);
      } else if (last) {
        base = Stacks.addAllLast(base, from, to, added, 0, count);
      } else {
        base = Stacks.addAllFirst(base, from, to, added, 0, count);
      }
      model.addAll(last ? model.size() : 0, terms);
      from -= last ? 0 : count;
      to += last ? count : 0;
    }

    void edit(int count) {
      int at = random.nextInt(model.size() + 1);
      int cut = Math.min(model.size() - at, random.nextInt(3));
      List<Term> terms = terms(count);
      base =
          count == 1
              ? Edits.put(base, from, from + at, from + at + cut, to, terms.get(0))
              : Edits.putAll(base, from, from + at, from + at + cut, to, Expr.of(terms), 0, count);
      model.subList(at, at + cut).clear();
      model.addAll(at, terms);
      to += count - cut;
    }

    Kept keep() {
      return new Kept(Ranges.slice(Stacks.share(base), from, to), List.copyOf(model));
    }
  }

  @Property(tries = 300, seed = "1")
  void whatWasSharedNeverChanges(@ForAll long seed) {
    Random random = new Random(seed);
    Loop loop = new Loop(random);
    int sharesOneIn = 2 << random.nextInt(8);
    int turnsOneIn = 2 << random.nextInt(8);
    int editsOneIn = 1 << random.nextInt(10);
    List<Kept> kept = new ArrayList<>(List.of(loop.keep()));
    boolean last = random.nextBoolean();
    for (int round = 0; round < 600; round++) {
      last ^= random.nextInt(turnsOneIn) == 0;
      int count = random.nextInt(20) == 0 ? random.nextInt(70) : 1 + random.nextInt(5) / 3;
      if (random.nextInt(editsOneIn) == 0) {
        loop.edit(count - Math.min(count, random.nextInt(3) / 2));
      } else if (random.nextInt(100) < 45) {
        loop.pop(last, count);
      } else {
        loop.push(last, count);
      }
      if (random.nextInt(sharesOneIn) == 0) {
        kept.add(loop.keep());
      }
    }
    kept.add(loop.keep());
    for (Kept each : kept) {
      assertEquals(Expr.of(each.terms()), each.value());
    }
  }
}
