/** The checks themselves, free of JUnit, and the made-up runs that they put a plugin through. */
@NullMarked
package org.functionalbandits.testkit.internal;

import org.jspecify.annotations.NullMarked;
