/** The true values of arms that are distributions or data. */
@NullMarked
package org.functionalbandits.internal.truth;

import org.jspecify.annotations.NullMarked;
