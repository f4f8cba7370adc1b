package refal.runtime;

/** A few terms around a {@link LazySpread}, as in {@code (Number e.Digits)}. */
final class SurroundedSpread extends SpreadContent {
  /** A spread up to this long is spelled at once, since a record in an array is quicker to find. */
  private static final int SPELLED = 3;

  /** The terms, with the spread in its place among them. */
  private final Term[] values;

  private final int start;

  private SurroundedSpread(LazySpread source, Term[] values, int start, int size) {
    super(source, null, size);
    this.values = values;
    this.start = start;
  }

  /** Takes over a short array in which only the value at an index is not a term. */
  @OutOfLine
  static Expr of(Term[] values, int start) {
    LazySpread source = (LazySpread) values[start];
    LazySpread longer = start == 0 ? null : source.after(values[start - 1]);
    if (longer != null) {
      Term[] fewer = new Term[values.length - 1];
      around(values, start, fewer, start);
      fewer[start - 1] = longer;
      return of(fewer, start - 1);
    } else if (values.length == 1) {
      return source.content();
    }
    int length = source.length();
    if (length > SPELLED) {
      return new SurroundedSpread(source, values, start, values.length - 1 + length);
    }
    Term[] terms = new Term[values.length - 1 + length];
    around(values, start, terms, start + length);
    source.spell(terms, start);
    return Expr.wrap(terms);
  }

  /** Copies the values before one to the start of an array, and those after it to an index. */
  private static void around(Term[] values, int start, Term[] target, int end) {
    Chunks.copyTerms(values, 0, start, target, 0);
    Chunks.copyTerms(values, start + 1, values.length - start - 1, target, end);
  }

  @Override
  int start() {
    return start;
  }

  @Override
  int end() {
    return size - (values.length - start - 1);
  }

  @Override
  Term termAt(int index) {
    if (index < start) {
      return values[index];
    }
    return index < end() ? source.termAt(index - start) : values[index - size + values.length];
  }

  @Override
  void spell(Term[] target) {
    around(values, start, target, end());
    source.spell(target, start);
  }
}
