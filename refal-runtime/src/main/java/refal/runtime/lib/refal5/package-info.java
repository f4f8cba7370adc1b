/**
 * The built-in functions of Refal-5, and the first-order part of Refal-5λ's Library and LibraryEx.
 * {@link refal.runtime.lib.refal5.Refal5Library} tells the compiler which classes declare them.
 */
@Internal
@NullMarked
package refal.runtime.lib.refal5;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
