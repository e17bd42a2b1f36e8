/** Random streams, and the distributions and data that cheap arms draw from. */
@NullMarked
package org.functionalbandits.internal.sampling;

import org.jspecify.annotations.NullMarked;
