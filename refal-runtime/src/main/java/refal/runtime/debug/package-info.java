/**
 * What instrumented code calls: the step counter, the tracer and the profiler. They take events of
 * a run, and give text on the standard error or a stop. No other program loads them.
 */
@Internal
@NullMarked
package refal.runtime.debug;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
