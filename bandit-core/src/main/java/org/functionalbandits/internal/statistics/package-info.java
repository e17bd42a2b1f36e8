/** Applies the plugins' estimators to each arm's samples, and supplies what an estimator does not offer. */
@NullMarked
package org.functionalbandits.internal.statistics;

import org.jspecify.annotations.NullMarked;
