/** Reads users' files, in one direction: bytes, {@code text}, {@code cells}, {@code table}, arms. */
@NullMarked
package org.functionalbandits.io.internal.read;

import org.jspecify.annotations.NullMarked;
