package org.functionalbandits.testkit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Extension;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.internal.loading.Discovery;
import org.functionalbandits.result.InstalledPlugin;
import org.functionalbandits.result.PluginProblem;

/** Lists the checks that apply to what a plugin provides. */
final class PluginCheckFactory {
    private static final String IS_FOUND = "is found by ServiceLoader";

    private final BanditPlugin plugin;
    /** The plugin itself, then the others, whose functionals it may add to. */
    private final List<BanditPlugin> available;

    private final List<PluginCheck> checks = new ArrayList<>();

    private PluginCheckFactory(BanditPlugin plugin, List<InstalledPlugin> others) {
        this.plugin = plugin;
        this.available = Stream.concat(Stream.of(plugin), others.stream().map(InstalledPlugin::provides))
                .toList();
    }

    /** Returns the checks for a jar or folder that was loaded alone. Each problem with loading it is a failure. */
    static List<PluginCheck> ofJar(String jar, Discovery found, List<InstalledPlugin> installed) {
        List<PluginCheck> checks = new ArrayList<>();
        for (PluginProblem problem : found.problems()) {
            checks.add(failed(problem.source(), IS_FOUND, problem.message()));
        }
        List<InstalledPlugin> others =
                Stream.concat(found.plugins().stream(), installed.stream()).toList();
        found.plugins().forEach(plugin -> checks.addAll(of(plugin, others)));
        return checks.isEmpty() ? List.of(failed(jar, IS_FOUND, "It holds no plugin. Give the plugin's jar.")) : checks;
    }

    /** Returns the checks for the plugin on the class path that has this entry point. */
    static List<PluginCheck> ofEntryPoint(String className, Discovery installed) {
        String problems = installed.problems().stream()
                .map(problem -> " " + problem.source() + ": " + problem.message())
                .collect(Collectors.joining());
        return installed
                .withEntryPoint(className)
                .map(plugin -> of(plugin, installed.plugins()))
                .orElseGet(() -> List.of(failed(
                        className,
                        IS_FOUND,
                        "It did not load. It must be named in src/main/resources/META-INF/services/"
                                + BanditPlugin.class.getName() + "." + problems)));
    }

    static List<PluginCheck> of(InstalledPlugin installed, List<InstalledPlugin> others) {
        PluginCheckFactory list = new PluginCheckFactory(installed.provides(), others);
        list.addAll("plugin " + installed.name());
        return list.checks;
    }

    private void addAll(String name) {
        List<Extension> extensions = Stream.of(
                        plugin.functionals(),
                        ownEstimators(plugin).toList(),
                        plugin.bounds(),
                        plugin.schedules(),
                        plugin.armSources(),
                        plugin.backends(),
                        plugin.dataFormats())
                .<Extension>flatMap(List::stream)
                .toList();
        add(name, IS_FOUND, () -> CheckAbort.require(!extensions.isEmpty(), "It loads, but provides nothing."));
        add(
                name,
                "has defaults and examples in range",
                () -> extensions.forEach(extension -> ExampleArguments.checkInRange(extension.declaration())));
        for (Functional functional : plugin.functionals()) {
            if (estimators(id(functional)).findAny().isEmpty()) {
                checks.add(failed("functional " + id(functional), "has an estimator", "It lists none. Add one."));
            }
        }
        ownEstimators(plugin).forEach(this::addEstimator);
        plugin.bounds().forEach(this::addBound);
        plugin.schedules().forEach(schedule -> {
            String subject = "schedule " + id(schedule);
            add(subject, "keeps to its budget", () -> ScheduleChecks.keepsToItsBudget(schedule));
            add(subject, "is deterministic", () -> ScheduleChecks.isDeterministic(schedule));
            add(subject, "finds a clear winner", () -> ScheduleChecks.findsClearWinners(schedule));
            add(subject, "follows its rounds", () -> ScheduleChecks.followsItsRounds(schedule));
        });
        plugin.armSources().forEach(source -> {
            add("arm " + id(source), "is deterministic", () -> ArmChecks.drawsFromItsPull(source));
            add("arm " + id(source), "draws what it declares", () -> ArmChecks.drawsWhatItDeclares(source));
        });
        plugin.dataFormats().forEach(format -> {
            String subject = "format " + id(format);
            add(subject, "leaves other files alone", () -> FormatChecks.leavesOtherFilesAlone(format));
            add(subject, "reads its example", () -> FormatChecks.readsItsExample(format));
            add(subject, "explains bad files", () -> FormatChecks.explainsBadFiles(format));
        });
    }

    private void addEstimator(EstimatorFactory factory) {
        String subject = "estimator " + factory.functional() + "/" + id(factory);
        add(subject, "gives a number", () -> {
            List<String> kinds = new ArrayList<>();
            boolean finite = holdsInSomeCase(factory, SampleGenerator::of, tried -> {
                kinds.add(tried.toString());
                return EstimatorChecks.givesANumber(tried);
            });
            CheckAbort.require(
                    finite,
                    "It is infinite for the samples of every kind tried: " + String.join("; ", kinds)
                            + ". Correct it, or give its parameters examples that suit such samples.");
        });
        add(subject, "is deterministic", factory, EstimatorChecks::isDeterministic);
        add(subject, "leaves its input alone", factory, EstimatorChecks::leavesItsInputAlone);
        add(subject, "converges", factory, AccuracyChecks::converges);
        addIfOffered(subject, "streams as it estimates", factory, EstimatorChecks::streamsAsItEstimates);
        addIfOffered(subject, "keeps influence values in order", factory, EstimatorChecks::keepsInfluenceInOrder);
        addIfOffered(subject, "owns up to its error", factory, AccuracyChecks::statesItsError);
        add(
                subject,
                "covers the true value",
                () -> skipUnless(holdsInSomeCase(factory, SampleGenerator::withCoins, CoverageChecks::coversTheTruth)));
    }

    private void addBound(BoundFactory bound) {
        for (String estimator : bound.estimators().stream().sorted().toList()) {
            String subject = "bound " + bound.functional() + "/" + estimator + "/" + id(bound);
            Optional<EstimatorFactory> factory = estimators(bound.functional())
                    .filter(candidate -> id(candidate).equals(estimator))
                    .findFirst();
            if (factory.isEmpty()) {
                checks.add(failed(subject, "has its estimator", missing(bound.functional() + "/" + estimator)));
                continue;
            }
            add(subject, "falls with n", factory.get(), tried -> BoundChecks.falls(bound, tried));
            add(
                    subject,
                    "holds in simulation",
                    () -> EstimatorCase.forEach(
                            functional(factory.get()),
                            factory.get(),
                            SampleGenerator::withCoins,
                            tried -> BoundChecks.holds(bound, tried)));
        }
    }

    private void add(String subject, String promise, Runnable body) {
        checks.add(new PluginCheck(subject, promise, body));
    }

    private void add(String subject, String promise, EstimatorFactory factory, Consumer<EstimatorCase> body) {
        add(subject, promise, () -> EstimatorCase.forEach(functional(factory), factory, SampleGenerator::of, body));
    }

    /** Adds a check of an optional method, which is skipped unless some case offers that method. */
    private void addIfOffered(String subject, String promise, EstimatorFactory factory, Predicate<EstimatorCase> body) {
        add(subject, promise, () -> skipUnless(holdsInSomeCase(factory, SampleGenerator::of, body)));
    }

    private static void skipUnless(boolean offered) {
        if (!offered) {
            throw CheckAbort.skip("It leaves that to the core.");
        }
    }

    /** Runs a check in every case, and returns whether it returned true in any. */
    private boolean holdsInSomeCase(
            EstimatorFactory factory,
            Function<SampleType, List<SampleGenerator>> generators,
            Predicate<EstimatorCase> body) {
        Set<Boolean> returned = new HashSet<>();
        EstimatorCase.forEach(functional(factory), factory, generators, tried -> returned.add(body.test(tried)));
        return returned.contains(true);
    }

    private Functional functional(EstimatorFactory factory) {
        return available.stream()
                .flatMap(provider -> provider.functionals().stream())
                .filter(functional -> id(functional).equals(factory.functional()))
                .findFirst()
                .orElseThrow(() -> CheckAbort.failure(missing(factory.functional())));
    }

    private Stream<EstimatorFactory> estimators(String functional) {
        return available.stream()
                .flatMap(PluginCheckFactory::ownEstimators)
                .filter(factory -> factory.functional().equals(functional));
    }

    private static Stream<EstimatorFactory> ownEstimators(BanditPlugin provider) {
        return Stream.concat(
                provider.functionals().stream().flatMap(functional -> functional.estimators().stream()),
                provider.estimators().stream());
    }

    private static String missing(String id) {
        return "It is for " + id + ", which no plugin provides. Correct the id, or install that plugin.";
    }

    private static String id(Extension extension) {
        return extension.declaration().id();
    }

    private static PluginCheck failed(String subject, String promise, String detail) {
        return new PluginCheck(subject, promise, () -> {
            throw CheckAbort.failure(detail);
        });
    }
}
