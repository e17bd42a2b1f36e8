/** One class for each command, and what turns arguments and failures into an exit status. */
@NullMarked
package org.functionalbandits.cli.internal.command;

import org.jspecify.annotations.NullMarked;
