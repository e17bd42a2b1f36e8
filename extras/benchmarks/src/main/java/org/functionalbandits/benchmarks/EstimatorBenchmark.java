package org.functionalbandits.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.functionalbandits.Bandit;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.result.Result;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time for each sample of ranking two arms, intervals included, on one thread; beside that of sorting them. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up
@OperationsPerInvocation(2 * EstimatorBenchmark.SAMPLES)
public class EstimatorBenchmark {
    static final int SAMPLES = 50_000;

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Samples> numbers = List.of(draw(SampleType.NUMBER, random), draw(SampleType.NUMBER, random));

    /** Data for one estimator. */
    @State(Scope.Benchmark)
    public static class Data {
        /** The functional, the estimator and the type of sample. */
        @Param({
            "mean sample NUMBER",
            "mean-variance sample NUMBER",
            "sharpe sample NUMBER",
            "p99 order-statistic NUMBER",
            "p99 interpolated NUMBER",
            "p99 wilks NUMBER",
            "avar sample NUMBER",
            "spectral:tails=0.01/0.05,weights=0.5/0.5 sample NUMBER",
            "entropy plug-in SYMBOL",
            "entropy miller-madow SYMBOL",
            "entropy match-length SYMBOL",
            "renyi-entropy:order=2 plug-in SYMBOL",
            "differential-entropy knn VECTOR",
            "differential-entropy knn-split VECTOR",
            "differential-renyi-entropy:order=0.8 knn VECTOR",
            "kl-divergence plug-in SYMBOL",
            "kl-divergence knn VECTOR",
            "mutual-information plug-in SYMBOL_AND_SYMBOL",
            "mutual-information knn NUMBER_AND_NUMBER",
            "mutual-information knn NUMBER_AND_SYMBOL"
        })
        public String estimator;

        Bandit bandit;

        @Setup
        public void setUp() {
            String[] words = estimator.split(" ", -1);
            SampleType type = SampleType.valueOf(words[2]);
            SplittableRandom random = new SplittableRandom(1);
            bandit = Bandit.by(words[0]).estimator(words[1]).jobs(1).seed(1);
            bandit.arm("a", draw(type, random)).arm("b", draw(type, random));
            if (words[0].equals("kl-divergence")) {
                bandit.arm("reference", draw(type, random)).reference("reference");
            }
        }
    }

    private static Samples draw(SampleType type, RandomGenerator random) {
        DoubleStream normals = DoubleStream.generate(random::nextGaussian);
        return switch (type) {
            case NUMBER -> Samples.ofNumbers(normals.limit(SAMPLES).toArray());
            case VECTOR -> Samples.ofVectors(3, normals.limit(3L * SAMPLES).toArray());
            case SYMBOL -> Samples.ofSymbols(random.ints(SAMPLES, 0, 16).toArray());
            default -> Samples.ofPairs(draw(type.first(), random), draw(type.second(), random));
        };
    }

    @Benchmark
    public Result rank(Data data) {
        return data.bandit.rank();
    }

    @Benchmark
    public List<double[]> sort() {
        return numbers.stream().map(Samples::sorted).toList();
    }
}
