package org.functionalbandits.io.internal.read.table;

import java.util.Arrays;

/** A sequence of doubles that grows by pages, so it is never copied whole. What was not set is NaN. */
final class PagedDoubles {
    /** A page takes 256 kB, which is below the size at which G1 allocates an array on its own. */
    private static final int PAGE_BITS = 15;

    private static final int PAGE = 1 << PAGE_BITS;

    private double[][] pages = {};

    double get(int index) {
        int page = index >>> PAGE_BITS;
        return page < pages.length && pages[page] != null && index % PAGE < pages[page].length
                ? pages[page][index % PAGE]
                : Double.NaN;
    }

    void set(int index, double value) {
        int page = index >>> PAGE_BITS;
        if (page >= pages.length) {
            pages = Arrays.copyOf(pages, 2 * page + 1);
        }
        if (pages[page] == null || index % PAGE >= pages[page].length) {
            double[] old = pages[page] == null ? new double[0] : pages[page];
            pages[page] = Arrays.copyOf(old, Math.min(PAGE, 2 * Math.min(index, PAGE) + 2));
            Arrays.fill(pages[page], old.length, pages[page].length, Double.NaN);
        }
        pages[page][index % PAGE] = value;
    }
}
