package org.functionalbandits.internal.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousUniformSampler;
import org.apache.commons.rng.sampling.distribution.InverseTransformParetoSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.ArmContext;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.SampleType;

/** The distributions that an arm can be, each with its parameters and its sampler from Commons RNG. */
public enum DistributionSource implements ArmSource {
    BERNOULLI(
            "1 with probability p, else 0",
            Parameter.number("p", "the chance of a 1").atLeast(0).atMost(1).withExample("0.5")),
    NORMAL(
            "a normal number",
            Parameter.number("mean", "the mean").withDefault("0"),
            Parameter.number("sd", "the standard deviation").atLeast(0).withDefault("1")),
    LOGNORMAL(
            "the exponential of a normal number",
            Parameter.number("mu", "the mean of its logarithm").withDefault("0"),
            positive("sigma", "the standard deviation of its logarithm").withDefault("1")),
    UNIFORM(
            "any number between two ends",
            Parameter.number("low", "the lower end").withDefault("0"),
            Parameter.number("high", "the upper end").withDefault("1")),
    EXPONENTIAL("a waiting time", positive("mean", "the mean").withDefault("1")),
    STUDENT_T(
            "a number with heavy tails",
            positive("df", "the degrees of freedom").withExample("4"),
            Parameter.number("location", "the centre; 0 unless given").optional(),
            positive("scale", "the factor on its spread; 1 unless given").optional()),
    PARETO(
            "a number with a power-law tail",
            positive("scale", "the lowest value").withDefault("1"),
            positive("shape", "the tail's exponent").withExample("3")),
    BETA(
            "a number from 0 to 1",
            positive("alpha", "the first shape").withExample("2"),
            positive("beta", "the second shape").withExample("5")),
    CATEGORICAL("one of 0, 1, 2 and so on", weights().withExample("3/2/1")),
    ZIPF(
            "k from 1 to size, in proportion to 1/k^exponent",
            Parameter.integer("size", "the number of values")
                    .atLeast(1)
                    .atMost(10_000_000)
                    .withExample("16"),
            Parameter.number("exponent", "how fast the chances fall").atLeast(0).withDefault("1")),
    MULTIVARIATE_NORMAL(
            "a normal vector, or a pair of numbers",
            Parameter.numbers("mean", "each coordinate's mean").withExample("0/0"),
            deviations(),
            Parameter.number("correlation", "between any two coordinates")
                    .above(-1)
                    .below(1)
                    .withDefault("0")),
    NORMAL_MIXTURE(
            "one of several normal numbers",
            weights().withExample("0.9/0.1"),
            Parameter.numbers("mean", "each part's mean").withExample("0/-3"),
            deviations());

    @SuppressWarnings("ImmutableEnumChecker") // a Declaration is immutable, though not annotated so
    private final Declaration declaration;

    DistributionSource(String help, Parameter... parameters) {
        declaration = Declaration.of(name().toLowerCase(Locale.ROOT).replace('_', '-'), help, parameters);
    }

    private static Parameter positive(String name, String help) {
        return Parameter.number(name, help).above(0);
    }

    private static Parameter weights() {
        return Parameter.numbers("weights", "the relative chances").atLeast(0);
    }

    private static Parameter deviations() {
        return Parameter.numbers("sd", "each standard deviation, or one for all")
                .above(0)
                .withDefault("1");
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }

    @Override
    public List<SampleType> sampleTypes(Arguments arguments) {
        if (this == MULTIVARIATE_NORMAL) {
            return arguments.numbers("mean").length == 2
                    ? List.of(SampleType.VECTOR, SampleType.NUMBER_AND_NUMBER)
                    : List.of(SampleType.VECTOR);
        }
        return this == BERNOULLI || this == CATEGORICAL || this == ZIPF
                ? List.of(SampleType.SYMBOL, SampleType.NUMBER)
                : List.of(SampleType.NUMBER);
    }

    @Override
    public Arm create(Arguments given, ArmContext context) {
        SampleType type = context.sampleType();
        return switch (this) {
            case BERNOULLI -> new BernoulliArm(type, given.number("p"));
            case NORMAL -> normal(given.number("mean"), given.number("sd"));
            case LOGNORMAL -> lognormal(given.number("mu"), given.number("sigma"));
            case UNIFORM -> uniform(given.number("low"), given.number("high"));
            case EXPONENTIAL -> exponential(given.number("mean"));
            case STUDENT_T -> studentT(given);
            case PARETO -> pareto(given.number("scale"), given.number("shape"));
            case BETA -> beta(given.number("alpha"), given.number("beta"));
            case CATEGORICAL -> counting(type, 0, shares(given));
            case ZIPF -> zipf(type, given.integer("size"), given.number("exponent"));
            case MULTIVARIATE_NORMAL -> normalVectors(type, given);
            case NORMAL_MIXTURE -> normalMixture(given);
        };
    }

    private static DrawnArm numbers(
            Function<UniformRandomProvider, ContinuousSampler> sampler, Supplier<Distribution> distribution) {
        return new ScalarArm(SampleType.NUMBER, 0, sampler, distribution);
    }

    private static DrawnArm normal(double mean, double deviation) {
        return numbers(
                random -> scaled(ZigguratSampler.NormalizedGaussian.of(random), mean, deviation),
                () -> deviation == 0
                        ? DiscreteDistribution.constant(mean)
                        : ContinuousDistribution.normal(mean, deviation));
    }

    private static DrawnArm lognormal(double mu, double sigma) {
        return numbers(
                random -> {
                    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
                    return () -> Math.exp(mu + sigma * normal.sample());
                },
                () -> ContinuousDistribution.lognormal(mu, sigma));
    }

    private static DrawnArm uniform(double low, double high) {
        if (low >= high) {
            throw new InputException("In uniform, low is " + low + " and high is " + high + ". Put low below high.");
        }
        return numbers(
                random -> ContinuousUniformSampler.of(random, low, high),
                () -> ContinuousDistribution.uniform(low, high));
    }

    private static DrawnArm exponential(double mean) {
        return numbers(
                random -> ZigguratSampler.Exponential.of(random, mean), () -> ContinuousDistribution.exponential(mean));
    }

    private static DrawnArm studentT(Arguments given) {
        double df = given.number("df");
        double location = given.has("location") ? given.number("location") : 0;
        double scale = given.has("scale") ? given.number("scale") : 1;
        return numbers(
                random -> scaled(TSampler.of(random, df), location, scale),
                () -> ContinuousDistribution.studentT(df).scaled(location, scale));
    }

    private static DrawnArm pareto(double scale, double shape) {
        return numbers(
                random -> InverseTransformParetoSampler.of(random, scale, shape),
                () -> ContinuousDistribution.pareto(scale, shape));
    }

    private static DrawnArm beta(double alpha, double beta) {
        return numbers(
                random -> ChengBetaSampler.of(random, alpha, beta), () -> ContinuousDistribution.beta(alpha, beta));
    }

    private static DrawnArm zipf(SampleType type, int size, double exponent) {
        return counting(
                type,
                1,
                IntStream.rangeClosed(1, size)
                        .mapToDouble(k -> Math.pow(k, -exponent))
                        .toArray());
    }

    private static DrawnArm counting(SampleType type, int first, double[] weights) {
        SharedStateDiscreteSampler table = AliasMethodDiscreteSampler.of(new PullRandom(0, 0), weights);
        return new ScalarArm(
                type,
                first + weights.length,
                random -> {
                    SharedStateDiscreteSampler index = table.withUniformRandomProvider(random);
                    return () -> first + index.sample();
                },
                () -> DiscreteDistribution.counting(first, weights));
    }

    private static DrawnArm normalVectors(SampleType type, Arguments given) {
        double[] means = given.numbers("mean");
        return new NormalVectorArm(type, means, matching(given, "sd", means.length), given.number("correlation"));
    }

    private static DrawnArm normalMixture(Arguments given) {
        double[] shares = shares(given);
        double[] means = matching(given, "mean", shares.length);
        double[] deviations = matching(given, "sd", shares.length);
        SharedStateDiscreteSampler table = AliasMethodDiscreteSampler.of(new PullRandom(0, 0), shares);
        return numbers(
                random -> {
                    SharedStateDiscreteSampler parts = table.withUniformRandomProvider(random);
                    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
                    return () -> {
                        int part = parts.sample();
                        return means[part] + deviations[part] * normal.sample();
                    };
                },
                () -> ContinuousDistribution.normalMixture(shares, means, deviations));
    }

    private static ContinuousSampler scaled(ContinuousSampler standard, double location, double scale) {
        return () -> location + scale * standard.sample();
    }

    private static double[] shares(Arguments given) {
        double[] weights = given.numbers("weights");
        double total = Arrays.stream(weights).sum();
        if (total == 0 || Double.isInfinite(total)) {
            throw new InputException(
                    "In " + given + ", the weights add up to " + total + ". Give positive, finite ones.");
        }
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    private static double[] matching(Arguments given, String name, int length) {
        double[] values = given.numbers(name);
        if (values.length != 1 && values.length != length) {
            throw new InputException("In " + given + ", " + name + " has " + values.length + " items. Give " + length
                    + ", or one for all.");
        }
        return IntStream.range(0, length)
                .mapToDouble(i -> values[i % values.length])
                .toArray();
    }
}
