/** What the user asked for, as immutable values that are checked when made and can be sent to another JVM. */
@NullMarked
package org.functionalbandits.internal.settings;

import org.jspecify.annotations.NullMarked;
