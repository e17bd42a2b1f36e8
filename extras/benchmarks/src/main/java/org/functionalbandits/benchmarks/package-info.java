/** JMH benchmarks, through the public API. */
@NullMarked
package org.functionalbandits.benchmarks;

import org.jspecify.annotations.NullMarked;
