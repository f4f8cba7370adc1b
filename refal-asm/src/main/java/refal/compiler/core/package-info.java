/**
 * The core tree: what every front end gives, and what the optimiser and the lowering take. It is
 * the normalised syntax of Refal Plus, with closures and tagged brackets. It knows of no dialect.
 */
@Internal
@NullMarked
package refal.compiler.core;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
