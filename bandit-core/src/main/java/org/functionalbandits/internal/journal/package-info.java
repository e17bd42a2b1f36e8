/** Records every pull in a JSON Lines file, so that a run that was stopped can be resumed. */
@NullMarked
package org.functionalbandits.internal.journal;

import org.jspecify.annotations.NullMarked;
