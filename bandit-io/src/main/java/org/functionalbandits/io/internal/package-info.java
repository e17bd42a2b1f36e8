/** What the readers and writers need of each other. Nothing in this package or below it is kept stable. */
@NullMarked
package org.functionalbandits.io.internal;

import org.jspecify.annotations.NullMarked;
