/**
 * The virtual code: the commands of the Refal Plus virtual machine, with a printer and a verifier.
 * The lowering gives it, and it is all that the back end takes.
 */
@Internal
@NullMarked
package refal.compiler.vm;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
