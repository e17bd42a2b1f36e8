/** Arms that run a command: {@code time:}, {@code output:} and {@code stream:}. */
@NullMarked
package org.functionalbandits.internal.commands;

import org.jspecify.annotations.NullMarked;
