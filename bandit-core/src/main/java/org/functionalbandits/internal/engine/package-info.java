/** The one engine: it asks for batches of pulls and is told their samples. It does no I/O and reads no clock. */
@NullMarked
package org.functionalbandits.internal.engine;

import org.jspecify.annotations.NullMarked;
