/**
 * Takes virtual code and gives class files. No machine is left at run time: a cell is a local
 * variable, an alternative is a label, and a failure is a jump.
 */
@Internal
@NullMarked
package refal.compiler.jvm;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
