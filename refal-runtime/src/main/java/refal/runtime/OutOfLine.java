package refal.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps the JIT from inlining a slow path. It would copy the whole of it into every function that
 * has met it a hundred times, and take seconds to compile a small program. HotSpot honours no such
 * annotation outside the JDK, so the build pads the method beyond the size that HotSpot inlines.
 */
@Internal
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OutOfLine {}
