/** Compiles Refal source text at run time, into a {@link refal.api.RefalProgram}. */
@NullMarked
package refal.api.compiler;

import org.jspecify.annotations.NullMarked;
