/** Matching the benchmarks of several files, for a comparison. */
@NullMarked
package org.functionalbandits.io.internal.suite;

import org.jspecify.annotations.NullMarked;
