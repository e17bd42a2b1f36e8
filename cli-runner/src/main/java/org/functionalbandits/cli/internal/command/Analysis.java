package org.functionalbandits.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.InputException;
import org.functionalbandits.cli.internal.flags.ArmFlags;
import org.functionalbandits.cli.internal.flags.DataFlags;
import org.functionalbandits.cli.internal.flags.GoalFlags;
import org.functionalbandits.cli.internal.terminal.Terminal;
import org.functionalbandits.io.DataFile;
import org.functionalbandits.io.DataSet;
import org.functionalbandits.io.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that compares arms: it reads a file, asks the library, and shows the answer. */
abstract class Analysis extends Subcommand {
    /** The key by which an experiment file names a data file, relative to itself. */
    static final String DATA_KEY = "data";

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A data file, - for standard input, or an experiment (.yaml).")
    @Nullable
    String file;

    @Mixin
    final GoalFlags goal = new GoalFlags();

    @Mixin
    final DataFlags reading = new DataFlags();

    @Option(names = "--csv", paramLabel = "FILE", description = "Also write the result's table to this file.")
    private @Nullable Path csv;

    @Option(names = "--all", description = "Print all of a long table.")
    private boolean all;

    private List<String> pluginWarnings = List.of();
    private @Nullable DataSet data;

    /** Asks the library, and shows the answer. */
    abstract int analyse(Bandit bandit, Plugins plugins, Invocation invocation);

    /** Returns the other files that it writes. */
    List<OutputFile> outputs() {
        return List.of();
    }

    @Override
    final int execute(Invocation invocation) {
        List<Path> inUse = new ArrayList<>();
        Stream.concat(Stream.ofNullable(file), dataFile(invocation).stream())
                .forEach(input -> inUse.add(Path.of(input.equals("-") ? "/dev/stdin" : input)));
        for (OutputFile output :
                Stream.concat(outputs().stream(), csvFile().stream()).toList()) {
            output.check(inUse);
            inUse.add(output.path());
        }
        try (Plugins plugins = common.loadPlugins(invocation.terminal())) {
            pluginWarnings = plugins.problems().stream()
                    .map(problem -> problem.source() + ": " + problem.message())
                    .toList();
            invocation.terminal().warn(pluginWarnings);
            return analyse(goal.newBandit(plugins), plugins, invocation);
        }
    }

    private Optional<OutputFile> csvFile() {
        return Optional.ofNullable(csv).map(path -> new OutputFile("--csv", path));
    }

    /** Returns the data file: the one on the command line, or the one that the experiment names. */
    final Optional<String> dataFile(Invocation invocation) {
        if (file == null || invocation.experiment().isEmpty()) {
            return Optional.ofNullable(file);
        }
        Path experiment = Path.of(file);
        return invocation.experiment().get().settings().getOrDefault(DATA_KEY, List.of()).stream()
                .map(data -> experiment.resolveSibling(data).toString())
                .findFirst();
    }

    /** Returns a data file with the flags that say how to read it. */
    final DataFile open(String dataFile, Terminal terminal) {
        DataFile opened =
                dataFile.equals("-") ? DataFile.of(terminal.in(), "standard input") : DataFile.of(Path.of(dataFile));
        goal.reference().ifPresent(opened::reference);
        return reading.apply(opened);
    }

    /** Reads a data file's arms into the bandit, and says what was read. */
    final DataSet read(DataFile dataFile, Bandit bandit, Terminal terminal) {
        data = dataFile.readInto(bandit);
        terminal.note(data.summary());
        terminal.warn(data.warnings());
        goal.applyTolerance(bandit, data.unit());
        return data;
    }

    /** Adds the arms of the data file, the experiment and the flags. */
    final void addArms(Bandit bandit, ArmFlags flags, Plugins plugins, Invocation invocation) {
        Collection<String> specs = flags.apply(bandit, invocation.arms());
        Optional<String> dataFile = dataFile(invocation);
        if (dataFile.isPresent()) {
            read(open(dataFile.get(), invocation.terminal()), bandit, invocation.terminal());
            return;
        }
        if (reading.anyGiven()) {
            throw new InputException(
                    "Flags such as --columns and --target say how to read a data file, and none is given. Name one.");
        }
        boolean timed = plugins.installed().stream()
                .flatMap(plugin -> plugin.provides().armSources().stream())
                .filter(ArmSource::measuresTime)
                .anyMatch(source -> specs.stream()
                        .anyMatch(spec ->
                                spec.strip().startsWith(source.declaration().id() + ":")));
        goal.applyTolerance(bandit, timed ? "s" : "");
        goal.reference().ifPresent(bandit::reference);
    }

    /** Prints an answer before it writes any file, so that a full disk loses nothing. */
    void show(Output output, Invocation invocation) {
        List<String> late = output.warnings();
        output.warnings(pluginWarnings).spelling(FlagSpelling::of).command(invocation.arguments(), goal.hasSeed());
        Optional.ofNullable(data).ifPresent(output::data);
        if (all) {
            output.all();
        }
        Terminal terminal = invocation.terminal();
        terminal.out().print(common.json() ? output.json() : output.text());
        terminal.out().flush();
        terminal.warn(late);
        csvFile().ifPresent(table -> table.write(output.csv()));
    }
}
