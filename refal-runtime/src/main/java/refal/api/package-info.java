/**
 * Refal from Java: programs, their instances and the outcomes of calls. The values that they pass
 * are those of {@link refal.runtime}.
 */
@NullMarked
package refal.api;

import org.jspecify.annotations.NullMarked;
