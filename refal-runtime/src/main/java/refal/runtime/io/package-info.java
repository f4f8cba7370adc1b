/**
 * Buffered text input and output, file names and shell commands. Takes and gives code points, and
 * meets the operating system in bytes, whatever the locale.
 */
@Internal
@NullMarked
package refal.runtime.io;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
