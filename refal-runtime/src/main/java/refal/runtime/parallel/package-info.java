/** Runs pure sibling calls at once, so that nobody can tell except by the clock. */
@Internal
@NullMarked
package refal.runtime.parallel;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
