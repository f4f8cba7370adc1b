package refal.runtime;

import org.jspecify.annotations.Nullable;

/** An expression whose store is not an array. */
final class LongExpr extends Expr {
  /** A shorter end of a rope is soon replaced, so a finger on it would not pay. */
  private static final int SHORTEST_FINGERED = 24;

  private final transient Object store;

  // Where it was last read, and last grew. Fingers are immutable, so threads may race on these.
  private transient @Nullable Finger reading;
  private transient @Nullable Finger growing;

  /** An end of the rope that only one loop has seen: see {@link Stacks}. */
  transient @Nullable Finger privateEnd;

  /** The same for the leaves that it has edited. */
  transient @Nullable Draft draft;

  LongExpr(Object store, int lo, int size) {
    super(null, lo, size);
    this.store = store;
    if (store instanceof Rope rope) {
      reading = rope.lastRead();
      growing = rope.lastEnd();
    }
  }

  @Override
  Object store() {
    return store;
  }

  Term read(int index) {
    Finger near = reading;
    Term term = near == null ? null : near.at(lo + index);
    return term != null ? term : readElsewhere(lo + index);
  }

  @OutOfLine
  private Term readElsewhere(int position) {
    Finger found = fingerAt(position);
    Term term = found.at(position);
    if (term == null) {
      return Stores.at(store, position);
    }
    reading = found;
    return term;
  }

  /** Makes the index next to a range hold a term, if it already does or is ours to claim. */
  boolean claim(boolean after, int index, Term term) {
    Finger near = growing;
    return (near != null && near.claim(lo + index, term))
        || claimElsewhere(after, lo + index, term);
  }

  /** Claims the indexes next to a range for another, if each of the two lies in one chunk. */
  @OutOfLine
  boolean claimAtHand(int index, Term added, int from, int count) {
    Object source = added.array;
    int at = added.lo + from;
    if (added instanceof LongExpr terms) {
      if (terms.store == store && at == lo + index) {
        return true;
      }
      Finger part = terms.partAt(at);
      source = count <= part.end - at ? part.chunk : null;
      at += part.shift;
    }
    Finger near = growing;
    if (near == null || !near.covers(lo + index)) {
      near = fingerAt(lo + index);
      growing = near;
    }
    return source != null && near.claimAll(lo + index, source, at, count);
  }

  @OutOfLine
  private boolean claimElsewhere(boolean after, int position, Term term) {
    boolean claimed =
        store instanceof Rope rope
            ? rope.claim(after, position, term)
            : ((Packed) store).claim(position, term);
    if (claimed) {
      growing = fingerAt(position);
    }
    return claimed;
  }

  /** The chunk that holds a position. */
  Finger partAt(int position) {
    return store instanceof Rope rope ? rope.partAt(position) : ((Packed) store).whole();
  }

  /** The chunk that holds a position, if it is long enough to come back to. */
  @OutOfLine
  private Finger fingerAt(int position) {
    boolean isInShortEnd =
        store instanceof Rope rope
            && (position < rope.start || position >= rope.end)
            && Chunks.size(position < rope.start ? rope.head : rope.tail) < SHORTEST_FINGERED;
    return isInShortEnd ? Finger.NOWHERE : partAt(position);
  }
}
