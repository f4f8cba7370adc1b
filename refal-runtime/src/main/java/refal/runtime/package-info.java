/**
 * The values of Refal: expressions and their terms. They are immutable and safe to share between
 * threads. This package is public API, apart from what is marked {@link refal.runtime.Internal}.
 */
@NullMarked
package refal.runtime;

import org.jspecify.annotations.NullMarked;
