package refal.runtime;

import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A word, also called an identifier or a compound symbol. Equal words are the same object. */
public final class Word extends Interned {
  private static final ConcurrentHashMap<String, Word> INTERNED = new ConcurrentHashMap<>();

  private final String text;
  private final int hash;

  /** Expressions are immutable, so threads may race on this field. */
  private transient @Nullable Expr chars;

  private Word(String text) {
    this.text = text;
    this.hash = text.hashCode();
  }

  public static Word of(String text) {
    Word word = INTERNED.get(text);
    if (word != null) {
      return word;
    }
    Word fresh = new Word(text);
    Word earlier = INTERNED.putIfAbsent(text, fresh);
    return earlier == null ? fresh : earlier;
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

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return text;
  }
}
