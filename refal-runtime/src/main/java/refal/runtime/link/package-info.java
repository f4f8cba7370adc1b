/** What generated code calls and extends: constants, tail calls, traps and indirect calls. */
@Internal
@NullMarked
package refal.runtime.link;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
