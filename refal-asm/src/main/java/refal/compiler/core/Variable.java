package refal.compiler.core;

/**
 * A variable. Each binding is an object of its own, so scopes and shadowing end at the front end:
 * in a pattern, a variable that already has a value is compared, and any other is bound.
 */
public final class Variable implements Item {
  /** What a variable may stand for. */
  public enum Type {
    S,
    T,
    V,
    E,
    /** Any expression, but nearly always one term, as the result of long arithmetic is. */
    N;

    public boolean isTerm() {
      return this == S || this == T;
    }

    public char letter() {
      return Character.toLowerCase(name().charAt(0));
    }
  }

  private final Type type;
  private final String index;

  /** The index is only for printing, and is empty for an anonymous variable. */
  public Variable(Type type, String index) {
    this.type = type;
    this.index = index;
  }

  public static Variable anonymous(Type type) {
    return new Variable(type, "");
  }

  public Type type() {
    return type;
  }

  public String index() {
    return index;
  }

  @Override
  public String toString() {
    return index.isEmpty() ? String.valueOf(type.letter()) : type.letter() + "." + index;
  }
}
