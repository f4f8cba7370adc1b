/** Errors and warnings: their places, their texts, and how they are shown. */
@Internal
@NullMarked
package refal.compiler.diag;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
