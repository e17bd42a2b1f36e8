/** Runs schedules many times on arms whose true values are known, and counts their mistakes. */
@NullMarked
package org.functionalbandits.internal.simulation;

import org.jspecify.annotations.NullMarked;
