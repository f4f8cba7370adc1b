package refal.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the bytes of a {@link Packed} chunk stand for. A symbol has the same code in every palette:
 * its own if it is ASCII, and otherwise one of 128 that its key picks. Such a code goes to the
 * first symbol that asks this palette for it. Chunks that grew from one another share a palette,
 * and unrelated values never compete.
 */
@SuppressWarnings("ReferenceEquality")
final class Palette {
  /** The codes below this are those of ASCII. */
  static final int FIRST_GIVEN = 128;

  /**
   * How far each page of 256 characters moves its codes. With this step Cyrillic letters leave
   * their codes to the quotation marks and dashes that Russian texts have among them.
   */
  static final int PAGE_STEP = 12;

  static final int CODES = 256;

  /** A run with a larger number is seldom made of few, and would soon use up the codes. */
  private static final int NUMBERS = 16;

  private static final @Nullable Term[] ASCII = new Term[CODES];

  static {
    System.arraycopy(Char.LATIN, 1, ASCII, 1, FIRST_GIVEN - 1);
  }

  /** A slot is filled once, before any chunk holds its code. */
  private @Nullable Term[] terms = ASCII;

  /** The palette for a chunk that takes over the terms of a store, or goes on from them. */
  static Palette after(Object store) {
    if (store instanceof Rope rope) {
      store = rope.tail instanceof Packed ? rope.tail : rope.tree.lastChunk();
    }
    return store instanceof Packed packed ? packed.palette : new Palette();
  }

  /** Zero, which marks a free slot, for a term that no palette can hold. */
  static byte codeOf(Term term) {
    if (term.size == Kinds.CHAR && term.lo > 0 && term.lo < FIRST_GIVEN) {
      return (byte) term.lo;
    }
    boolean isCommon =
        term.size <= Kinds.CHAR || (term.size == Kinds.DIGIT && term.lo >= 0 && term.lo < NUMBERS);
    return isCommon ? (byte) ((term.lo + PAGE_STEP * (term.lo >>> 8)) | FIRST_GIVEN) : 0;
  }

  /** The term of each code. The first symbol outside ASCII replaces this array. */
  @Nullable Term[] terms() {
    return terms;
  }

  Term termOf(byte code) {
    return code >= 0 ? Char.LATIN[code] : Objects.requireNonNull(terms[code & 0xFF]);
  }

  /** The code of a term, now that it has been given one if it can be; or zero. */
  byte admit(Term term) {
    byte code = codeOf(term);
    return code >= 0 || terms[code & 0xFF] == term || assign(code & 0xFF, term) ? code : 0;
  }

  @OutOfLine
  boolean admitAll(Term[] source, int lo, int hi) {
    @Nullable Term[] known = terms;
    for (int i = lo; i < hi; i++) {
      Term term = source[i];
      if (known[term.lo & (FIRST_GIVEN - 1)] != term && admit(term) == 0) {
        return false;
      }
    }
    return true;
  }

  @OutOfLine
  boolean admitAll(Packed source, int lo, int hi) {
    Palette other = source.palette;
    if (other == this || other.terms == ASCII || (hi - lo > CODES && admitGiven(other))) {
      return true;
    }
    byte[] codes = source.codes;
    for (int i = lo; i < hi; i++) {
      if (codes[i] < 0 && admit(other.termOf(codes[i])) == 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether every code that both have stands for the same term. */
  boolean agreesWith(Palette other) {
    @Nullable Term[] own = terms;
    @Nullable Term[] others = other.terms;
    if (own == others || own == ASCII || others == ASCII) {
      return true;
    }
    for (int i = FIRST_GIVEN; i < CODES; i++) {
      if (own[i] != others[i] && own[i] != null && others[i] != null) {
        return false;
      }
    }
    return true;
  }

  private boolean admitGiven(Palette other) {
    @Nullable Term[] given = other.terms;
    for (int i = FIRST_GIVEN; i < CODES; i++) {
      Term term = given[i];
      if (term != null && admit(term) == 0) {
        return false;
      }
    }
    return true;
  }

  private synchronized boolean assign(int code, Term term) {
    if (terms == ASCII) {
      terms = ASCII.clone();
    }
    if (terms[code] == null) {
      terms[code] = term;
    }
    return terms[code] == term;
  }
}
