/** A fixed schedule's rounds and error bounds, worked out without pulling. */
@NullMarked
package org.functionalbandits.internal.planning;

import org.jspecify.annotations.NullMarked;
