package refal.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public static method callable from Refal.
 *
 * <p>Each variable of the input format is a parameter: a {@link Term} for {@code s} and {@code t},
 * an {@link Expr} for {@code e} and {@code v}. The method returns nothing, one such value, or a
 * {@code Term[]} of them, as the output format has no, one or more variables. A function that may
 * fail returns {@code null} to do so, or {@code false} if it has no result.
 *
 * <p>A method on the compiler's class path may use plain Java types as well: {@code String} for
 * characters or a word; {@code long}, {@code int}, {@code BigInteger}, {@code char} and {@code
 * boolean} for symbols; any other class for a {@link Foreign} symbol. An exception that it throws
 * becomes the error {@code Function "class name" 'message'}.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface RefalFunction {
  /** The name and the formats, such as {@code "DivRem s s = s s"} or {@code "Eq (e) (e) ="}. */
  String value();

  /** Whether the function may fail, like one declared with {@code $func?}. */
  boolean mayFail() default false;

  /** Whether the result depends on the arguments alone, and the call has no effect. */
  boolean pure() default false;
}
