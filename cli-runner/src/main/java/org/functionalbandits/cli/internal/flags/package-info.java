/** The flags that commands share, and what each does to a {@link org.functionalbandits.Bandit}. */
@NullMarked
package org.functionalbandits.cli.internal.flags;

import org.jspecify.annotations.NullMarked;
