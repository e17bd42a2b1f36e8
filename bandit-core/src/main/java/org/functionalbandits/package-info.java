/** The library's front door. Start at {@link org.functionalbandits.Bandit}. */
@NullMarked
package org.functionalbandits;

import org.jspecify.annotations.NullMarked;
