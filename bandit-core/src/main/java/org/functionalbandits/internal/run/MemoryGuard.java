package org.functionalbandits.internal.run;

import java.util.function.LongSupplier;

/**
 * Ends a run that has no budget before the samples that its estimator keeps fill the heap, so that it still has a result.
 * It looks only once there are enough pulls to matter, and then each time they have grown by a tenth.
 */
final class MemoryGuard {
    /** Arrays grow by copying, and the result needs room too. */
    private static final double USABLE_SHARE = 0.3;

    private final long heap;
    private final LongSupplier liveBytes;
    private long nextLook;
    private long liveAtFirst = -1;

    MemoryGuard(long heap, LongSupplier liveBytes) {
        this.heap = heap;
        this.liveBytes = liveBytes;
        this.nextLook = heap / Double.BYTES / 32;
    }

    static MemoryGuard ofThisJvm() {
        Runtime runtime = Runtime.getRuntime();
        return new MemoryGuard(runtime.maxMemory(), () -> {
            runtime.gc();
            return runtime.totalMemory() - runtime.freeMemory();
        });
    }

    boolean isFull(long pulls) {
        if (pulls < nextLook) {
            return false;
        }
        nextLook = pulls + pulls / 10;
        long live = liveBytes.getAsLong();
        if (liveAtFirst < 0) {
            liveAtFirst = live;
        }
        return live - liveAtFirst > USABLE_SHARE * (double) (heap - liveAtFirst);
    }
}
