package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The terms of a {@link LazySpread}, which lead back to it. This is the only kind of short
 * expression that may have no array: see {@link Ranges#flat}.
 */
sealed class SpreadContent extends Expr permits SurroundedSpread {
  final LazySpread source;

  /** Threads may race on a short one, which is immutable. */
  private @Nullable Expr spelled;

  SpreadContent(LazySpread source, Term @Nullable [] terms, int size) {
    super(terms, 0, size);
    this.source = source;
  }

  /** The spread whose terms are just those of a range, if there is one. */
  static @Nullable LazySpread sourceOf(Term base, int from, int to) {
    return base instanceof SpreadContent content && from == content.start() && to == content.end()
        ? content.source
        : null;
  }

  /** The index of the spread's first term. */
  int start() {
    return 0;
  }

  /** The index after its last. */
  int end() {
    return size;
  }

  /** A range as a value of the format {@code n}, if that takes no spelling. */
  final @Nullable Term valueOf(int from, int to) {
    int skipped = from - start();
    return to != end() ? null : skipped == 0 ? source : skipped == 1 ? source.rest() : null;
  }

  final Expr part(int from, int to) {
    Term known = valueOf(from, to);
    if (known != null) {
      return Spread.unpack(known);
    } else if (spelled != null || to - from > Ranges.SHORT) {
      return Ranges.slice(spelled(), from, to);
    }
    Term[] terms = new Term[to - from];
    for (int i = from; i < to; i++) {
      terms[i - from] = termAt(i);
    }
    return Expr.wrap(terms);
  }

  /** Patterns mostly read a term or two at the ends, which is not worth spelling them all. */
  final Term read(int index) {
    Expr known = spelled;
    return known != null ? Ranges.at(known, index) : termAt(index);
  }

  Term termAt(int index) {
    return source.termAt(index);
  }

  void spell(Term[] target) {
    source.spell(target, 0);
  }

  /** The same terms, in a store of the usual kind. */
  final Expr spelled() {
    Expr known = spelled;
    return known != null ? known : size <= Chunks.LONGEST_ARRAY ? spellAll() : spellOnce();
  }

  /** A range may grow into a rope, so all readers must get the same one. */
  private synchronized Expr spellOnce() {
    Expr known = spelled;
    return known != null ? known : spellAll();
  }

  private Expr spellAll() {
    Term[] terms = new Term[size];
    spell(terms);
    Expr made = Expr.takeOver(terms);
    spelled = made;
    return made;
  }

  @Override
  final Object store() {
    return array != null ? array : spelled().store();
  }
}
