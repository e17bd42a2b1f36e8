package org.functionalbandits;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.arm.InstanceArm;
import org.functionalbandits.arm.MetricsArm;
import org.functionalbandits.arm.NumberArm;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.internal.planning.Planner;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.run.ExperimentRunner;
import org.functionalbandits.internal.run.Ranker;
import org.functionalbandits.internal.run.RunOptions;
import org.functionalbandits.internal.run.SessionFactory;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.FunctionalSettings;
import org.functionalbandits.internal.settings.Grid;
import org.functionalbandits.internal.settings.MetricSettings;
import org.functionalbandits.internal.settings.PullSettings;
import org.functionalbandits.internal.settings.RequirementRule;
import org.functionalbandits.internal.settings.RunLimits;
import org.functionalbandits.internal.settings.SamplingSettings;
import org.functionalbandits.internal.simulation.Simulator;
import org.functionalbandits.internal.statistics.ResolvedFunctional;
import org.functionalbandits.result.Progress;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.RunException;
import org.functionalbandits.result.Simulation;
import org.functionalbandits.result.SuiteResult;
import org.functionalbandits.result.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best of several options, by any measure.
 *
 * <pre>{@code
 * Result result = Bandit.minimizing("p99")
 *     .arm("lru", random -> latency(lru, random))
 *     .arm("lfu", random -> latency(lfu, random))
 *     .budget(20_000).seed(1)
 *     .run();
 * }</pre>
 *
 * <p>Each setter changes this object and returns it, and has the meaning of the runner's flag of that name. Settings are
 * checked by {@link #run}, {@link #rank}, {@link #start}, {@link #simulate} and {@link #planning}, which may be called
 * again. They throw {@link InputException} if the settings are wrong, and {@link RunException} if a pull or a plugin
 * fails. Not thread-safe.
 */
public final class Bandit {
    private final String functional;
    private final @Nullable Direction direction;
    private final List<ArmDefinition> arms = new ArrayList<>();
    private final Map<String, List<String>> grid = new LinkedHashMap<>();
    private final Map<String, Direction> recordedDirections = new LinkedHashMap<>();
    private @Nullable String estimator;
    private boolean costs;
    private @Nullable Interval range;
    private String unit = "";
    private int top = 1;
    private double confidence = 0.95;
    private double tolerance;
    private @Nullable String reference;
    private int referencePulls = 1000;
    private @Nullable Long budget;
    private @Nullable Duration time;
    private boolean untilDecided;
    private @Nullable String schedule;
    private @Nullable Long seed;
    private @Nullable Integer jobs;
    private @Nullable String backend;
    private int warmup;
    private @Nullable String prepare;
    private @Nullable Duration timeout;
    private OnFailure onFailure = OnFailure.STOP;
    private @Nullable Path journal;
    private @Nullable Consumer<Progress> listener;
    private boolean tracing;
    private @Nullable Plugins plugins;
    private final Map<String, Functional> ownFunctionals = new LinkedHashMap<>();
    private @Nullable Plugins withOwnFunctionals;
    private final List<RequirementRule> requirements = new ArrayList<>();
    private final Set<String> costMetrics = new TreeSet<>();
    private final Map<String, Map<String, ArmData>> groups = new LinkedHashMap<>();
    private @Nullable String metric;
    private @Nullable String baseline;
    private double relativeTolerance;
    private RunLimits.@Nullable Spend spend;
    private boolean paired;
    private @Nullable List<String> instances;
    private int repeats = 1;
    private boolean independent;
    private @Nullable String version;

    private Bandit(String functional, @Nullable Direction direction) {
        this.functional = functional;
        this.direction = direction;
    }

    /** Compares by a functional, such as {@code avar:tail=0.05}, in its own direction. */
    public static Bandit by(String functional) {
        return new Bandit(functional, null);
    }

    /** Looks for the lowest value of a functional. To have a measure of risk look at the upper tail, add {@link #costs}. */
    public static Bandit minimizing(String functional) {
        return new Bandit(functional, Direction.LOWEST);
    }

    /** Looks for the highest value of a functional. */
    public static Bandit maximizing(String functional) {
        return new Bandit(functional, Direction.HIGHEST);
    }

    /**
     * Looks for the lowest value of a {@linkplain #functional functional of your own}.
     *
     * @since 1.1
     */
    public static Bandit minimizing(String name, Estimator estimator) {
        return minimizing(name).functional(name, estimator);
    }

    /**
     * Looks for the highest value of a {@linkplain #functional functional of your own}.
     *
     * @since 1.1
     */
    public static Bandit maximizing(String name, Estimator estimator) {
        return maximizing(name).functional(name, estimator);
    }

    /**
     * Defines a functional of numbers by how it is worked out from samples, to rank by or to name in a {@linkplain #require
     * requirement}. It takes the place of an installed one of that name.
     *
     * @param name letters, digits, dots, hyphens and underscores
     * @since 1.1
     */
    public Bandit functional(String name, Estimator estimator) {
        try {
            ownFunctionals.put(name, Functional.of(Declaration.of(name, "made in code"), context -> estimator));
        } catch (IllegalArgumentException badName) {
            throw new InputException(
                    "'" + name + "' cannot name a functional. Use letters, digits, dots, hyphens and underscores.",
                    badName);
        }
        withOwnFunctionals = null;
        return this;
    }

    /** Adds an arm that is a function. */
    public Bandit arm(String name, NumberArm function) {
        return add(new ArmDefinition.Numbers(name, function));
    }

    /** Adds an arm that yields any type of sample. It is closed when a run ends. */
    public Bandit arm(String name, SampleType type, Arm arm) {
        return add(new ArmDefinition.Custom(name, type, arm));
    }

    /** Adds an arm from a spec, such as {@code normal:mean=1,sd=2} or {@code time:make all}. */
    public Bandit arm(String name, String spec) {
        return add(new ArmDefinition.Specified(name, spec, Map.of()));
    }

    /** Adds an arm that is data: ranked as they are, drawn from by a run, or the start of a session. */
    public Bandit arm(String name, Samples samples) {
        return arm(name, ArmData.of(samples));
    }

    /** Adds an arm that is data, in which each sample stands as often as its count says. */
    public Bandit arm(String name, Samples samples, long[] counts) {
        return arm(name, ArmDefinition.naming(name, () -> ArmData.of(samples).withCounts(counts)));
    }

    /**
     * Adds an arm that is data with clusters, instances or further metrics.
     *
     * @since 1.1
     */
    public Bandit arm(String name, ArmData data) {
        return add(new ArmDefinition.Data(name, data));
    }

    /**
     * Adds an arm that is a function of one of the {@link #instances}.
     *
     * @since 1.1
     */
    public Bandit armOnInstances(String name, InstanceArm function) {
        return add(new ArmDefinition.OnInstances(name, function));
    }

    /**
     * Adds an arm that is a function with several results. Name the one to rank with {@link #metric}.
     *
     * @since 1.1
     */
    public Bandit armWithMetrics(String name, MetricsArm function) {
        return add(new ArmDefinition.WithMetrics(name, function));
    }

    /**
     * Adds one benchmark of a suite to {@link #compare}, with the data of each side that has it.
     *
     * @since 1.1
     */
    public Bandit group(String name, Map<String, ArmData> sides) {
        if (groups.putIfAbsent(name, new LinkedHashMap<>(sides)) != null) {
            throw new InputException("Two groups are named '" + name + "'. Give each its own name.");
        }
        return this;
    }

    /** Adds arms that you will measure yourself, in a {@linkplain #start session}. */
    public Bandit arms(String... names) {
        Stream.of(names).map(ArmDefinition.Named::new).forEach(arms::add);
        return this;
    }

    private Bandit add(ArmDefinition arm) {
        arms.add(arm);
        return this;
    }

    /** Makes one arm for each value from every spec that mentions {@code {name}}. */
    public Bandit grid(String name, List<String> values) {
        grid.put(name, List.copyOf(values));
        return this;
    }

    /** Names the arm that a divergence is measured from. It is no candidate. */
    public Bandit reference(String arm) {
        reference = arm;
        return this;
    }

    /** Sets how often a reference that is not data is pulled, outside the budget; 1,000 unless set. */
    public Bandit referencePulls(int pulls) {
        referencePulls = pulls;
        return this;
    }

    /** Names the estimator. Unless set, the functional picks one for the type of sample. */
    public Bandit estimator(String spec) {
        estimator = spec;
        return this;
    }

    /**
     * Says which end won when the data were recorded, as a journal tells.  It holds only if this bandit compares by the same
     * functional and was made by {@link #by}.
     *
     * @param functionalSpec as a journal spells it, such as {@code quantile:p=0.9} for {@code p90}
     * @since 1.1
     */
    public Bandit recordedDirection(String functionalSpec, Direction recorded) {
        recordedDirections.put(functionalSpec, recorded);
        return this;
    }

    /**
     * Names the metric that is ranked. Every pull of a command or a function has {@code time}, in seconds.
     *
     * @since 1.1
     */
    public Bandit metric(String name) {
        metric = name;
        return this;
    }

    /**
     * Lets only arms win that meet a limit, such as {@code p99(latency)<=200}. With no metric in brackets, it limits the ranked one.
     *
     * @throws InputException if the rule cannot be read
     * @since 1.1
     */
    public Bandit require(String rule) {
        requirements.add(RequirementRule.parse(rule));
        return this;
    }

    /**
     * Names metrics whose risk lies in the upper tail.
     *
     * @since 1.1
     */
    public Bandit costMetrics(String... names) {
        costMetrics.addAll(List.of(names));
        return this;
    }

    /**
     * Returns the metrics besides the ranked one that the requirements and the spending limit name, for a reader of data to supply.
     *
     * @since 1.1
     */
    public List<String> neededMetrics() {
        return metricSettings().further(spend);
    }

    /**
     * Returns the name of the ranked metric, if it has been given.
     *
     * @since 1.1
     */
    public Optional<String> metric() {
        return Optional.ofNullable(metric);
    }

    /**
     * Asks how each other arm differs from this one. A run then pulls until every change is known.
     *
     * @since 1.1
     */
    public Bandit baseline(String arm) {
        baseline = arm;
        return this;
    }

    /**
     * Makes pull number i the same trial for every arm: the same generator, seed or row.
     *
     * @since 1.1
     */
    public Bandit paired() {
        paired = true;
        return this;
    }

    /**
     * Tries every arm on the same problems, in an order shuffled by the seed.
     *
     * @since 1.1
     */
    public Bandit instances(List<String> problems) {
        instances = List.copyOf(problems);
        return this;
    }

    /**
     * Sets how often an arm may meet each instance; once unless set.
     *
     * @since 1.1
     */
    public Bandit repeats(int count) {
        repeats = count;
        return this;
    }

    /**
     * Vouches that each arm's samples are independent of each other, so that clusters and their order are ignored.
     *
     * @since 1.1
     */
    public Bandit independent() {
        independent = true;
        return this;
    }

    /** Says that the samples are costs, not rewards. */
    public Bandit costs() {
        costs = true;
        return this;
    }

    /** Promises that every sample lies in a range, which makes more guarantees finite-sample. */
    public Bandit range(double low, double high) {
        range = FunctionalSettings.range(low, high);
        return this;
    }

    /** Names the samples' unit, such as {@code ms}, for the result to carry. */
    public Bandit unit(String name) {
        unit = name;
        return this;
    }

    /** Chooses the best few arms, not one. */
    public Bandit top(int count) {
        top = count;
        return this;
    }

    /** Sets the verdict's level; 0.95 unless set. */
    public Bandit confidence(double level) {
        confidence = level;
        return this;
    }

    /** Lets arms this close to the best count as best. */
    public Bandit tolerance(double difference) {
        tolerance = difference;
        relativeTolerance = 0;
        return this;
    }

    /**
     * Sets the tolerance as a share of the value compared against, such as 0.02 for 2%.
     *
     * @since 1.1
     */
    public Bandit relativeTolerance(double share) {
        tolerance = 0;
        relativeTolerance = share;
        return this;
    }

    /** Allows at most this many pulls, failed ones included. */
    public Bandit budget(long pulls) {
        budget = pulls;
        return this;
    }

    /** Ends a run after this long, giving up the pulls then under way. */
    public Bandit time(Duration limit) {
        time = limit;
        return this;
    }

    /**
     * Starts no pull once a metric's total has reached a limit, and has the schedule weigh pulls by that metric.
     *
     * @since 1.1
     */
    public Bandit spend(String metricName, double limit) {
        spend = new RunLimits.Spend(metricName, limit);
        return this;
    }

    /** Ends a run as soon as its verdict is decided. Equal arms never are, so set a tolerance or a limit too. */
    public Bandit untilDecided() {
        untilDecided = true;
        return this;
    }

    /** Names the schedule; {@code adaptive} unless set. */
    public Bandit schedule(String spec) {
        schedule = spec;
        return this;
    }

    /** Sets the seed. Unless set, one is drawn and given in the result. */
    public Bandit seed(long value) {
        seed = value;
        return this;
    }

    /** Sets how much is done at once. Functions and timed commands are pulled one at a time unless this is set. */
    public Bandit jobs(int count) {
        jobs = count;
        return this;
    }

    /** Names where expensive pulls and simulated runs are carried out; this machine's threads unless set. */
    public Bandit backend(String spec) {
        backend = spec;
        return this;
    }

    /** Pulls each arm this often first, outside the budget, and throws those samples away. */
    public Bandit warmup(int pulls) {
        warmup = pulls;
        return this;
    }

    /** Runs a command, untimed, before each pull of an arm that is a command. */
    public Bandit prepare(String command) {
        prepare = command;
        return this;
    }

    /** Fails a pull of a command that takes longer than this. */
    public Bandit timeout(Duration limit) {
        timeout = limit;
        return this;
    }

    /** Says what a failed pull does; it stops the run unless set. */
    public Bandit onFailure(OnFailure policy) {
        onFailure = policy;
        return this;
    }

    /**
     * Records every pull of a run in a file, and resumes from what it holds. It cannot see that the code of a function has
     * changed, so give a {@link #version} too.
     */
    public Bandit journal(Path file) {
        journal = file;
        return this;
    }

    /**
     * Names the version of the code that is measured, such as a commit. A journal of another version is refused, not resumed.
     *
     * @since 1.1
     */
    public Bandit version(String name) {
        version = name;
        return this;
    }

    /** Has a run report, on its own thread, after each batch and about ten times a second. */
    public Bandit listener(Consumer<Progress> progress) {
        listener = progress;
        return this;
    }

    /** Keeps a {@link Trace} of the best arms, for charts. */
    public Bandit tracing() {
        tracing = true;
        return this;
    }

    /**
     * Returns the plugins that it uses: those given, or else those on the class path, with its {@linkplain #functional own functionals}.
     *
     * @since 1.1
     */
    public Plugins plugins() {
        if (plugins == null) {
            plugins = Plugins.load();
        }
        if (withOwnFunctionals == null) {
            withOwnFunctionals = ownFunctionals.isEmpty()
                    ? plugins
                    : plugins.with(new BanditPlugin() {
                        @Override
                        public List<Functional> functionals() {
                            return List.copyOf(ownFunctionals.values());
                        }
                    });
        }
        return withOwnFunctionals;
    }

    /** Uses these plugins, in place of those on the class path alone. */
    public Bandit plugins(Plugins installed) {
        plugins = installed;
        withOwnFunctionals = null;
        return this;
    }

    /** Returns the types of sample that the functional, or the estimator if one is set, can take. */
    public Set<SampleType> sampleTypes() {
        return Collections.unmodifiableSet(
                new ResolvedFunctional(service(FunctionalRegistry.class), functionalSettings()).sampleTypes());
    }

    /**
     * Returns whether the highest value wins only because nothing has said that the samples are costs, or which end wins. A reader
     * of data then warns of a column such as {@code latency}.
     *
     * @since 1.1
     */
    public boolean assumesRewards() {
        boolean costMetric = metric != null && costMetrics.contains(metric);
        return !costs
                && !costMetric
                && direction == null
                && new ResolvedFunctional(service(FunctionalRegistry.class), functionalSettings()).direction()
                        == Direction.HIGHEST;
    }

    /**
     * Returns whether the samples have been vouched for as {@linkplain #independent independent}.
     *
     * @since 1.1
     */
    public boolean isIndependent() {
        return independent;
    }

    /** Pulls the arms until the run ends. If the thread is interrupted, it returns the result so far and stays interrupted. */
    public Result run() {
        return service(ExperimentRunner.class).run(experiment(), new RunOptions(journal, version, listener, tracing));
    }

    /** Ranks arms that are independent data, using each sample once. */
    public Result rank() {
        return rank(Sampling.INDEPENDENT);
    }

    /** Ranks arms that are data, using each sample once. */
    public Result rank(Sampling sampling) {
        return service(Ranker.class).rank(experiment(), sampling, tracing);
    }

    /**
     * Says how each {@linkplain #group group} has changed from the {@linkplain #baseline baseline}, or else from the first side. The
     * sides come in the order of {@link #arms}, and then as the groups first have them.
     *
     * @since 1.1
     */
    public SuiteResult compare() {
        return service(Ranker.class).compare(experiment(), groups);
    }

    /**
     * Starts a run whose measurements you make. Unless set, its schedule is {@code adaptive:batches=8} and its seed 1. A
     * {@linkplain #time time limit} counts from now, and a {@linkplain #listener listener} hears from the session when it is
     * asked. It keeps no journal and makes no pulls, and warns of any setting for those.
     */
    public Session start() {
        return new Session(
                service(SessionFactory.class).start(experiment(), new RunOptions(journal, version, listener, tracing)));
    }

    /**
     * Measures how often schedules are wrong on these arms.
     *
     * @param schedules their specs; if there are none, the one that is set, or else all that are installed
     * @throws CancellationException if the thread is interrupted
     */
    public Simulation simulate(long runs, String... schedules) {
        List<String> named = schedules.length == 0 && schedule != null ? List.of(schedule) : List.of(schedules);
        return service(Simulator.class).simulate(experiment(), named, runs);
    }

    /** Begins a plan: the rounds and the guarantees, without pulling. */
    public Planning planning() {
        return new Planning(question -> service(Planner.class).plan(experiment(), question));
    }

    private <T> T service(Class<T> type) {
        return plugins().get(type);
    }

    private FunctionalSettings functionalSettings() {
        return new FunctionalSettings(functional, estimator, costs, direction(), range, unit);
    }

    private MetricSettings metricSettings() {
        return new MetricSettings(metric, List.copyOf(requirements), Set.copyOf(costMetrics));
    }

    private @Nullable Direction direction() {
        if (direction != null || recordedDirections.isEmpty()) {
            return direction;
        }
        // A recorded functional's plugin may be gone, so only this bandit's own is looked up.
        String normalized = service(FunctionalRegistry.class)
                .functional(functional)
                .arguments()
                .toString();
        return recordedDirections.getOrDefault(normalized, recordedDirections.get(functional));
    }

    private Experiment experiment() {
        List<ArmDefinition> candidates = Grid.expand(arms, grid);
        ArmDefinition against = reference == null ? null : Experiment.takeOut(candidates, reference);
        return new Experiment(
                functionalSettings(),
                metricSettings(),
                new DecisionSettings(top, confidence, tolerance, relativeTolerance, baseline),
                new RunLimits(budget, time, untilDecided || baseline != null, spend),
                new SamplingSettings(paired || instances != null, instances, repeats, independent),
                new PullSettings(jobs, backend, warmup, prepare, timeout, onFailure),
                candidates,
                against,
                referencePulls,
                schedule,
                seed);
    }
}
