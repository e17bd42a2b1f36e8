package org.functionalbandits.info;

import java.util.List;

/**
 * What the symbols seen once or twice say about those not seen at all. By Good and Turing, the unseen have about the
 * share of the singletons; the fewer the doubles beside them, the more thinly that share is spread.
 */
record UnseenSymbols(double singletons, double doubles, double samples) {
    /** A larger share of singletons draws a warning. It is a rule of thumb. */
    private static final double WORRYING_SHARE = 0.1;

    static UnseenSymbols of(SymbolCounts counter) {
        int singletons = 0;
        int doubles = 0;
        for (int position = 0; position < counter.size(); position++) {
            singletons += counter.countAt(position) == 1 ? 1 : 0;
            doubles += counter.countAt(position) == 2 ? 1 : 0;
        }
        return new UnseenSymbols(singletons, doubles, counter.total());
    }

    /** Returns an allowance, in nats, for the entropy that the unseen hold. It is a rule of thumb: no bound exists. */
    double bias() {
        return singletons / samples * (1 + 2 * Math.log1p(singletons / (2 * doubles + 1)));
    }

    /**
     * Returns a further allowance for a long tail of rare symbols, which shows as over twice as many singletons as
     * doubles. It grows with the singletons' Poisson noise, by a factor fitted by simulation on Zipf's law.
     */
    double longTailBias() {
        return 6 * Math.sqrt(singletons) / samples * Math.max(0, Math.log(singletons / (2 * doubles + 1)));
    }

    /** Only samples whose symbol recurs say anything about frequencies. */
    double degreesOfFreedom() {
        return samples - singletons - 1;
    }

    List<String> warnings() {
        return singletons > WORRYING_SHARE * samples
                ? List.of(
                        "Over a tenth of the samples occur only once, so many symbols are still unseen and the estimate is"
                                + " biased. Use more samples or coarser symbols; for measurements, use a knn estimator.")
                : List.of();
    }
}
