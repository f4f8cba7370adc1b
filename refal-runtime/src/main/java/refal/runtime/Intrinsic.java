package refal.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Tells the compiler what a method of the library does, so that it may do that itself. */
@Internal
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Intrinsic {
  Kind value();

  /** Up to {@link #AT_LEAST}, the method takes two terms, and this is what it does with digits. */
  enum Kind {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    /** Gives {@code '-'}, {@code '0'} or {@code '+'}. */
    COMPARE,
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    /**
     * Writes its last argument as {@code Lines} does, and gives that, the symbol before it, or
     * nothing. A method of the same name takes the other arguments, and gives the writer.
     */
    WRITE,
    /** The same, and then a line feed. */
    WRITE_LINE,
    /** Like {@link #WRITE}, but as Refal Plus's {@code Printer} does. */
    PRINT,
    /** The same, and then a line feed. */
    PRINT_LINE,
    /**
     * Does what the function's last method does, and gives the value in the format {@code n}. It is
     * called where a number is wanted.
     */
    PACKED,
    /** Ends the run, and so gives no value. */
    EXIT,
    /** Joins two expressions, of which the first is likely to grow further. */
    EXTEND,
    /** Keeps an expression for a call that waits on the heap. */
    SAVE_RANGE,
    /** Gives the last such expression back. */
    RESTORE_RANGE
  }
}
