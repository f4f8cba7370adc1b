package refal.compiler.core;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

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

    /** Whether the value travels as an expression. That of the other types travels as a term. */
    public boolean isSequence() {
      return this == V || this == E;
    }

    public char letter() {
      return Character.toLowerCase(name().charAt(0));
    }
  }

  private final Type type;
  private final String index;

  /** The JVM is slow to give an object a hash of its own, and most variables become keys. */
  private final int hash = ThreadLocalRandom.current().nextInt();

  /** The index is only for printing, and is empty for an anonymous variable. */
  public Variable(Type type, String index) {
    this.type = type;
    this.index = index;
  }

  public static Variable anonymous(Type type) {
    return new Variable(type, "");
  }

  /** A parameter that the compiler adds, which reports of a function's argument leave out. */
  public static Variable hidden(Type type, String purpose) {
    return new Variable(type, Name.DERIVED + purpose);
  }

  public boolean isHidden() {
    return index.indexOf(Name.DERIVED) == 0;
  }

  public Type type() {
    return type;
  }

  public String index() {
    return index;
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
    return index.isEmpty() ? String.valueOf(type.letter()) : type.letter() + "." + index;
  }
}
