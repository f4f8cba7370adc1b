package refal.runtime.lib.plus;

import org.jspecify.annotations.Nullable;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.RefalFunction;
import refal.runtime.Term;

/** {@code Access}: the parts of an expression by position. Each fails if it is too short. */
public final class AccessModule {
  private AccessModule() {}

  @RefalFunction(value = "Length e = s", pure = true)
  public static Term length(Expr value) {
    return Int.of(value.length());
  }

  @RefalFunction(value = "Left s s e = e", mayFail = true, pure = true)
  public static @Nullable Expr left(Term skipped, Term length, Expr value) {
    long from = Numbers.count(skipped, "Left");
    return part(value, from, from + Numbers.count(length, "Left"));
  }

  @RefalFunction(value = "Right s s e = e", mayFail = true, pure = true)
  public static @Nullable Expr right(Term skipped, Term length, Expr value) {
    long to = value.length() - Numbers.count(skipped, "Right");
    return part(value, to - Numbers.count(length, "Right"), to);
  }

  @RefalFunction(value = "Middle s s e = e", mayFail = true, pure = true)
  public static @Nullable Expr middle(Term left, Term right, Expr value) {
    return part(
        value, Numbers.count(left, "Middle"), value.length() - Numbers.count(right, "Middle"));
  }

  @RefalFunction(value = "L s e = t", mayFail = true, pure = true)
  public static @Nullable Term fromLeft(Term skipped, Expr value) {
    long index = Numbers.count(skipped, "L");
    return index < value.length() ? value.left((int) index) : null;
  }

  @RefalFunction(value = "R s e = t", mayFail = true, pure = true)
  public static @Nullable Term fromRight(Term skipped, Expr value) {
    long index = Numbers.count(skipped, "R");
    return index < value.length() ? value.right((int) index) : null;
  }

  private static @Nullable Expr part(Expr value, long from, long to) {
    return from >= 0 && from <= to && to <= value.length()
        ? value.slice((int) from, (int) to)
        : null;
  }
}
