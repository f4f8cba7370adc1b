package refal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChainTest {
  private static final Word NIL = Word.of("Nil");

  private final Chain chain = new Chain();

  private Expr around(Term inner, int links) {
    for (int i = 0; i < links; i++) {
      inner = chain.link(Int.of(i), inner, null, null);
    }
    return (Expr) inner;
  }

  @Test
  void linksOfAnyWidthKeepTheirTermsWhileOthersAreMadeAndExtended() {
    Random random = new Random(1);
    List<Expr> links = new ArrayList<>();
    List<Expr> expected = new ArrayList<>();
    Term inner = NIL;
    for (int i = 0; i < 2000; i++) {
      int width = 2 + random.nextInt(Chain.WIDEST - 1);
      Term[] values = new Term[Chain.WIDEST];
      for (int at = 0; at < width; at++) {
        values[at] = random.nextInt(200) == 0 ? Spread.pack(Expr.chars("ab")) : Int.of(at);
      }
      values[random.nextInt(width)] = inner;
      ExprBuilder terms = new ExprBuilder();
      for (int at = 0; at < width; at++) {
        terms.addAll(Spread.unpack(values[at]));
      }
      Expr link = chain.link(values[0], values[1], values[2], values[3]);
      assertEquals(NIL, link.append(NIL).right(0));
      assertEquals(NIL, link.prepend(NIL).left(0));
      links.add(link);
      expected.add(terms.build());
      inner = link;
    }
    assertEquals(expected, links);
  }

  @Test
  void neighboursInALongChainShareAnArray() {
    Expr outer = around(NIL, 100);
    assertSame(outer.array, outer.at(1).array);
  }

  @Test
  void aBranchBesideAChainDoesNotKeepItAlive() {
    Expr trunk = around(NIL, 100);
    Expr branch = around(NIL, 3);
    assertEquals(branch.length(), branch.array.length);
    assertNotSame(trunk.array, around(NIL, 20).array);
  }
}
