package refal.runtime;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds an expression from left to right. For one thread, and for one expression. */
public final class ExprBuilder {
  private Term[] chunk = new Term[8];
  private int used;
  private @Nullable Tree full;

  public ExprBuilder add(Term term) {
    if (used == chunk.length) {
      makeRoom();
    }
    chunk[used++] = term;
    return this;
  }

  /** Adds the terms of an expression, not the expression in brackets. */
  public ExprBuilder addAll(Expr terms) {
    if (terms.length() > Stores.CHUNK) {
      flush();
      full = Tree.join(full, Stores.toTree(terms.store, terms.lo, terms.hi));
    } else {
      for (int i = terms.lo; i < terms.hi; i++) {
        add(Stores.at(terms.store, i));
      }
    }
    return this;
  }

  public ExprBuilder addChars(CharSequence text) {
    for (int i = 0; i < text.length(); ) {
      int code = Character.codePointAt(text, i);
      add(Char.of(code));
      i += Character.charCount(code);
    }
    return this;
  }

  public Expr build() {
    if (full == null) {
      return used == 0 ? Expr.EMPTY : Expr.wrap(Arrays.copyOf(chunk, used));
    }
    flush();
    return Rope.of(Objects.requireNonNull(full));
  }

  private void makeRoom() {
    if (used < Stores.CHUNK) {
      chunk = Arrays.copyOf(chunk, used * 2);
    } else {
      flush();
    }
  }

  private void flush() {
    if (used > 0) {
      full = Tree.join(full, new Tree.Leaf(Arrays.copyOf(chunk, used), 0, used));
      used = 0;
    }
  }
}
