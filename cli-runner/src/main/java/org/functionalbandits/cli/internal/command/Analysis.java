package org.functionalbandits.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.InputException;
import org.functionalbandits.cli.internal.flags.ArmFlags;
import org.functionalbandits.cli.internal.flags.Command;
import org.functionalbandits.cli.internal.flags.ExperimentFlags;
import org.functionalbandits.cli.internal.flags.FailOn;
import org.functionalbandits.cli.internal.flags.FlagSpelling;
import org.functionalbandits.cli.internal.flags.FlagValues;
import org.functionalbandits.cli.internal.flags.ValueParser;
import org.functionalbandits.cli.internal.terminal.Logging;
import org.functionalbandits.cli.internal.terminal.Terminal;
import org.functionalbandits.io.ConsoleText;
import org.functionalbandits.io.DataFile;
import org.functionalbandits.io.DataSet;
import org.functionalbandits.io.DataSuite;
import org.functionalbandits.io.ExperimentFile;
import org.functionalbandits.io.Output;
import org.functionalbandits.io.Units;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Result;

/** The steps that all commands which compare arms share: make a bandit from the flags, read a file, show the answer. */
final class Analysis {
    /** The flags that name a file to write. */
    private static final List<String> OUTPUTS = List.of("--journal", "--report", "--csv");

    final Terminal terminal;
    final FlagValues flags;
    final Bandit bandit;

    /** The data file: the one on the command line, or the one that the experiment names. */
    final Optional<String> dataFile;

    /** The experiment file's arms, each with its spec. */
    final Map<String, String> experimentArms;

    private final List<String> arguments;

    private final List<String> earlyWarnings = new ArrayList<>();
    private final List<FailOn> failOn;
    /** Tells an output what was read. */
    private Consumer<Output> describeData = output -> {};

    private boolean experimentHasInstances;

    private Analysis(Invocation call, Plugins plugins, Optional<String> dataFile, Map<String, String> experimentArms) {
        this.terminal = call.terminal();
        this.flags = call.flags();
        this.arguments = call.arguments();

        this.dataFile = dataFile;
        this.experimentArms = experimentArms;
        this.failOn = FailOn.given(flags, flags.has("--baseline") || flags.command() == Command.COMPARE);
        plugins.problems().forEach(problem -> warn(problem.source() + ": " + problem.message()));
        this.bandit = flags.applyTo(newBandit(flags).plugins(plugins));
    }

    /** Reads the experiment file if one is named, checks the files to write, loads the plugins and runs a command. */
    static int execute(Invocation typed, ToIntFunction<Analysis> command) {
        FlagValues flags = typed.flags();
        Optional<String> dataFile = ArmFlags.hasCommands(flags)
                ? Optional.empty()
                : flags.operands().stream().findFirst();
        Optional<List<String>> instances = Optional.empty();
        Map<String, String> arms = Map.of();
        if (dataFile.isPresent() && ExperimentFile.isExperiment(dataFile.get())) {
            Path path = Path.of(dataFile.get());
            ExperimentFile experiment = ExperimentFile.read(path);
            flags = ExperimentFlags.merge(flags, experiment, dataFile.get());
            arms = experiment.arms();
            instances = ExperimentFlags.instances(flags, experiment);
            dataFile = experiment.settings().getOrDefault(ExperimentFlags.DATA_KEY, List.of()).stream()
                    .map(data -> path.resolveSibling(data).toString())
                    .findFirst();
            if (flags.has("--verbose")) {
                Logging.beVerbose();
            }
        }
        checkOutputs(flags, dataFile);
        Invocation call = new Invocation(typed.terminal(), typed.arguments(), flags);
        try (Plugins plugins = call.loadPlugins()) {
            Analysis analysis = new Analysis(call, plugins, dataFile, arms);
            instances.ifPresent(analysis.bandit::instances);
            analysis.experimentHasInstances = instances.isPresent();
            return command.applyAsInt(analysis);
        }
    }

    private static void checkOutputs(FlagValues flags, Optional<String> dataFile) {
        if (flags.has("--json") && flags.has("--markdown")) {
            throw new InputException("--json and --markdown both print to standard output. Keep one.");
        }
        List<String> inputs = new ArrayList<>(ArmFlags.hasCommands(flags) ? List.of() : flags.operands());
        dataFile.ifPresent(inputs::add);
        List<Path> inUse = new ArrayList<>(flags.all("--instances", Path.class));
        for (String input : inputs) {
            inUse.add(Path.of(input.equals("-") ? "/dev/stdin" : input));
        }
        for (String flag : OUTPUTS) {
            for (Path path : flags.all(flag, Path.class)) {
                new OutputFile(flag, path).check(inUse);
                inUse.add(path);
            }
        }
    }

    private static Bandit newBandit(FlagValues flags) {
        String by = flags.get("--by", String.class).orElse("mean");
        if (flags.has("--minimize") && flags.has("--maximize")) {
            throw new InputException("--minimize and --maximize contradict each other. Keep one.");
        }
        if (flags.has("--minimize")) {
            return Bandit.minimizing(by);
        }
        return flags.has("--maximize") ? Bandit.maximizing(by) : Bandit.by(by);
    }

    /** Returns a data file with the flags that say how to read it. */
    DataFile open(String file) {
        return withFlags(file.equals("-") ? DataFile.of(terminal.in(), "standard input") : DataFile.of(Path.of(file)));
    }

    /** Gives a data file the flags that say how to read it. */
    DataFile withFlags(DataFile opened) {
        flags.get("--reference", String.class).ifPresent(opened::reference);
        return flags.applyTo(opened.command(arguments));
    }

    /** Reads a data file's arms into the bandit, and says what was read. */
    DataSet read(DataFile file) {
        DataSet data = file.readInto(bandit);
        describeData = output -> output.data(data);
        terminal.note(data.summary());
        terminal.warn(data.warnings());
        setTolerance(data.unit());
        return data;
    }

    /** Reads the sides of a comparison into the bandit, and says what was read. */
    DataSuite readSuite(List<DataFile> sides) {
        DataSuite suite = DataSuite.read(bandit, sides);
        describeData = output -> output.data(suite);
        terminal.note(suite.summary());
        terminal.warn(suite.warnings());
        List<String> units = suite.units();
        if (units.size() > 1
                && flags.get("--tolerance", String.class)
                        .filter(text -> !text.strip().matches(".*%|0"))
                        .isPresent()) {
            throw new InputException("The benchmarks are in " + ConsoleText.list(units)
                    + ", so no one difference suits them all. Give a share, as in --tolerance 2%.");
        }
        setTolerance(units.get(0));
        return suite;
    }

    /** Adds the arms of the experiment, the flags and the data file, and returns the sources of those that have one. */
    List<ArmSource> addArms() {
        List<ArmSource> sources = ArmFlags.addTo(bandit, flags, experimentArms);
        if (dataFile.isPresent()) {
            read(open(dataFile.get()));
            return sources;
        }
        if (flags.anySets(DataFile.class)) {
            throw new InputException(
                    "Flags such as --columns and --target say how to read a data file, and none is given. Name one.");
        }
        setTolerance(sources.stream().anyMatch(ArmSource::measuresTime) ? "s" : "");
        flags.get("--reference", String.class).ifPresent(bandit::reference);
        warnOfLikelySlips();
        return sources;
    }

    /** These slips would give a confident answer to the wrong question, so they are pointed out before anything is spent. */
    private void warnOfLikelySlips() {
        bandit.metric()
                .filter(metric -> !metric.equals("time") && Units.soundsLikeCost(metric) && bandit.assumesRewards())
                .ifPresent(
                        metric -> warn(
                                "'" + metric
                                        + "' sounds like a cost, but the highest value wins. If less is better, add --costs; if more is, --maximize says so."));
        Stream<String> arms = Stream.of(flags.operands(), flags.all("--arm", String.class), experimentArms.values())
                .flatMap(Collection::stream);
        if (!hasInstances()
                && flags.all("--grid", String.class).stream().noneMatch(axis -> axis.startsWith("instance="))
                && arms.anyMatch(arm -> arm.contains("{instance}"))) {
            warn(
                    "An arm mentions {instance}, which is left as it is, since there are no instances. List them with --instances.");
        }
    }

    /** Prints a warning now, and keeps it for the JSON and the page. */
    private void warn(String warning) {
        earlyWarnings.add(warning);
        terminal.warn(List.of(warning));
    }

    boolean hasInstances() {
        return experimentHasInstances || flags.has("--instances");
    }

    /** A tolerance such as 3ms can be converted only once the samples' unit is known. */
    private void setTolerance(String unit) {
        flags.get("--tolerance", String.class)
                .ifPresent(text -> ValueParser.setTolerance(
                        bandit,
                        text,
                        unit.isEmpty() ? bandit.metric().map(Units::ofMetric).orElse("") : unit));
    }

    /** Returns the exit status of a result that has been shown. */
    int status(Result result) {
        return status(result.arms(), ArmResult::name, result.isDecided());
    }

    /** Returns the exit status that {@code --fail-on} gives to these arms, and says why unless it is 0. */
    int status(List<ArmResult> arms, Function<ArmResult, String> name, boolean decided) {
        for (FailOn condition : failOn) {
            Optional<String> reason = condition.reason(arms, name, decided);
            if (reason.isPresent()) {
                terminal.note("Failing on " + condition + ": " + reason.get() + ".");
                return RootCommand.FAIL_ON;
            }
        }
        return 0;
    }

    /** Prints an answer before it writes any file, so that a full disk loses nothing. */
    void show(Output output) {
        List<String> notYetShown = output.warnings();
        flags.applyTo(output)
                .warnings(earlyWarnings)
                .spelling(FlagSpelling::of)
                .command(arguments, flags.has("--seed"));
        describeData.accept(output);
        terminal.out()
                .print(
                        flags.has("--json")
                                ? output.json()
                                : flags.has("--markdown") ? output.markdown() : output.text());
        terminal.out().flush();
        terminal.warn(notYetShown);
        flags.get("--csv", Path.class).ifPresent(path -> new OutputFile("--csv", path).write(output.csv()));
        flags.get("--report", Path.class).ifPresent(path -> new OutputFile("--report", path).write(output.html()));
    }
}
