package refal.runtime.lib.refal5;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import refal.runtime.Equality;
import refal.runtime.Expr;
import refal.runtime.Spread;
import refal.runtime.Term;

/** The stacks of the buried store, by their keys. */
final class KeyTable {
  /** Stacks that were emptied stay for their next use, while there are not many more than this. */
  private static final int SPARE_STACKS = 64;

  /** Programs name most keys by a constant, which is the same object each time. */
  private final @Nullable Stack[] recent = new Stack[256];

  private Map<Expr, Stack> stacks = new HashMap<>();
  private int mostStacks = SPARE_STACKS;

  /** The values of one key. */
  static final class Stack {
    final Expr key;
    @Nullable Entry newest;

    /** The entry that was dug out last, since most are buried again at once. */
    @Nullable Entry spare;

    Stack(Expr key) {
      this.key = key;
    }
  }

  /** A buried value. The serial number orders it among those of all keys. */
  static final class Entry {
    long serial;
    @Nullable Entry older;

    /** An expression, or if {@link #isPacked} a value of the format {@code n}, as a counter is. */
    Term value = Expr.EMPTY;

    boolean isPacked;

    Expr terms() {
      if (isPacked) {
        value = Spread.unpack(value);
        isPacked = false;
      }
      return (Expr) value;
    }
  }

  /** The stack of a key that was used lately, which proves that the name is a whole key. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Stack recent(Expr name) {
    Stack stack = recent[slotOf(name)];
    return stack != null && (stack.key == name || Equality.ofTerms(stack.key, name)) ? stack : null;
  }

  @Nullable Stack find(Expr key) {
    Stack stack = stacks.get(key);
    if (stack != null) {
      recent[slotOf(key)] = stack;
    }
    return stack;
  }

  Stack findOrAdd(Expr key) {
    Stack stack = find(key);
    if (stack == null) {
      dropSpareStacks();
      stack = new Stack(key);
      stacks.put(key, stack);
    }
    return stack;
  }

  Collection<Stack> all() {
    return stacks.values();
  }

  /** Looks at three terms. Brackets count by their length, and symbols by their key. */
  private static int slotOf(Expr name) {
    Term[] terms = name.array;
    int length = name.size;
    if (terms == null || length == 0) {
      return length & 0xFF;
    }
    int hash = length * 31 + keyOf(terms[name.lo]);
    hash = hash * 31 + keyOf(terms[name.lo + (length - 1) / 2]);
    return (hash * 31 + keyOf(terms[name.lo + length - 1])) & 0xFF;
  }

  private static int keyOf(Term term) {
    return term.size < 0 ? term.lo : term.size;
  }

  private void dropSpareStacks() {
    if (stacks.size() > mostStacks) {
      Map<Expr, Stack> used = new HashMap<>();
      for (Stack stack : stacks.values()) {
        if (stack.newest != null) {
          used.put(stack.key, stack);
        }
      }
      stacks = used;
      mostStacks = 2 * used.size() + SPARE_STACKS;
      Arrays.fill(recent, null);
    }
  }
}
