/** The {@code refal} command: takes arguments, drives the compiler, and gives an exit status. */
@Internal
@NullMarked
package refal.cli;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
