/** The commands of {@code benchmarks/run}. */
@Internal
@NullMarked
package refal.benchmarks;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
