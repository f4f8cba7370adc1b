/** Times whole processes: built jars against peers, and against themselves at a larger size. */
@Internal
@NullMarked
package refal.benchmarks.processes;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
