/** The Maven plugin: takes a module's Refal sources, and gives facades, classes and a library. */
@Internal
@NullMarked
package refal.maven;

import org.jspecify.annotations.NullMarked;
import refal.runtime.Internal;
