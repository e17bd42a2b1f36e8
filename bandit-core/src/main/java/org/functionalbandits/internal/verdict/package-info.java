/** Compares the arms, decides the question that was asked, and writes the result. */
@NullMarked
package org.functionalbandits.internal.verdict;

import org.jspecify.annotations.NullMarked;
