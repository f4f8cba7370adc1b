/** Takes class files, and gives the Refal functions that their annotated methods declare. */
@Internal
@NullMarked
package refal.compiler.natives;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
