/** Carries out tasks on this machine's threads, or on the backend that the user names. */
@NullMarked
package org.functionalbandits.internal.backend;

import org.jspecify.annotations.NullMarked;
