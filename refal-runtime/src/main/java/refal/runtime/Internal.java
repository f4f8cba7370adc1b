package refal.runtime;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks what is public only for the compiler and its output. It may change in any release. */
@Documented
@Retention(RetentionPolicy.CLASS)
public @interface Internal {}
