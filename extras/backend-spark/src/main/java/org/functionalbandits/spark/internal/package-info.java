/** Starts Spark, sends it tasks, and carries them out on its executors. */
@NullMarked
package org.functionalbandits.spark.internal;

import org.jspecify.annotations.NullMarked;
