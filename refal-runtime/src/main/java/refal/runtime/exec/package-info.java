/**
 * Running a compiled program. Takes the program, its arguments and its streams; gives it a deep
 * stack and the state of one run, and turns the way it ends into a report and an exit status.
 */
@Internal
@NullMarked
package refal.runtime.exec;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
