/** JMH benchmarks of the matching core and of expressions, and the guard that reads them. */
@Internal
@NullMarked
package refal.benchmarks.kernels;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
