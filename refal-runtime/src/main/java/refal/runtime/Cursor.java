package refal.runtime;

import java.util.Iterator;
import java.util.NoSuchElementException;

/** Reads an expression from left to right. */
final class Cursor implements Iterator<Term> {
  private final Expr terms;
  private int position;

  Cursor(Expr terms) {
    this.terms = terms;
    this.position = terms.lo;
  }

  @Override
  public boolean hasNext() {
    return position < terms.hi;
  }

  @Override
  public Term next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return Stores.at(terms.store, position++);
  }
}
