package refal.runtime;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Compares and hashes values of any depth. Beyond a few levels it keeps its own stack. */
@Internal
@SuppressWarnings("ReferenceEquality")
public final class Equality {
  /** How many levels of brackets may use the JVM's stack. */
  private static final int SHALLOW = 24;

  private Equality() {}

  /** Two ranges of equal length, part of the way through their comparison. */
  private record Pending(Object left, int leftAt, Object right, int rightAt, int count) {}

  public static boolean isNumber(Term term, long value) {
    return term instanceof Int number && number.value() == value;
  }

  /** Whether a term is the only object with its value, so that identity decides equality. */
  public static boolean isUnique(@Nullable Term term) {
    return term instanceof Interned symbol && symbol.isUnique();
  }

  /** What a switch among symbols goes by. Different symbols may share a key. */
  public static int switchKey(Term term) {
    if (term instanceof Word word) {
      return word.hashCode();
    }
    if (term instanceof Char character) {
      return character.code();
    }
    return term instanceof Int number ? (int) number.value() : 0;
  }

  public static boolean ofTerms(Term a, Term b) {
    if (a == b || a instanceof Interned) {
      return a == b || (a instanceof Int x && isNumber(b, x.value()));
    }
    return !(b instanceof Interned) && ofDistinct(a, b, SHALLOW);
  }

  /** Whether the terms from a position on are those of a range. There must be enough of them. */
  public static boolean ofRanges(Object store, int at, Object other, int lo, int hi) {
    // Neighbours in a table mostly share their start, so the last terms tell them apart best.
    if (lo < hi && store instanceof Term[] a && other instanceof Term[] b) {
      Term last = b[hi - 1];
      if (a[at + hi - lo - 1] != last && (last instanceof Char || last instanceof Word)) {
        return false;
      }
    }
    return ofRanges(store, at, other, lo, hi - lo, SHALLOW);
  }

  @OutOfLine
  private static boolean ofRanges(
      Object left, int leftAt, Object right, int rightAt, int count, int depth) {
    if (left == right && leftAt == rightAt) {
      return true;
    }
    for (int i = 0; i < count; i++) {
      Term a = Stores.at(left, leftAt + i);
      Term b = Stores.at(right, rightAt + i);
      if (a != b && (a instanceof Char || !ofDistinct(a, b, depth))) {
        return false;
      }
    }
    return true;
  }

  @OutOfLine
  private static boolean ofDistinct(Term a, Term b, int depth) {
    if (!haveSameHead(a, b)) {
      return false;
    }
    if (!hasContent(a)) {
      return true;
    }
    Expr x = content(a);
    Expr y = content(b);
    return depth == 0
        ? ofDeep(x, y)
        : ofRanges(x.store, x.lo, y.store, y.lo, x.length(), depth - 1);
  }

  /** Compares all but the terms inside. */
  private static boolean haveSameHead(Term a, Term b) {
    if (a instanceof Expr x) {
      return b instanceof Expr y && x.length() == y.length();
    }
    if (a instanceof Word || (a.getClass() != b.getClass() && !areSpreads(a, b))) {
      return false;
    }
    if (a instanceof Function f) {
      return f.entry == ((Function) b).entry && f.program == ((Function) b).program;
    }
    if (a instanceof Compound) {
      return (!(a instanceof Tagged x) || x.tag == ((Tagged) b).tag)
          && content(a).length() == content(b).length();
    }
    return a.equals(b);
  }

  private static boolean areSpreads(Term a, Term b) {
    return a instanceof Spread && b instanceof Spread;
  }

  private static boolean hasContent(Term term) {
    return term instanceof Compound || term instanceof Function;
  }

  private static Expr content(Term term) {
    if (term instanceof Expr brackets) {
      return brackets;
    }
    if (term instanceof Function closure) {
      return Expr.wrap(closure.captured);
    }
    return term instanceof Tagged tagged ? tagged.content : ((Spread) term).content();
  }

  private static boolean ofDeep(Expr x, Expr y) {
    ArrayDeque<Pending> stack = new ArrayDeque<>();
    stack.push(new Pending(x.store, x.lo, y.store, y.lo, x.length()));
    while (!stack.isEmpty()) {
      Pending next = stack.pop();
      if (next.left == next.right && next.leftAt == next.rightAt) {
        continue;
      }
      for (int i = 0; i < next.count; i++) {
        Term a = Stores.at(next.left, next.leftAt + i);
        Term b = Stores.at(next.right, next.rightAt + i);
        if (a == b) {
          continue;
        }
        if (!haveSameHead(a, b)) {
          return false;
        }
        if (hasContent(a)) {
          Expr p = content(a);
          Expr q = content(b);
          stack.push(new Pending(p.store, p.lo, q.store, q.lo, p.length()));
        }
      }
    }
    return true;
  }

  static int hash(Compound value) {
    ArrayDeque<Expr> inner = null;
    int hash = 1;
    for (Expr level = content(value); level != null; level = inner == null ? null : inner.poll()) {
      for (int i = level.lo; i < level.hi; i++) {
        Term term = Stores.at(level.store, i);
        if (term instanceof Compound) {
          if (inner == null) {
            inner = new ArrayDeque<>();
          }
          inner.add(content(term));
        }
        hash = hash * 31 + (term instanceof Compound ? content(term).length() : term.hashCode());
      }
    }
    return hash;
  }
}
