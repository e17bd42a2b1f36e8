package org.functionalbandits.cli.internal.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.InputException;
import org.functionalbandits.cli.internal.export.Csv;
import org.functionalbandits.cli.internal.export.Json;
import org.functionalbandits.cli.internal.export.JsonAnswers;
import org.functionalbandits.cli.internal.export.OutputFile;
import org.functionalbandits.cli.internal.flags.ArmFlags;
import org.functionalbandits.cli.internal.flags.GoalFlags;
import org.functionalbandits.cli.internal.read.DataArm;
import org.functionalbandits.cli.internal.read.DataFiles;
import org.functionalbandits.cli.internal.read.DataSet;
import org.functionalbandits.cli.internal.read.ReadOptions;
import org.functionalbandits.cli.internal.read.Wanted;
import org.functionalbandits.cli.internal.terminal.Terminal;
import org.functionalbandits.cli.internal.text.ResultText;
import org.functionalbandits.result.Result;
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
    final ReadOptions reading = new ReadOptions();

    @Option(names = "--csv", paramLabel = "FILE", description = "Also write the result's table to this file.")
    private @Nullable Path csv;

    @Option(names = "--all", description = "Print all of a long table.")
    boolean all;

    /** Warnings from before the library was asked: about plugins, and about the data file. */
    final List<String> warnings = new ArrayList<>();

    private Optional<String> summary = Optional.empty();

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
            warn(
                    plugins.problems().stream()
                            .map(problem -> problem.source() + ": " + problem.message())
                            .toList(),
                    invocation);
            return analyse(goal.newBandit(plugins), plugins, invocation);
        }
    }

    private void warn(List<String> early, Invocation invocation) {
        warnings.addAll(early);
        invocation.terminal().warn(early);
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
        return invocation.experiment().get().flags().getOrDefault(DATA_KEY, List.of()).stream()
                .map(data -> experiment.resolveSibling(data).toString())
                .findFirst();
    }

    /** Reads a data file, says what was read, and tells the bandit what the format knows. The arms are not added. */
    final DataSet read(String dataFile, Bandit bandit, Optional<List<String>> measuredArms, Invocation invocation) {
        Wanted wanted = new Wanted(
                bandit.sampleTypes(), goal.reference(), measuredArms.isPresent(), measuredArms.orElse(List.of()));
        DataSet data =
                DataFiles.read(dataFile, reading, wanted, invocation.terminal().in());
        summary = Optional.of(FlagSpelling.of(data.summary()));
        invocation.terminal().note(data.summary());
        warn(data.warnings(), invocation);
        if (data.costs().orElse(false)) {
            bandit.costs();
        }
        goal.applyTolerance(bandit.unit(data.unit()), data.unit());
        data.reference().ifPresent(reference -> add(bandit.reference(reference.name()), reference));
        return data;
    }

    static void add(Bandit bandit, DataArm arm) {
        arm.counts()
                .ifPresentOrElse(
                        counts -> bandit.arm(arm.name(), arm.samples(), counts),
                        () -> bandit.arm(arm.name(), arm.samples()));
    }

    /** Adds the arms of the data file, the experiment and the flags. */
    final void addArms(Bandit bandit, ArmFlags flags, Plugins plugins, Invocation invocation) {
        Collection<String> specs = flags.apply(bandit, invocation.arms());
        Optional<String> dataFile = dataFile(invocation);
        if (dataFile.isPresent()) {
            read(dataFile.get(), bandit, Optional.empty(), invocation).arms().forEach(arm -> add(bandit, arm));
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

    /**
     * An answer in each of its forms.
     *
     * @param warnings the library's
     */
    record Answer(Consumer<PrintWriter> text, Supplier<Json> json, Supplier<String> csv, List<String> warnings) {}

    /** Prints an answer before it writes any file, so that a full disk loses nothing. */
    final void show(Answer answer, Terminal terminal) {
        if (common.json()) {
            Json json = answer.json.get().put("warnings", allWarnings(answer.warnings));
            summary.ifPresent(line -> json.put("read", line));
            json.print(terminal.out());
        } else {
            answer.text.accept(terminal.out());
        }
        terminal.out().flush();
        terminal.warn(answer.warnings);
        csvFile().ifPresent(output -> output.write(answer.csv.get()));
    }

    final Answer answer(Result result) {
        return new Answer(
                out -> ResultText.print(result, all, out),
                () -> JsonAnswers.of(result),
                () -> Csv.of(result),
                result.warnings());
    }

    final List<String> allWarnings(List<String> fromLibrary) {
        return Stream.concat(warnings.stream(), fromLibrary.stream())
                .map(FlagSpelling::of)
                .toList();
    }

    /** Returns the line that says what was read, if a file was. */
    final Optional<String> summary() {
        return summary;
    }
}
