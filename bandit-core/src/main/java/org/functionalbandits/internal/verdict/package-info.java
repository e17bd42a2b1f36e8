/** Intervals, contenders and the verdict. */
@NullMarked
package org.functionalbandits.internal.verdict;

import org.jspecify.annotations.NullMarked;
