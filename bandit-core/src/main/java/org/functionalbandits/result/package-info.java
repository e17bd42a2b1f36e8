/** What the library answers: results, plans, simulations and the list of plugins. Only the library creates these. */
@NullMarked
package org.functionalbandits.result;

import org.jspecify.annotations.NullMarked;
