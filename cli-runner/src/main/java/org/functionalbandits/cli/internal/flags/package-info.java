/** The declarations of the commands and flags, and the parsing and help that come from them. */
@NullMarked
package org.functionalbandits.cli.internal.flags;

import org.jspecify.annotations.NullMarked;
