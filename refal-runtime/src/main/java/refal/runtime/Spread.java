package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Lets an expression that is nearly always one term travel as that term. Such a value, written
 * {@code n} in a format, is the term itself, or a {@code Spread} if its length is not one. A {@code
 * Spread} is never an element of an expression.
 *
 * <p>A library may keep the value in a form of its own, and spell the terms only when asked.
 */
@Internal
public abstract class Spread extends Compound {
  /** The expressions of one Latin character or small number. Threads may race on these slots. */
  private static final @Nullable Expr[] ALONE = new Expr[2 << Byte.SIZE];

  protected Spread() {
    this(0);
  }

  Spread(int lo) {
    super(null, lo, Kinds.SPREAD);
  }

  /** The terms, whose number is not one. */
  public abstract Expr content();

  public static Term pack(Expr value) {
    return Ranges.pack(value, 0, value.size);
  }

  /** For a range whose length is not one. */
  static Term of(Term base, int from, int to) {
    Term known = base instanceof SpreadContent content ? content.valueOf(from, to) : null;
    if (known != null) {
      return known;
    }
    Expr terms = Ranges.slice(base, from, to);
    return terms instanceof Constant constant ? constant.packed : new Plain(terms);
  }

  /** A program's constant, in a form that is read as a number only once, if it looks like one. */
  public static Expr ofConstant(Expr terms) {
    Term[] array = terms.array;
    boolean mayBeNumber =
        array != null
            && terms.size > 1
            && array[terms.lo].size > Kinds.WORD
            && array[terms.lo + terms.size - 1].size == Kinds.DIGIT;
    return mayBeNumber ? new Constant(terms) : terms;
  }

  @OutOfLine
  public static Expr unpack(Term value) {
    if (value.size == Kinds.WORD) {
      return ((Word) value).alone();
    } else if (value.size == Kinds.SPREAD) {
      return ((Spread) value).content();
    }
    boolean isCommon = value.size <= Kinds.DIGIT && value.lo >>> Byte.SIZE == 0;
    int slot = 2 * value.lo + (value.size == Kinds.CHAR ? 1 : 0);
    Expr alone = isCommon ? ALONE[slot] : null;
    if (alone == null) {
      alone = new Expr(new Term[] {value}, 0, 1);
      if (isCommon) {
        ALONE[slot] = alone;
      }
    }
    return alone;
  }

  /** How many terms a value of the format {@code n} stands for. */
  public static int width(Term value) {
    return value.size == Kinds.SPREAD ? ((Spread) value).content().size : 1;
  }

  /** An expression that packs to the same spread each time. */
  static final class Constant extends Expr {
    final transient Plain packed = new Plain(this);

    Constant(Expr terms) {
      super(terms.array, terms.lo, terms.size);
    }
  }

  /** Terms as they are. */
  public static final class Plain extends Spread {
    private final Expr content;

    /** The number that a library has read them as. Immutable, so threads may race on this field. */
    public @Nullable Term number;

    Plain(Expr content) {
      this.content = content;
    }

    @Override
    public Expr content() {
      return content;
    }
  }
}
