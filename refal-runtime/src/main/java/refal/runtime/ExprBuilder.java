package refal.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds an expression from left to right. For one thread, and for one expression. */
public final class ExprBuilder {
  private Term[] buffer = new Term[8];
  private int used;
  private @Nullable Tree full;

  public ExprBuilder add(Term term) {
    if (used == buffer.length) {
      makeRoom();
    }
    buffer[used++] = Objects.requireNonNull(term);
    return this;
  }

  /** Adds the terms of an expression, not the expression in brackets. */
  public ExprBuilder addAll(Expr terms) {
    if (terms.length() > Chunks.LONGEST_ARRAY) {
      flush();
      full = Tree.join(full, Stores.toTree(terms.store(), terms.lo, terms.lo + terms.size));
    } else {
      for (int i = 0; i < terms.length(); i++) {
        add(terms.left(i));
      }
    }
    return this;
  }

  /** Takes over a full chunk. */
  void addChunk(Object chunk) {
    flush();
    full = Tree.join(full, Tree.leaf(chunk, 0, Chunks.size(chunk)));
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
      return used < Chunks.SHORTEST_PACKED
          ? Expr.copyOf(buffer, 0, used)
          : Stores.view(chunk(), 0, used);
    }
    flush();
    return Rope.of(Objects.requireNonNull(full));
  }

  /** Builds, and starts again from nothing. */
  Expr take() {
    Expr built = build();
    used = 0;
    full = null;
    return built;
  }

  @OutOfLine
  private void makeRoom() {
    if (used < Chunks.LONGEST_ARRAY) {
      Term[] larger = new Term[2 * used];
      System.arraycopy(buffer, 0, larger, 0, used);
      buffer = larger;
    } else {
      flush();
    }
  }

  private void flush() {
    full = Tree.join(full, Tree.leaf(chunk(), 0, used));
    used = 0;
  }

  private Object chunk() {
    Palette palette =
        Chunks.isPackedLength(used)
            ? Palette.after(full == null ? buffer : full.lastChunk())
            : null;
    Object chunk =
        Chunks.exact(
            used, palette != null && Chunks.fit(palette, buffer, 0, used) ? palette : null);
    Chunks.copy(buffer, 0, used, chunk, 0);
    return chunk;
  }
}
