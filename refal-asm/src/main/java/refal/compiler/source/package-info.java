/** Takes the paths of source files, and gives their text however they were saved. */
@Internal
@NullMarked
package refal.compiler.source;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
