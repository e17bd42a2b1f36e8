/** Finds plugins on the class path and in jars and folders, and turns each one that cannot be used into a problem. */
@NullMarked
package org.functionalbandits.internal.loading;

import org.jspecify.annotations.NullMarked;
