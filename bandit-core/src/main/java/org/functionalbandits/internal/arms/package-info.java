/** Turns the user's descriptions of arms into arms that can be pulled. */
@NullMarked
package org.functionalbandits.internal.arms;

import org.jspecify.annotations.NullMarked;
