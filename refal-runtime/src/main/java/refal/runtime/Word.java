package refal.runtime;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A word, also called an identifier or a compound symbol. Equal words are the same object. */
public final class Word extends Term {
  /** So many short words are kept for good, which spares a small program all weak references. */
  private static final int KEPT_WORDS = 8192;

  private static final int KEPT_LENGTH = 64;

  /** For each text its word, or a {@link Weak} reference to it. */
  private static final ConcurrentHashMap<String, Object> INTERNED = new ConcurrentHashMap<>();

  /** Threads may race on this count, which need not be exact. */
  private static int kept;

  private final String text;

  // Expressions are immutable, so threads may race on these fields.
  private transient @Nullable Expr chars;
  private transient @Nullable Expr alone;

  private Word(String text) {
    super(null, text.hashCode(), Kinds.WORD);
    this.text = text;
  }

  public static Word of(String text) {
    Object entry = INTERNED.get(text);
    if (entry instanceof Word strong) {
      return strong;
    }
    Word word = entry == null ? null : ((Weak) entry).get();
    return word != null ? word : intern(text);
  }

  private static Word intern(String text) {
    Word fresh = new Word(text);
    Object own = text.length() <= KEPT_LENGTH && kept < KEPT_WORDS ? fresh : Weak.to(fresh);
    while (true) {
      Object entry = INTERNED.putIfAbsent(text, own);
      if (entry == null) {
        kept += own instanceof Word ? 1 : 0;
        return fresh;
      }
      Word earlier = entry instanceof Word word ? word : ((Weak) entry).get();
      if (earlier != null) {
        return earlier;
      }
      INTERNED.remove(text, entry);
    }
  }

  public String text() {
    return text;
  }

  @Internal
  public Expr chars() {
    Expr known = chars;
    if (known == null) {
      known = Expr.chars(text);
      chars = known;
    }
    return known;
  }

  /** The expression of just this word. */
  Expr alone() {
    Expr known = alone;
    if (known == null) {
      known = Expr.wrap(new Term[] {this});
      alone = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return lo;
  }

  @Override
  public String toString() {
    return text;
  }

  /** The entry of a word that is freed when nothing else holds it. */
  private static final class Weak extends WeakReference<Word> {
    private static final ReferenceQueue<Word> FREED = new ReferenceQueue<>();

    private final String text;

    private Weak(Word word) {
      super(word, FREED);
      this.text = word.text;
    }

    /** Drops the entries of freed words first, so that they cannot pile up. */
    static Object to(Word word) {
      while (FREED.poll() instanceof Weak freed) {
        INTERNED.remove(freed.text, freed);
      }
      return new Weak(word);
    }
  }
}
