package refal.runtime.link;

import refal.runtime.OutOfLine;
import refal.runtime.Term;

/**
 * Makes the short arrays of generated code. Of all that such code does, a store into an array takes
 * the JVM's first compiler longest, so it is compiled here, once.
 */
public final class Tuples {
  public static final int LONGEST = 6;

  private Tuples() {}

  @OutOfLine
  public static Term[] of(Term a) {
    return new Term[] {a};
  }

  @OutOfLine
  public static Term[] of(Term a, Term b) {
    return new Term[] {a, b};
  }

  @OutOfLine
  public static Term[] of(Term a, Term b, Term c) {
    return new Term[] {a, b, c};
  }

  @OutOfLine
  public static Term[] of(Term a, Term b, Term c, Term d) {
    return new Term[] {a, b, c, d};
  }

  @OutOfLine
  public static Term[] of(Term a, Term b, Term c, Term d, Term e) {
    return new Term[] {a, b, c, d, e};
  }

  @OutOfLine
  public static Term[] of(Term a, Term b, Term c, Term d, Term e, Term f) {
    return new Term[] {a, b, c, d, e, f};
  }
}
