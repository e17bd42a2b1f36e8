/** The run loop, its stopping rules and the executors that make its pulls; also sessions, and the ranking of data. */
@NullMarked
package org.functionalbandits.internal.run;

import org.jspecify.annotations.NullMarked;
