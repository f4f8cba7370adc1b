package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The hash of the key of each entry in a leaf that is searched again and again, as an association
 * list is. A search then reads one array, and none of the entries. An edit passes the hashes on to
 * the new leaf. They are immutable, so threads may race on a leaf's fields.
 */
@SuppressWarnings("ReferenceEquality")
final class KeyHashes {
  /** Hashing a leaf costs about as much as scanning it so many times, which it must earn first. */
  private static final int SCANS_TO_EARN = 3;

  /** A table may be searched by so many different keys. */
  private static final int MOST_PLACES = 3;

  /** The length of keys that are all that lies between two known distances from the ends. */
  private static final int ANY_LENGTH = -1;

  // A long key is hashed by its ends.
  private static final int FIRST_TERMS = 8;
  private static final int LAST_TERMS = 24;

  // How many terms are hashed inside all the brackets of a key, and at least inside each.
  private static final int INNER_TERMS = 40;
  private static final int LEAST_INNER_TERMS = 4;

  private final int place;
  private final int length;
  private final char[] hashes;
  private final @Nullable KeyHashes others;

  private KeyHashes(int place, int length, char[] hashes, @Nullable KeyHashes others) {
    this.place = place;
    this.length = length;
    this.hashes = hashes;
    this.others = others;
  }

  /** Those that a leaf has for keys of a length at a {@linkplain TableScans#place place}. */
  static @Nullable KeyHashes of(Tree.Leaf leaf, int place, int length) {
    KeyHashes known = leaf.keys;
    while (known != null
        && !(known.place == place && (known.length == ANY_LENGTH || known.length == length))) {
      known = known.others;
    }
    return known;
  }

  /** Notes that a search had to read so many entries of a leaf. */
  static void noteScan(Tree.Leaf leaf, int entries, int place, int length) {
    leaf.scanned += entries;
    if (leaf.scanned > SCANS_TO_EARN * leaf.length) {
      add(leaf, place, length);
    }
  }

  @OutOfLine
  private static void add(Tree.Leaf leaf, int place, int length) {
    leaf.scanned = 0;
    KeyHashes others = leaf.keys;
    int count = 0;
    for (KeyHashes known = others; known != null; known = known.others) {
      count++;
    }
    if (count < MOST_PLACES && leaf.chunk instanceof Term[] entries) {
      boolean isFramed =
          TableScans.before(place) != TableScans.NONE && TableScans.after(place) != TableScans.NONE;
      int kept = isFramed ? ANY_LENGTH : length;
      char[] hashes = new char[leaf.length];
      for (int i = 0; i < hashes.length; i++) {
        hashes[i] = ofEntry(entries[leaf.offset + i], place, kept);
      }
      leaf.keys = new KeyHashes(place, kept, hashes, others);
    }
  }

  /** Those of a leaf's entries, now that they differ between two of the old indexes. */
  @OutOfLine
  KeyHashes edited(int from, int to, Term[] entries) {
    KeyHashes rest = others == null ? null : others.edited(from, to, entries);
    int end = entries.length - (hashes.length - to);
    if (rest == others
        && to - from == 1
        && end == to
        && hashes[from] == ofEntry(entries[from], place, length)) {
      return this;
    }
    char[] copy = new char[entries.length];
    System.arraycopy(hashes, 0, copy, 0, from);
    System.arraycopy(hashes, to, copy, end, hashes.length - to);
    for (int i = from; i < end; i++) {
      copy[i] = ofEntry(entries[i], place, length);
    }
    return new KeyHashes(place, length, copy, rest);
  }

  /** The first index that has a hash, or {@code hi}. */
  @OutOfLine
  int skipTo(int lo, int hi, char hash) {
    char[] all = hashes;
    int i = lo;
    while (i < hi && all[i] != hash) {
      i++;
    }
    return i;
  }

  boolean has(int index, char hash) {
    return hashes[index] == hash;
  }

  /** Any hash will do for an entry that has no such key. */
  @OutOfLine
  private static char ofEntry(Term entry, int place, int length) {
    int inner = TableScans.inner(place);
    Term holder = entry;
    if (inner != TableScans.NONE) {
      int index = inner < 0 ? entry.size + inner : inner;
      if (index < 0 || index >= entry.size) {
        return 0;
      }
      holder = Ranges.at(entry, index);
    }
    int before = TableScans.before(place);
    int after = TableScans.after(place);
    int from = before == TableScans.NONE ? holder.size - after - length : before;
    int to = after == TableScans.NONE ? before + length : holder.size - after;
    return from < 0 || from > to || to > holder.size ? 0 : hash(holder, from, to);
  }

  /** Equal ranges have equal hashes, whatever their stores. */
  @OutOfLine
  static char hash(Term base, int from, int to) {
    int length = to - from;
    int hash = length + 1;
    int inner = Math.max(INNER_TERMS / Math.max(length, 1), LEAST_INNER_TERMS);
    int skipped = Math.max(length - FIRST_TERMS - LAST_TERMS, 0);
    for (int i = 0; i < length - skipped; i++) {
      hash = with(hash, Ranges.at(base, from + (i < FIRST_TERMS ? i : i + skipped)), inner);
    }
    return folded(hash);
  }

  /** That of the range of one term. */
  static char hash(Term term) {
    return folded(with(2, term, INNER_TERMS));
  }

  /** That of the range of two. */
  static char hash(Term first, Term last) {
    return folded(with(with(3, first, INNER_TERMS / 2), last, INNER_TERMS / 2));
  }

  /** Adds a term, and about so many of those inside it. Its own brackets share what it leaves. */
  @OutOfLine
  private static int with(int hash, Term term, int budget) {
    hash = 31 * hash + shallow(term);
    int count = Math.min(term.size, budget);
    int brackets = 0;
    for (int i = count; i > 0; i--) {
      Term inner = Ranges.at(term, term.size - i);
      hash = 31 * hash + shallow(inner);
      brackets += inner.size > 0 ? 1 : 0;
    }
    int share = brackets == 0 ? 0 : (budget - count) / brackets;
    for (int i = count; i > 0 && share > 0; i--) {
      Term inner = Ranges.at(term, term.size - i);
      hash = inner.size > 0 ? with(hash, inner, share) : hash;
    }
    return hash;
  }

  private static char folded(int hash) {
    return (char) (hash ^ hash >>> Character.SIZE);
  }

  private static int shallow(Term term) {
    return term.size <= Kinds.DIGIT ? term.lo : term.size;
  }
}
