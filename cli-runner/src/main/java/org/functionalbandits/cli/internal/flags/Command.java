package org.functionalbandits.cli.internal.flags;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The commands, with what their help says. {@link Flags} says which flags each one takes. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are made by List.of.
public enum Command {
    RUN(
            "Which arm is best? Spends a budget of pulls to find out.",
            new Operands(
                    "FILE | COMMAND", "0..*", "An experiment (.yaml), a data file, or two or more commands to time."),
            List.of("functionals", "armSources", "schedules", "backends"),
            "'gzip -c big.log' 'zstd -c big.log'",
            "'./old {instance}' './new {instance}' --instances inputs --tolerance 2%",
            "--arm 'model=output:./ask {model}' --grid model=s,m,l --metric score --require 'p90(time)<=2s' --spend usd=5",
            "--arm 'gzip=time:gzip -c big.log' --arm 'xz=time:xz -c big.log' --by p95 --time 2m",
            "--arm 'rate=output:./train.sh {rate}' --grid rate=0.1,0.01 --budget 200 --journal pulls.jsonl"),
    RANK(
            "Which arm is best in the data that I already have, and can the data tell? Uses each row once.",
            new Operands("FILE", "0..*", "Data files or folders, - for standard input, or an experiment (.yaml)."),
            List.of("functionals"),
            "returns.csv --by avar:tail=0.05",
            "hyperfine.json --by p95 --report report.html",
            "patients.xlsx --by mutual-information --target diagnosis"),
    COMPARE(
            "What got better or worse, benchmark by benchmark, and by how much?",
            new Operands(
                    "BEFORE AFTER",
                    "0..*",
                    "Two or more result files or folders, the baseline first; or one long table."),
            List.of("functionals"),
            "old.txt new.txt",
            "before/ after/ --by p95 --tolerance 2% --fail-on worse --markdown",
            "times.csv --group-column query --arm-column build --baseline main --costs"),
    NEXT(
            "Given what I have measured so far, what should I measure next?",
            new Operands("FILE", "0..1", "A row for each measurement. It need not exist yet."),
            List.of("functionals", "schedules"),
            "yields.csv --arms control,nitrogen,compost --budget 120",
            "latencies.csv --arms a,b --by p95 --costs --until-decided --json"),
    PLAN(
            "What will the rounds be, what is guaranteed, what budget do I need? Pulls nothing.",
            Operands.FILE,
            List.of("functionals", "schedules"),
            "--arms 20 --gap 0.1 --range 0,1 --delta 0.01",
            "experiment.yaml --schedule successive-rejects"),
    SIMULATE(
            "How often is each schedule wrong on arms like mine?",
            Operands.FILE,
            List.of("functionals", "armSources", "schedules", "backends"),
            "--arm a=normal:mean=0.2 --arm b=normal --arm c=normal --budget 600",
            "latencies.csv --by p99 --costs --budget 5000 --schedule adaptive --schedule uniform"),
    PLUGINS("What is installed? With 'check JAR': is my plugin sound?", Operands.NONE, List.of()),
    /** This one is typed after {@code plugins}. */
    CHECK(
            "Is my plugin sound? Runs the test kit on it, and exits with 1 on a failure.",
            new Operands("JAR", "1", "The plugin's jar, or a folder of plugins."),
            List.of()),
    COMPLETION(
            "Prints the script that completes commands and flags in bash and zsh: source <(bandit completion)",
            Operands.NONE,
            List.of());

    /**
     * The arguments that are not flags.
     *
     * @param arity how many there may be, as in {@code 0..1} or {@code 2..*}
     */
    record Operands(String label, String arity, String help) {
        static final Operands NONE = new Operands("", "0", "");
        static final Operands FILE =
                new Operands("FILE", "0..1", "A data file, - for standard input, or an experiment (.yaml).");
    }

    final String description;

    final Operands operands;

    /** The kinds of extension that its help gives examples of, by their keys in the JSON of {@code plugins}. */
    final List<String> topics;

    final List<String> examples;

    Command(String description, Operands operands, List<String> topics, String... examples) {
        this.description = description;
        this.operands = operands;
        this.topics = topics;
        this.examples = List.of(examples);
    }

    /** Returns the commands that are typed straight after {@code bandit}. */
    static List<Command> topLevel() {
        List<Command> commands = new ArrayList<>(List.of(values()));
        commands.remove(CHECK);
        return commands;
    }

    /** Returns the word that the user types. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
