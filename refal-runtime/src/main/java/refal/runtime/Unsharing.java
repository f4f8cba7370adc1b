package refal.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a program whose data does not grow from filling the heap.
 *
 * <p>A part of an expression shares its store with the terms beside it. In a loop such as {@code
 * ((e.A) e.B) = ((e.B) e.A)} each state so keeps the one before it alive, without end. Through the
 * slots that are claimed later, an old state may keep all the newer ones too. A state whose parts
 * have stores of their own cuts either chain. So after every {@link #PERIOD} parts, a thread copies
 * the next few.
 */
@Internal
@SuppressWarnings("ReferenceEquality")
public final class Unsharing {
  /** A chain of this length is mostly cut before a collection has to copy it. */
  static final int PERIOD = 1 << 14;

  /**
   * How many terms a round copies. A chain holds while any part of a state does, so every second
   * round copies twice as many, every fourth four times as many, and so on.
   */
  private static final int LEAST_TERMS = 1 << 10;

  private static final int MOST_DOUBLINGS = 10;
  private static final int LEAST_CHARGE = 64;

  private Unsharing() {}

  /**
   * Begins a thread's next round now, since a loop may build much and make few parts. If the thread
   * writes over this, it is making parts, and will soon begin one itself.
   */
  public static void hasten(Thread thread) {
    if (thread instanceof DeepThread running && running.sharesLeft > 0) {
      running.sharesLeft = 0;
    }
  }

  /** An equal expression that keeps no other terms alive, as far as this round reaches. */
  @OutOfLine
  static Expr of(Expr value, DeepThread thread) {
    Term[] array = value.array;
    thread.sharesLeft -= LEAST_CHARGE;
    if (array != null
        && (Chunks.hadRoom(array) || hidesValues(array, value.lo, value.size, thread))) {
      value = Expr.wrap(copy(array, value.lo, value.size, thread));
    } else if (value instanceof LongExpr && value.store() instanceof Rope rope) {
      Tree window = Objects.requireNonNull(rope.toTree(value.lo, value.lo + value.size));
      value = Rope.of(of(window, thread));
    }
    if (isSpent(thread)) {
      thread.sharesLeft = PERIOD;
      thread.unsharingRounds++;
    }
    return value;
  }

  private static Tree of(Tree tree, DeepThread thread) {
    if (tree instanceof Tree.Leaf leaf) {
      return of(leaf, thread);
    }
    Tree.Node node = (Tree.Node) tree;
    if (node.hidesNothing || isSpent(thread)) {
      return node;
    }
    thread.sharesLeft--;
    Tree left = of(node.left, thread);
    Tree right = of(node.right, thread);
    if (left != node.left || right != node.right) {
      node = new Tree.Node(left, right);
    }
    node.hidesNothing = !isSpent(thread);
    return node;
  }

  private static Tree of(Tree.Leaf leaf, DeepThread thread) {
    if (!(leaf.chunk instanceof Term[] array)
        || !hidesValues(array, leaf.offset, leaf.length, thread)) {
      return leaf;
    }
    Tree.Leaf own = new Tree.Leaf(copy(array, leaf.offset, leaf.length, thread), 0, leaf.length);
    own.keys = leaf.keys;
    return own;
  }

  /** Whether a slot outside a part of an array holds a term that may hold others. */
  private static boolean hidesValues(@Nullable Term[] array, int lo, int count, DeepThread thread) {
    return holdsValues(array, Chunks.hadRoom(array) ? 1 : 0, lo, thread)
        || holdsValues(array, lo + count, array.length, thread);
  }

  private static boolean holdsValues(@Nullable Term[] array, int lo, int hi, DeepThread thread) {
    for (int i = lo; i < hi; i++) {
      Term term = array[i];
      thread.sharesLeft--;
      if (term != null && term.size > Kinds.DIGIT) {
        return true;
      }
    }
    return false;
  }

  private static Term[] copy(Term[] array, int lo, int count, DeepThread thread) {
    thread.sharesLeft -= count;
    return Chunks.spaced(0, array, lo, count, 0);
  }

  private static boolean isSpent(DeepThread thread) {
    int doublings = Integer.numberOfTrailingZeros(thread.unsharingRounds + 1);
    return thread.sharesLeft < -(LEAST_TERMS << Math.min(doublings, MOST_DOUBLINGS));
  }
}
