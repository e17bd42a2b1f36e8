/** The standard streams, logging, progress and Ctrl-C. */
@NullMarked
package org.functionalbandits.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
