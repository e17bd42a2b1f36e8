/** The entry point of the {@code bandit} command. */
@NullMarked
package org.functionalbandits.cli;

import org.jspecify.annotations.NullMarked;
