/** The mean, quantiles and measures of risk: their estimators, intervals and Q-bounds. */
@NullMarked
package org.functionalbandits.risk;

import org.jspecify.annotations.NullMarked;
