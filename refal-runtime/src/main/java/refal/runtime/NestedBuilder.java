package refal.runtime;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds an expression of any depth in the order of its text. Brackets side by side take turns with
 * one buffer, so each costs only what it keeps.
 */
@Internal
public final class NestedBuilder {
  private ExprBuilder level = new ExprBuilder();
  private @Nullable ExprBuilder[] levels = {level, null};
  private int depth;

  /** What takes the terms of the innermost open brackets, or of the whole if none are open. */
  public ExprBuilder level() {
    return level;
  }

  public boolean isInBrackets() {
    return depth > 0;
  }

  public void open() {
    if (++depth == levels.length) {
      levels = Arrays.copyOf(levels, 2 * depth);
    }
    ExprBuilder inner = levels[depth];
    if (inner == null) {
      inner = new ExprBuilder();
      levels[depth] = inner;
    }
    level = inner;
  }

  /** Gives the content of the innermost brackets. The caller adds it, or what it makes of it. */
  public Expr close() {
    Expr content = level.take();
    level = Objects.requireNonNull(levels[--depth]);
    return content;
  }
}
