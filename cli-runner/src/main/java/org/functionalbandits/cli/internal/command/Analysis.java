package org.functionalbandits.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.InputException;
import org.functionalbandits.cli.internal.flags.ArmFlags;
import org.functionalbandits.cli.internal.flags.ExperimentFlags;
import org.functionalbandits.cli.internal.flags.FlagSpelling;
import org.functionalbandits.cli.internal.flags.FlagValues;
import org.functionalbandits.cli.internal.flags.ValueParser;
import org.functionalbandits.cli.internal.terminal.Logging;
import org.functionalbandits.cli.internal.terminal.Terminal;
import org.functionalbandits.io.DataFile;
import org.functionalbandits.io.DataSet;
import org.functionalbandits.io.ExperimentFile;
import org.functionalbandits.io.Output;
import org.jspecify.annotations.Nullable;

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
    private final Plugins plugins;
    private final List<String> pluginWarnings = new ArrayList<>();
    private @Nullable DataSet data;

    private Analysis(Invocation call, Plugins plugins, Optional<String> dataFile, Map<String, String> experimentArms) {
        this.terminal = call.terminal();
        this.flags = call.flags();
        this.arguments = call.arguments();
        this.plugins = plugins;
        this.dataFile = dataFile;
        this.experimentArms = experimentArms;
        plugins.problems().forEach(problem -> pluginWarnings.add(problem.source() + ": " + problem.message()));
        terminal.warn(pluginWarnings);
        this.bandit = flags.applyTo(newBandit(flags).plugins(plugins));
    }

    /** Reads the experiment file if one is named, checks the files to write, loads the plugins and runs a command. */
    static int execute(Invocation typed, ToIntFunction<Analysis> command) {
        FlagValues flags = typed.flags();
        Optional<String> dataFile = flags.operands().stream().findFirst();
        Map<String, String> arms = Map.of();
        if (dataFile.isPresent() && ExperimentFile.isExperiment(dataFile.get())) {
            Path path = Path.of(dataFile.get());
            ExperimentFile experiment = ExperimentFile.read(path);
            flags = ExperimentFlags.merge(flags, experiment, dataFile.get());
            arms = experiment.arms();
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
            return command.applyAsInt(new Analysis(call, plugins, dataFile, arms));
        }
    }

    private static void checkOutputs(FlagValues flags, Optional<String> dataFile) {
        List<String> inputs = new ArrayList<>(flags.operands());
        dataFile.ifPresent(inputs::add);
        List<Path> inUse = new ArrayList<>();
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
        DataFile opened = file.equals("-") ? DataFile.of(terminal.in(), "standard input") : DataFile.of(Path.of(file));
        flags.get("--reference", String.class).ifPresent(opened::reference);
        return flags.applyTo(opened);
    }

    /** Reads a data file's arms into the bandit, and says what was read. */
    DataSet read(DataFile file) {
        data = file.readInto(bandit);
        terminal.note(data.summary());
        terminal.warn(data.warnings());
        setTolerance(data.unit());
        return data;
    }

    /** Adds the arms of the experiment, the flags and the data file. */
    void addArms() {
        Collection<String> specs = ArmFlags.addTo(bandit, flags, experimentArms);
        if (dataFile.isPresent()) {
            read(open(dataFile.get()));
            return;
        }
        if (flags.anySets(DataFile.class)) {
            throw new InputException(
                    "Flags such as --columns and --target say how to read a data file, and none is given. Name one.");
        }
        if (flags.has("--tolerance")) {
            setTolerance(anyIsTimed(specs) ? "s" : "");
        }
        flags.get("--reference", String.class).ifPresent(bandit::reference);
    }

    private boolean anyIsTimed(Collection<String> specs) {
        return plugins.installed().stream()
                .flatMap(plugin -> plugin.provides().armSources().stream())
                .filter(ArmSource::measuresTime)
                .map(source -> source.declaration().id() + ":")
                .anyMatch(prefix -> specs.stream().anyMatch(spec -> spec.strip().startsWith(prefix)));
    }

    /** A tolerance such as 3ms can be converted only once the samples' unit is known. */
    private void setTolerance(String unit) {
        flags.get("--tolerance", String.class)
                .ifPresent(text -> bandit.tolerance(ValueParser.inUnit("--tolerance", text, unit)));
    }

    /** Prints an answer before it writes any file, so that a full disk loses nothing. */
    void show(Output output) {
        List<String> notYetShown = output.warnings();
        flags.applyTo(output)
                .warnings(pluginWarnings)
                .spelling(FlagSpelling::of)
                .command(arguments, flags.has("--seed"));
        if (data != null) {
            output.data(data);
        }
        terminal.out().print(flags.has("--json") ? output.json() : output.text());
        terminal.out().flush();
        terminal.warn(notYetShown);
        flags.get("--csv", Path.class).ifPresent(path -> new OutputFile("--csv", path).write(output.csv()));
        flags.get("--report", Path.class).ifPresent(path -> new OutputFile("--report", path).write(output.html()));
    }
}
