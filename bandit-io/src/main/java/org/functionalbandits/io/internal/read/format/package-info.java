/** The host's side of the data formats that plugins provide: what a format is shown, and what it reports. */
@NullMarked
package org.functionalbandits.io.internal.read.format;

import org.jspecify.annotations.NullMarked;
