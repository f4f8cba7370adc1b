/**
 * The library of Refal Plus: a class named {@code ...Module} for each of its modules, and the
 * mutable objects that they work on.
 */
@Internal
@NullMarked
package refal.runtime.lib.plus;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
