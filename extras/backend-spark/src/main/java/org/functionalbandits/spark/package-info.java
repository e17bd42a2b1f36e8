/** Offers the Spark backend, without loading Spark until it is asked for. */
@NullMarked
package org.functionalbandits.spark;

import org.jspecify.annotations.NullMarked;
