/** Entropies, divergence and mutual information: their estimators, the neighbour search and the Q-bounds. */
@NullMarked
package org.functionalbandits.info;

import org.jspecify.annotations.NullMarked;
