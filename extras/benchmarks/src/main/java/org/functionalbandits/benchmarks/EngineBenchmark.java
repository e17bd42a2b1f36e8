package org.functionalbandits.benchmarks;

import java.util.concurrent.TimeUnit;
import org.functionalbandits.Bandit;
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

/** The time of one pull in a run on twenty coins, beside that of only tossing a coin. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up
@OperationsPerInvocation(EngineBenchmark.PULLS)
public class EngineBenchmark {
    static final int PULLS = 2_000_000;

    /** A run under one schedule. */
    @State(Scope.Benchmark)
    public static class Run {
        @Param({"batch-halving", "successive-rejects", "adaptive"})
        public String schedule;

        Bandit bandit;

        @Setup
        public void setUp() {
            bandit = Bandit.by("mean").schedule(schedule).budget(PULLS).jobs(1).seed(1);
            for (int arm = 0; arm < 20; arm++) {
                bandit.arm("arm" + arm, arm == 0 ? "bernoulli:p=0.5" : "bernoulli:p=0.4");
            }
        }
    }

    @Benchmark
    public Result run(Run run) {
        return run.bandit.run();
    }

    @Benchmark
    public long bare() {
        return Bare.heads(PULLS);
    }
}
