package refal.runtime;

import java.util.ArrayDeque;

/** Compares and hashes values of any depth. Beyond a few levels it keeps its own stack. */
@Internal
@SuppressWarnings("ReferenceEquality")
public final class Equality {
  /** How many levels of brackets may use the JVM's stack. */
  private static final int SHALLOW = 24;

  /** So few levels of arrays cannot take long, however much they share. */
  private static final int UNPOLLED = 1;

  /** Most expressions that differ do so within this many terms. */
  private static final int NEAR = 32;

  /** With a small factor, pairs of small numbers such as the cells of a grid share few hashes. */
  static final int MIXING = 0x9E3779B1;

  private Equality() {}

  public static boolean isNumber(Term term, long value) {
    return term instanceof Int number && number.value() == value;
  }

  /** The same for a number from 0 to 2^32 - 1, given by its bits. */
  public static boolean isDigit(Term term, int digit) {
    return term.lo == digit && term.size == Kinds.DIGIT;
  }

  /** Whether a term is the only object with its value, so that identity decides equality. */
  public static boolean isUnique(Term term) {
    return term.size <= Kinds.CHAR || (term instanceof Int number && Int.isShared(number.value()));
  }

  public static boolean ofTerms(Term a, Term b) {
    return a == b
        || (a.size == b.size
            && (a.size > Kinds.DIGIT
                ? ofAlike(a, b, SHALLOW)
                : a.size == Kinds.DIGIT && a.lo == b.lo));
  }

  /** For two objects of one kind and length, which is not that of a character or a word. */
  static boolean ofAlike(Term a, Term b) {
    return ofAlike(a, b, SHALLOW);
  }

  /** What a search compares first: the last term of short brackets, or else the term itself. */
  static Term tellTale(Term term) {
    Term[] terms = term.array;
    return term.size > 0 && terms != null ? terms[term.lo + term.size - 1] : term;
  }

  /**
   * False only if a term differs from one of its kind and length, given the other's {@link
   * #tellTale}. A search can afford this for each term.
   */
  static boolean mayEqual(Term term, Term tellTale) {
    Term own = tellTale(term);
    return own.size > Kinds.DIGIT || tellTale.size > Kinds.DIGIT || own.lo == tellTale.lo;
  }

  /** Whether the terms from an index on are those of a range. There must be enough of them. */
  public static boolean ofRanges(Term base, int at, Term other, int from, int to) {
    return ofRanges(base, at, other, from, to - from, SHALLOW);
  }

  @OutOfLine
  private static boolean ofRanges(
      Term left, int leftAt, Term right, int rightAt, int count, int depth) {
    Term[] x = left.array;
    Term[] y = right.array;
    if (x == null || y == null) {
      return ofLong(left, leftAt, right, rightAt, count, depth);
    }
    int i = left.lo + leftAt;
    int j = right.lo + rightAt;
    // Neighbours in a table mostly share their start, so the last terms tell them apart best.
    if (count > 2 && x[i + count - 1] != y[j + count - 1] && x[i + count - 1].size <= Kinds.CHAR) {
      return false;
    }
    for (int end = x == y && i == j ? i : i + count; i < end; i++, j++) {
      Term a = x[i];
      Term b = y[j];
      if (a != b
          && !(a.size == b.size
              && (a.size > Kinds.DIGIT
                  ? ofAlike(a, b, depth)
                  : a.size == Kinds.DIGIT && a.lo == b.lo))) {
        return false;
      }
    }
    return true;
  }

  @OutOfLine
  private static boolean ofLong(
      Term left, int leftAt, Term right, int rightAt, int count, int depth) {
    LazySpread x = SpreadContent.sourceOf(left, leftAt, leftAt + count);
    LazySpread y = x == null ? null : SpreadContent.sourceOf(right, rightAt, rightAt + count);
    if (x != null && y != null) {
      return x.hasTermsOf(y);
    } else if (areShared(left, leftAt, right, rightAt)) {
      return true;
    } else if (count > NEAR && left instanceof LongExpr a && right instanceof LongExpr b) {
      return ofEach(a, leftAt, b, rightAt, NEAR, depth)
          && ofChunks(a, leftAt + NEAR, b, rightAt + NEAR, count - NEAR, depth);
    }
    return ofEach(left, leftAt, right, rightAt, count, depth);
  }

  /** Two versions of a long expression share most of their chunks, which need no look. */
  @OutOfLine
  private static boolean ofChunks(
      LongExpr left, int leftAt, LongExpr right, int rightAt, int count, int depth) {
    for (int done = 0, run; done < count; done += run) {
      DeepThread.poll();
      int i = left.lo + leftAt + done;
      int j = right.lo + rightAt + done;
      Finger x = left.partAt(i);
      Finger y = right.partAt(j);
      run = Math.min(count - done, Math.min(x.end - i, y.end - j));
      if (!Chunks.areKnownEqual(x.chunk, i + x.shift, y.chunk, j + y.shift, run)
          && !ofEach(left, leftAt + done, right, rightAt + done, run, depth)) {
        return false;
      }
    }
    return true;
  }

  private static boolean ofEach(
      Term left, int leftAt, Term right, int rightAt, int count, int depth) {
    for (int i = 0; i < count; i++) {
      Term a = Ranges.next(left, leftAt + i);
      Term b = Ranges.next(right, rightAt + i);
      if (a != b && !(a.size == b.size && a.size > Kinds.CHAR && ofAlike(a, b, depth))) {
        return false;
      }
    }
    return true;
  }

  private static boolean areShared(Term left, int leftAt, Term right, int rightAt) {
    return left.lo + leftAt == right.lo + rightAt
        && (left == right
            || (!(left instanceof SpreadContent || right instanceof SpreadContent)
                && Ranges.store(left) == Ranges.store(right)));
  }

  /** Compares two objects of one kind and length. */
  @OutOfLine
  private static boolean ofAlike(Term a, Term b, int depth) {
    if (a.size < 0) {
      return a.size == Kinds.DIGIT ? a.lo == b.lo : ofOthers(a, b, depth);
    } else if (depth < SHALLOW - UNPOLLED) {
      DeepThread.poll();
    }
    return depth == 0 ? ofDeep((Expr) a, (Expr) b) : ofRanges(a, 0, b, 0, a.size, depth - 1);
  }

  @OutOfLine
  private static boolean ofOthers(Term a, Term b, int depth) {
    return haveSameHead(a, b) && (!hasContent(a) || ofAlike(content(a), content(b), depth));
  }

  /** Compares all but the terms inside. */
  private static boolean haveSameHead(Term a, Term b) {
    if (a.size != b.size || a.size >= 0) {
      return a.size == b.size;
    } else if (a instanceof Function f) {
      return b instanceof Function g && f.entry == g.entry && f.program == g.program;
    } else if (a instanceof Compound) {
      return (!(a instanceof Tagged x) || x.tag == ((Tagged) b).tag)
          && content(a).size == content(b).size;
    }
    return a.equals(b);
  }

  private static boolean hasContent(Term term) {
    return term.size > Kinds.OTHER || term instanceof Function;
  }

  private static Expr content(Term term) {
    if (term instanceof Expr brackets) {
      return brackets;
    } else if (term instanceof Function closure) {
      return Expr.wrap(closure.captured);
    }
    return term instanceof Tagged tagged ? tagged.content : ((Spread) term).content();
  }

  @OutOfLine
  private static boolean ofDeep(Expr x, Expr y) {
    ArrayDeque<Expr> pairs = new ArrayDeque<>();
    pairs.push(x);
    pairs.push(y);
    while (!pairs.isEmpty()) {
      Expr right = pairs.pop();
      Expr left = pairs.pop();
      for (int i = areShared(left, 0, right, 0) ? left.size : 0; i < left.size; i++) {
        DeepThread.poll();
        Term a = Ranges.next(left, i);
        Term b = Ranges.next(right, i);
        if (a != b && !haveSameHead(a, b)) {
          return false;
        } else if (a != b && hasContent(a)) {
          pairs.push(content(a));
          pairs.push(content(b));
        }
      }
    }
    return true;
  }

  /** Hashes so many terms at most, level by level. */
  public static int hash(Compound value, long terms) {
    ArrayDeque<Expr> inner = null;
    int hash = 1;
    for (Expr level = content(value); level != null; level = inner == null ? null : inner.poll()) {
      for (int i = 0; i < level.size; i++) {
        if (--terms < 0) {
          return hash;
        }
        DeepThread.poll();
        Term term = Ranges.next(level, i);
        if (term.size > Kinds.OTHER) {
          inner = inner == null ? new ArrayDeque<>() : inner;
          inner.add(content(term));
          hash = hash * MIXING + content(term).size;
        } else {
          hash = hash * MIXING + (term.size == Kinds.OTHER ? term.hashCode() : term.lo);
        }
      }
    }
    return hash;
  }
}
