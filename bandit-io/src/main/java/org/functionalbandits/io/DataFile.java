package org.functionalbandits.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.functionalbandits.Bandit;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.DataFileReader;
import org.functionalbandits.io.internal.read.DataFolder;
import org.functionalbandits.io.internal.read.FileContents;
import org.functionalbandits.io.internal.read.ParsedArm;
import org.functionalbandits.io.internal.read.ReadSettings;
import org.functionalbandits.io.internal.read.SampleFacts;
import org.functionalbandits.io.internal.read.SeveralFiles;
import org.functionalbandits.io.internal.suite.SuiteReader;

/**
 * A file of samples, and how to read it: delimited text, JSON, JSON Lines, an xlsx workbook, a benchmark tool's results or
 * a run's journal. Its format, encoding and layout are found from its content, so most files need no setting.
 *
 * <p>Each setter changes this object and returns it, and has the meaning of the runner's flag of that name. Names of
 * columns and arms may be in any letter case.
 *
 * @since 1.1
 */
public final class DataFile {
    private final ReadSettings settings = new ReadSettings();
    private final String name;
    private final Function<ReadSettings, FileContents> reader;

    /** The files and folders that were named; none for a stream. */
    private final List<Path> paths;

    private DataFile(String name, List<Path> paths, Function<ReadSettings, FileContents> reader) {
        this.paths = paths;
        this.name = name;
        this.reader = reader;
    }

    /** Names a file, or a folder that stands for the result files in it. Nothing is read yet. */
    public static DataFile of(Path file) {
        return of(List.of(file));
    }

    /** Names several files, whose arms are ranked together. A name that occurs in more than one gets its file's name before it. */
    public static DataFile of(List<Path> files) {
        List<Path> named = List.copyOf(files);
        return new DataFile(
                String.join(", ", named.stream().map(Path::toString).toList()),
                named,
                settings -> SeveralFiles.read(named, settings));
    }

    /**
     * Names a stream, which can be read once. The caller closes it.
     *
     * @param name what messages call it
     */
    public static DataFile of(InputStream stream, String name) {
        return new DataFile(name, List.of(), settings -> DataFileReader.read(stream, name, settings));
    }

    /** Takes only these columns or arms. A text may also list several, with commas, and a * in it matches any text. */
    public DataFile columns(String... names) {
        settings.columns.addAll(List.of(names));
        return this;
    }

    /** Leaves out these columns or arms, which are named as for {@link #columns}. */
    public DataFile exclude(String... names) {
        settings.exclude.addAll(List.of(names));
        return this;
    }

    /** Takes only the rows with this value. Further values for the same column are alternatives. */
    public DataFile where(String column, String value) {
        settings.where.add(Map.entry(column, value));
        return this;
    }

    /** Names further markers of a missing value, such as {@code -99.99}. */
    public DataFile missing(String... markers) {
        settings.missing.addAll(List.of(markers));
        return this;
    }

    /** Picks a workbook's sheet. */
    public DataFile sheet(String nameOrNumber) {
        settings.sheet = nameOrNumber;
        return this;
    }

    /** Says that the values are prices, whose returns are the samples, in the order of the dates. */
    public DataFile prices() {
        settings.prices = true;
        return this;
    }

    /** Pairs every other column with this one, for mutual information. */
    public DataFile target(String column) {
        settings.target = column;
        return this;
    }

    /** Names the arm that a divergence is measured from. It is no candidate. */
    public DataFile reference(String arm) {
        settings.reference = arm;
        return this;
    }

    /** Names the column that names each row's arm. */
    public DataFile armColumn(String column) {
        settings.armColumn = column;
        return this;
    }

    /** Names the column that names each row's benchmark, for a {@link DataSuite}. */
    public DataFile groupColumn(String column) {
        settings.groupColumn = column;
        return this;
    }

    /** Names the column that holds each row's sample; {@code x,y,z} makes a vector. */
    public DataFile valueColumn(String column) {
        settings.valueColumn = column;
        return this;
    }

    /** Says that the value column counts successes, and names the column that counts the trials. An arm's rows add up. */
    public DataFile outOf(String column) {
        settings.outOf = column;
        return this;
    }

    /** Gives {@code wide} for a column per arm, {@code long} for a row per sample, or {@code rows} for a row per arm. */
    public DataFile layout(String name) {
        settings.layout = name;
        return this;
    }

    /** Names the column whose value an arm's rows share if they came from one process, user or day. */
    public DataFile clusterColumn(String column) {
        settings.clusterColumn = column;
        return this;
    }

    /** Names the column whose value rows share if they are the same problem, fold or date for every arm. */
    public DataFile instanceColumn(String column) {
        settings.instanceColumn = column;
        return this;
    }

    /** Gives the arguments of the command that reads the file, so that an error can show the whole command for each reading. */
    public DataFile command(List<String> arguments) {
        settings.command = List.copyOf(arguments);
        return this;
    }

    /** Says that each row is an arm, and that columns count how often it gave each value, as in {@code good=1,bad=0}. */
    public DataFile counts(String columnValues) {
        settings.counts = columnValues;
        return this;
    }

    /**
     * Names the format, where the content does not tell it or tells it wrongly: the spec of an installed one, such as
     * {@code go}, or {@code table} for a plain table.
     */
    public DataFile format(String spec) {
        settings.format = spec;
        return this;
    }

    /** Names the encoding, such as {@code windows-1251}. */
    public DataFile encoding(String charset) {
        settings.encoding = charset;
        return this;
    }

    /** Says what separates cells: a character, {@code tab} or {@code space}. */
    public DataFile separator(String character) {
        settings.separator = character;
        return this;
    }

    /** Gives the number, from 1, of the row that names the columns, or {@code none}. */
    public DataFile header(String row) {
        settings.header = row;
        return this;
    }

    /** Gives the decimal mark, {@code point} or {@code comma}, where 1,234 could be read in two ways. */
    public DataFile decimal(String mark) {
        settings.decimal = mark;
        return this;
    }

    /** Gives {@code dmy}, {@code mdy} or {@code ymd}, where 01/02/2024 could be read in two ways. */
    public DataFile dateOrder(String order) {
        settings.dateOrder = order;
        return this;
    }

    /**
     * Says that the file holds the measurements so far of a {@linkplain Bandit#start session}. It then has a row for each
     * measurement, and need not exist yet.
     *
     * @param arms every arm, measured or not; if there are none, those in the file
     */
    public DataFile measurements(List<String> arms) {
        settings.measurements = true;
        settings.arms = List.copyOf(arms);
        return this;
    }

    /**
     * Reads the file and gives a bandit its arms, with their unit and which way is better where the file tells. Set the
     * bandit's estimator and plugins first, since they decide whether a column is read as numbers or as symbols.
     *
     * @throws InputException if the file cannot be read, or can be read in two ways
     */
    public DataSet readInto(Bandit bandit) {
        if (settings.groupColumn != null) {
            throw new InputException("Setting `groupColumn` is for comparing a suite. Read the file with DataSuite.");
        }
        adopt(bandit);
        FileContents contents = reader.apply(settings);
        SampleFacts facts = contents.facts();
        facts.directions().forEach(bandit::recordedDirection);
        if (facts.costs()) {
            bandit.costs();
        }
        if (!facts.unit().isEmpty()) {
            bandit.unit(facts.unit());
        }
        contents.reference().ifPresent(reference -> add(bandit.reference(reference.name()), reference));
        if (settings.measurements) {
            addMeasured(bandit, contents);
        } else {
            contents.arms().forEach(arm -> add(bandit, arm));
        }
        return new DataSet(contents, bandit);
    }

    /** Takes from a bandit what decides how the file is read. */
    private void adopt(Bandit bandit) {
        settings.types = bandit.sampleTypes();
        settings.use(bandit.plugins());
        settings.furtherMetrics = bandit.neededMetrics();
        settings.assumesRewards = bandit.assumesRewards();
        settings.independent = bandit.isIndependent();
        String metric = bandit.metric().orElse(settings.valueColumn);
        if (metric != null && settings.valueColumn != null && !metric.equalsIgnoreCase(settings.valueColumn)) {
            throw new InputException(
                    "In a file, setting `metric` and setting `valueColumn` both name what is ranked. Keep one.");
        }
        settings.valueColumn = metric;
        if (metric != null && bandit.neededMetrics().contains(metric)) {
            settings.furtherMetrics = bandit.metric(metric).neededMetrics();
        }
    }

    /** Prepares to be read for a comparison, and returns the settings. Where each file is a side, its arms are the groups. */
    ReadSettings settingsOfSide(Bandit bandit, boolean holdsAllSides) {
        adopt(bandit);
        settings.compared = true;
        if (!holdsAllSides && settings.groupColumn != null) {
            if (settings.armColumn != null) {
                throw new InputException(
                        "Each of several files is a side, so no column names the sides. Remove setting `armColumn`, or compare one table.");
            }
            settings.armColumn = settings.groupColumn;
            settings.groupColumn = null;
        }
        return settings;
    }

    SuiteReader.Source readSide() {
        return new SuiteReader.Source(
                name,
                paths.isEmpty()
                        ? List.of(reader.apply(settings))
                        : paths.stream()
                                .flatMap(path -> DataFolder.readEach(path, settings).stream())
                                .toList());
    }

    private static void add(Bandit bandit, ParsedArm arm) {
        bandit.arm(arm.name(), arm.data());
    }

    /** The order of the arms affects a session, so it must not depend on the order of the rows. */
    private void addMeasured(Bandit bandit, FileContents contents) {
        Map<String, ParsedArm> measured = new TreeMap<>();
        contents.arms().forEach(arm -> measured.put(arm.name(), arm));
        checkMeasured(measured.keySet(), contents.reference().isPresent());
        for (String arm : settings.arms.isEmpty() ? measured.keySet() : settings.arms) {
            ParsedArm samples = measured.get(arm);
            if (samples != null) {
                add(bandit, samples);
            } else if (!contents.reference().map(ParsedArm::name).equals(Optional.of(arm))) {
                bandit.arms(arm);
            }
        }
    }

    private void checkMeasured(Set<String> measured, boolean hasReference) {
        List<String> listed = settings.arms;
        if (settings.reference != null && !hasReference) {
            throw new InputException(name + " has no rows for the reference '" + settings.reference
                    + "'. Measure that first, outside the budget, and add its rows under the header arm,value.");
        }
        if (listed.isEmpty() && measured.size() < 2) {
            throw new InputException(name + " does not name two arms yet. List them with setting `arms` a,b,c.");
        }
        if (listed.contains("")) {
            throw new InputException("Setting `arms` has an empty name. Write it as setting `arms` a,b,c.");
        }
        for (String arm : measured) {
            if (!listed.isEmpty() && !listed.contains(arm)) {
                throw new InputException(name + " has rows for an arm that setting `arms` does not list. "
                        + InputException.unknown("arm", arm, listed).getMessage());
            }
        }
    }
}
