package org.functionalbandits.cli.internal.flags;

import static org.functionalbandits.cli.internal.flags.Command.COMPARE;
import static org.functionalbandits.cli.internal.flags.Command.NEXT;
import static org.functionalbandits.cli.internal.flags.Command.PLAN;
import static org.functionalbandits.cli.internal.flags.Command.RANK;
import static org.functionalbandits.cli.internal.flags.Command.RUN;
import static org.functionalbandits.cli.internal.flags.Command.SIMULATE;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.functionalbandits.Bandit;
import org.functionalbandits.Planning;
import org.functionalbandits.io.DataFile;
import org.functionalbandits.io.InstanceFile;
import org.functionalbandits.io.Output;

/**
 * Every flag, grouped by task in the order of the help. To add one, add its declaration to a group; FlagReferenceTest
 * then says how to rewrite docs/flags.md.
 */
final class Flags {
    /** The commands that compare arms. */
    private static final Command[] ANALYSES = {RUN, RANK, COMPARE, NEXT, PLAN, SIMULATE};

    /** Those of them that choose among the arms. */
    private static final Command[] CHOICES = {RUN, RANK, NEXT, PLAN, SIMULATE};

    /** A heading of the help, with its flags. */
    record Group(String title, List<Flag<?>> flags) {}

    static final List<Group> GROUPS = List.of(
            group(
                    "The arms",
                    new Command[] {RUN, PLAN, SIMULATE},
                    Flag.text(
                                    "--arm",
                                    "NAME=ARM",
                                    "An arm, such as 'fast=time:make -j8' or a=normal:mean=1,sd=2. With no NAME=, its text names it.")
                            .repeatable()
                            .common(),
                    Flag.text("--grid", "NAME=A,B", "Make one arm for each value of {NAME} in an arm.")
                            .repeatable(),
                    Flag.text("--arms", "A,B,C", "The arms, whether or not the file has rows for them yet.")
                            .in(NEXT)
                            .joined()
                            .common(),
                    Flag.count("--arms", "K", "The number of arms, where none are given.")
                            .in(PLAN)
                            .common()
                            .sets(Planning.class, Planning::arms),
                    Flag.text("--reference", "ARM", "The arm that a divergence is measured from.")
                            .in(CHOICES),
                    Flag.count(
                                    "--reference-pulls",
                                    "N",
                                    "How often to pull the reference first, outside the budget. Default: 1000.")
                            .sets(Bandit.class, Bandit::referencePulls)),
            group(
                    "What is best",
                    ANALYSES,
                    Flag.text("--by", "SPEC", "What to compare by, such as p99 or avar:tail=0.05. Default: mean.")
                            .common(),
                    Flag.toggle("--costs", "The samples are costs, not rewards.")
                            .common()
                            .sets(Bandit.class, (bandit, on) -> bandit.costs()),
                    Flag.toggle("--minimize", "The lowest value wins, whatever the functional."),
                    Flag.toggle("--maximize", "The highest value wins, whatever the functional."),
                    Flag.count("--top", "M", "Choose the best M arms.")
                            .in(CHOICES)
                            .sets(Bandit.class, Bandit::top),
                    Flag.text("--estimator", "SPEC", "How to estimate the functional. Default: its own choice.")
                            .sets(Bandit.class, Bandit::estimator)),
            group(
                    "Metrics and requirements",
                    ANALYSES,
                    Flag.text(
                                    "--metric",
                                    "NAME",
                                    "The metric to rank: a field of a command's JSON, its time, or a file's column.")
                            .sets(Bandit.class, Bandit::metric),
                    Flag.text("--require", "RULE", "Only arms that meet this can win, such as 'p99(latency)<=200'.")
                            .in(CHOICES)
                            .repeatable()
                            .common()
                            .sets(Bandit.class, Bandit::require),
                    Flag.of(
                                    "--cost-metrics",
                                    "A,B",
                                    ValueParser::list,
                                    "Other metrics whose risk lies in the upper tail, as time's does.")
                            .in(CHOICES)
                            .joined()
                            .sets(
                                    Bandit.class,
                                    (bandit, names) -> names.forEach(name -> bandit.costMetrics(name.strip())))),
            group(
                    "The verdict",
                    ANALYSES,
                    Flag.text(
                                    "--baseline",
                                    "ARM",
                                    "Say of each other arm whether it is better than this one, worse or the same.")
                            .in(RUN, RANK, COMPARE, NEXT, SIMULATE)
                            .common()
                            .sets(Bandit.class, Bandit::baseline),
                    Flag.number("--confidence", "C", "The verdict's level. Default: 0.95.")
                            .sets(Bandit.class, Bandit::confidence),
                    Flag.text("--tolerance", "E", "A difference that does not matter, such as 0.5, 3ms or 2%."),
                    Flag.of(
                                    "--range",
                                    "LOW,HIGH",
                                    ValueParser::range,
                                    "Every sample lies in this range. One that does not is an error.")
                            .joined()
                            .sets(Bandit.class, (bandit, ends) -> bandit.range(ends[0], ends[1])),
                    Flag.of(
                                    "--fail-on",
                                    "WHAT",
                                    FailOn::parse,
                                    "Exit with status 3 on any of: worse, maybe-worse, undecided, unmet.")
                            .in(RUN, RANK, COMPARE, NEXT)
                            .joined()),
            group(
                    "Samples that belong together",
                    new Command[] {RUN, NEXT, PLAN, SIMULATE},
                    Flag.toggle("--paired", "Pull number i is the same trial for every arm: the same seed or row.")
                            .sets(Bandit.class, (bandit, on) -> bandit.paired()),
                    Flag.path(
                                    "--instances",
                                    "FILE",
                                    "Problems to try each arm on, as {instance}: a file's lines or a folder's files.")
                            .sets(Bandit.class, (bandit, file) -> bandit.instances(InstanceFile.read(file))),
                    Flag.count("--repeats", "N", "How often an arm may meet each instance. Default: 1.")
                            .sets(Bandit.class, Bandit::repeats),
                    Flag.toggle("--independent", "Vouch that every sample is independent: ignore clusters and order.")
                            .in(ANALYSES)
                            .sets(Bandit.class, (bandit, on) -> bandit.independent())),
            group(
                    "Spending pulls",
                    new Command[] {RUN, NEXT, SIMULATE},
                    Flag.whole("--budget", "T", "At most T pulls, failed ones included.")
                            .common()
                            .sets(Bandit.class, Bandit::budget),
                    Flag.duration("--time", "Stop after this long, such as 5m, giving up the pulls then under way.")
                            .in(RUN)
                            .common()
                            .sets(Bandit.class, Bandit::time),
                    Flag.toggle("--until-decided", "Stop as soon as the verdict is decided.")
                            .common()
                            .sets(Bandit.class, (bandit, on) -> bandit.untilDecided()),
                    Flag.of(
                                    "--spend",
                                    "METRIC=AMOUNT",
                                    ValueParser::spend,
                                    "Start no pull once a metric's total has reached this, as in usd=20.")
                            .sets(Bandit.class, (bandit, limit) -> bandit.spend(limit.getKey(), limit.getValue())),
                    Flag.text("--schedule", "SPEC", "How to spend the pulls. Default: adaptive.")
                            .in(RUN)
                            .sets(Bandit.class, Bandit::schedule),
                    Flag.text("--schedule", "SPEC", "How to spend the measurements. Default: adaptive:batches=8.")
                            .in(NEXT)
                            .sets(Bandit.class, Bandit::schedule),
                    Flag.path("--journal", "FILE", "Record every pull here. The same command again resumes.")
                            .in(RUN)
                            .sets(Bandit.class, Bandit::journal)),
            group(
                    "Measuring commands",
                    new Command[] {RUN},
                    Flag.count("--warmup", "N", "Pull each arm N times first, outside the budget.")
                            .sets(Bandit.class, Bandit::warmup),
                    Flag.text("--prepare", "COMMAND", "Run this, untimed, before each pull of a command.")
                            .sets(Bandit.class, Bandit::prepare),
                    Flag.duration("--timeout", "Fail a pull of a command that takes longer, such as 30s.")
                            .sets(Bandit.class, Bandit::timeout),
                    Flag.of(
                                    "--on-failure",
                                    "stop|drop|worst",
                                    ValueParser::onFailure,
                                    "When a pull fails: stop the run (the default), drop that arm, or count the worst value.")
                            .sets(Bandit.class, Bandit::onFailure)),
            group(
                    "Planning",
                    new Command[] {PLAN},
                    Flag.number("--gap", "D", "The gap from the best arm to the second best.")
                            .common()
                            .sets(Planning.class, Planning::gap),
                    Flag.number("--delta", "P", "The chance of a wrong answer that you accept. Default: 0.05.")
                            .common()
                            .sets(Planning.class, Planning::delta),
                    Flag.whole("--budget", "T", "The pulls to plan for. Default: the certified budget for --delta.")
                            .sets(Bandit.class, Bandit::budget),
                    Flag.text("--schedule", "SPEC", "The schedule to plan. Default: batch-halving.")
                            .sets(Bandit.class, Bandit::schedule),
                    Flag.number("--max-gap", "G", "The gap from the best arm to the worst, for the regret.")
                            .sets(Planning.class, Planning::maxGap),
                    Flag.text("--bound", "SPEC", "The Q-bound, with its constants.")
                            .sets(Planning.class, Planning::bound)),
            group(
                    "Simulating",
                    new Command[] {SIMULATE},
                    Flag.text("--schedule", "SPEC", "A schedule to try. Default: all that are installed.")
                            .repeatable()
                            .common(),
                    Flag.whole("--runs", "R", "How many runs of each schedule. Default: 1000.")
                            .common()),
            group(
                    "What to take from a data file",
                    ANALYSES,
                    Flag.text("--columns", "A,B", "Take only these columns or arms; * matches any text.")
                            .repeatable()
                            .sets(DataFile.class, DataFile::columns),
                    Flag.text("--exclude", "A,B", "Leave out these columns or arms.")
                            .repeatable()
                            .sets(DataFile.class, DataFile::exclude),
                    Flag.of("--where", "COLUMN=VALUE", ValueParser::condition, "Take only the rows with this value.")
                            .repeatable()
                            .sets(DataFile.class, (file, sides) -> file.where(sides[0], sides[1])),
                    Flag.text("--arm-column", "COLUMN", "The column that names each row's arm.")
                            .sets(DataFile.class, DataFile::armColumn),
                    Flag.text("--group-column", "COLUMN", "The column that names each row's benchmark.")
                            .in(COMPARE)
                            .sets(DataFile.class, DataFile::groupColumn),
                    Flag.text(
                                    "--value-column",
                                    "COLUMN",
                                    "The column that holds each row's sample; x,y,z makes a vector.")
                            .sets(DataFile.class, DataFile::valueColumn),
                    Flag.text(
                                    "--counts",
                                    "COLUMN=VALUE,...",
                                    "Each row is an arm, and these columns count how often it gave each value.")
                            .sets(DataFile.class, DataFile::counts),
                    Flag.text("--out-of", "COLUMN", "The value column counts successes, and this one the trials.")
                            .sets(DataFile.class, DataFile::outOf),
                    Flag.text(
                                    "--layout",
                                    "wide|long|rows",
                                    "A column per arm, a row per sample, or a row per arm. Default: detected.")
                            .sets(DataFile.class, DataFile::layout),
                    Flag.text(
                                    "--cluster-column",
                                    "COLUMN",
                                    "An arm's rows that share a value came from one process, user or day.")
                            .sets(DataFile.class, DataFile::clusterColumn),
                    Flag.text(
                                    "--instance-column",
                                    "COLUMN",
                                    "Rows that share a value are the same problem, fold or date for every arm.")
                            .sets(DataFile.class, DataFile::instanceColumn),
                    Flag.text("--target", "COLUMN", "Pair every other column with this one, for mutual information.")
                            .sets(DataFile.class, DataFile::target),
                    Flag.toggle("--prices", "The values are prices: use their returns, in the order of the dates.")
                            .sets(DataFile.class, (file, on) -> file.prices()),
                    Flag.text("--sheet", "NAME", "The sheet of a workbook, by name or number.")
                            .sets(DataFile.class, DataFile::sheet)),
            group(
                    "If a data file is misread",
                    ANALYSES,
                    Flag.text("--missing", "MARKER", "A further marker of a missing value, such as -99.99.")
                            .repeatable()
                            .sets(DataFile.class, DataFile::missing),
                    Flag.text(
                                    "--header",
                                    "ROW",
                                    "The row that names the columns, from 1, or 'none'. Default: detected.")
                            .sets(DataFile.class, DataFile::header),
                    Flag.text(
                                    "--separator",
                                    "CHARACTER",
                                    "What separates cells: a character, 'tab' or 'space'. Default: detected.")
                            .sets(DataFile.class, DataFile::separator),
                    Flag.text("--decimal", "point|comma", "The decimal mark, where 1,234 could be read in two ways.")
                            .sets(DataFile.class, DataFile::decimal),
                    Flag.text(
                                    "--date-order",
                                    "dmy|mdy|ymd",
                                    "How dates are written, where 01/02/2024 could be read in two ways.")
                            .sets(DataFile.class, DataFile::dateOrder),
                    Flag.text("--encoding", "NAME", "The file's encoding, such as windows-1251. Default: detected.")
                            .sets(DataFile.class, DataFile::encoding),
                    Flag.text(
                                    "--format",
                                    "NAME",
                                    "The tool that wrote the file, such as go or jmh, or table for a plain table.")
                            .sets(DataFile.class, DataFile::format)),
            group(
                    "Output",
                    ANALYSES,
                    Flag.toggle("--json", "Print the result as JSON.")
                            .in(Command.values())
                            .common(),
                    Flag.path("--report", "FILE.html", "Also write the result as a page with charts, to hand on.")
                            .in(RUN, RANK, COMPARE, NEXT, SIMULATE)
                            .common()
                            .sets(Bandit.class, (bandit, page) -> bandit.tracing()),
                    Flag.toggle("--markdown", "Print the result as Markdown, for a pull request."),
                    Flag.path("--csv", "FILE", "Also write the result's table to this file."),
                    Flag.toggle("--all", "Print all of a long table.")
                            .sets(Output.class, (output, on) -> output.all())),
            group(
                    "How the work is done",
                    Command.values(),
                    Flag.whole("--seed", "N", "The seed of all randomness.")
                            .in(ANALYSES)
                            .sets(Bandit.class, Bandit::seed),
                    Flag.count("--jobs", "N", "How much to do at once. Default: all cores, or 1 for timed commands.")
                            .in(RUN, RANK, SIMULATE)
                            .sets(Bandit.class, Bandit::jobs),
                    Flag.text(
                                    "--backend",
                                    "SPEC",
                                    "Where to do the work, such as spark:master=URL. Default: this machine.")
                            .in(RUN, SIMULATE)
                            .sets(Bandit.class, Bandit::backend),
                    Flag.path("--plugins", "PATH", "A further plugin jar, or a folder of them. Also BANDIT_PLUGINS.")
                            .repeatable(),
                    Flag.toggle("--verbose", "Show logs, and the stack trace of an error."),
                    Flag.toggle("--help", "Show this help.")));

    /** The flags of all commands, in order of name. */
    static final Set<String> NAMES = names();

    private Flags() {}

    /** Makes a group whose flags belong to these commands, unless they name their own. */
    private static Group group(String title, Command[] commands, Flag<?>... flags) {
        for (Flag<?> flag : flags) {
            if (flag.commands().isEmpty()) {
                flag.in(commands);
            }
        }
        return new Group(title, List.of(flags));
    }

    private static Set<String> names() {
        Set<String> names = new TreeSet<>();
        for (Group group : GROUPS) {
            for (Flag<?> flag : group.flags()) {
                names.add(flag.name);
            }
        }
        return Collections.unmodifiableSet(names);
    }

    /** Returns a command's flags by name, in the order of their declarations. */
    static Map<String, Flag<?>> of(Command command) {
        Map<String, Flag<?>> flags = new LinkedHashMap<>();
        for (Group group : GROUPS) {
            for (Flag<?> flag : group.flags()) {
                if (flag.commands().contains(command) && flags.put(flag.name, flag) != null) {
                    throw new IllegalStateException(flag.name + " is declared twice for " + command);
                }
            }
        }
        return flags;
    }
}
