package refal.runtime;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes each term of an expression. In a packed run, each kind of symbol is changed once. */
@Internal
public final class TermMap {
  private TermMap() {}

  /**
   * The change must give the same for the same term, and may be asked for it any number of times.
   */
  public static Expr apply(Expr value, UnaryOperator<Term> change) {
    if (value instanceof LongExpr terms) {
      return applyToLong(terms, change);
    }
    Term[] changed = new Term[value.size];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = change.apply(value.left(i));
    }
    return Expr.takeOver(changed);
  }

  @OutOfLine
  private static Expr applyToLong(LongExpr value, UnaryOperator<Term> change) {
    ExprBuilder changed = new ExprBuilder();
    Palette palette = new Palette();
    for (int at = value.lo, end = at + value.size, limit; at < end; at = limit) {
      Finger part = value.partAt(at);
      limit = Math.min(end, part.end);
      Packed run =
          part.chunk instanceof Packed packed && limit - at >= Chunks.SHORTEST_PACKED
              ? applyToRun(packed, at + part.shift, limit - at, change, palette)
              : null;
      if (run != null) {
        changed.addChunk(run);
      } else {
        for (int i = at; i < limit; i++) {
          changed.add(change.apply(Chunks.at(part.chunk, i + part.shift)));
        }
      }
    }
    return changed.build();
  }

  /** Null if the palette cannot hold one of the new terms. */
  @OutOfLine
  private static @Nullable Packed applyToRun(
      Packed source, int lo, int count, UnaryOperator<Term> change, Palette palette) {
    byte[] newCodes = new byte[Palette.CODES];
    Packed target = new Packed(count, palette);
    for (int i = 0; i < count; i++) {
      int old = source.codes[lo + i] & 0xFF;
      if (newCodes[old] == 0) {
        newCodes[old] = palette.admit(change.apply(source.at(lo + i)));
        if (newCodes[old] == 0) {
          return null;
        }
      }
      target.codes[i] = newCodes[old];
    }
    return target;
  }
}
