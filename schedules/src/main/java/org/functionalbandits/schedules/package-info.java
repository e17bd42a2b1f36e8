/** Decides which arms to pull and which to eliminate: the fixed schedules and the adaptive one. */
@NullMarked
package org.functionalbandits.schedules;

import org.jspecify.annotations.NullMarked;
