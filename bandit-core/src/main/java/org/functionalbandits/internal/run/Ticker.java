package org.functionalbandits.internal.run;

import com.google.inject.ImplementedBy;

/** The clock that runs are timed by. */
@FunctionalInterface
@ImplementedBy(Ticker.Monotonic.class)
interface Ticker {
    long nanoseconds();

    final class Monotonic implements Ticker {
        @Override
        public long nanoseconds() {
            return System.nanoTime();
        }
    }
}
