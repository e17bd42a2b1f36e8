package org.functionalbandits.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.functionalbandits.Bandit;
import org.functionalbandits.api.InputException;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.io.internal.read.ParsedArm;
import org.functionalbandits.io.internal.read.ReadSettings;
import org.functionalbandits.io.internal.read.SeveralFiles;
import org.functionalbandits.io.internal.suite.Suite;
import org.functionalbandits.io.internal.suite.SuiteReader;
import org.functionalbandits.result.SuiteResult;

/**
 * The results of one suite of benchmarks on two or more sides, such as before and after a change, read into a bandit.
 *
 * <pre>{@code
 * DataSuite suite = DataSuite.read(Bandit.by("mean"), List.of(DataFile.of(before), DataFile.of(after)));
 * System.out.print(Output.of(suite.compare()).data(suite).text());
 * }</pre>
 *
 * @since 1.1
 */
public final class DataSuite {
    private final Suite suite;
    private final Bandit bandit;

    private DataSuite(Suite suite, Bandit bandit) {
        this.suite = suite;
        this.bandit = bandit;
    }

    /**
     * Reads the sides, and gives a bandit a {@linkplain Bandit#group group} for each benchmark. Benchmarks are matched by name and
     * parameters, and converted to the unit that they have on the first side. Where several files of a side have a benchmark, each
     * is a cluster.
     *
     * @param sides a file or folder for each side, or one long table with a {@linkplain DataFile#groupColumn group column}
     * @throws InputException if a file cannot be read, or the sides have no benchmark in common
     */
    public static DataSuite read(Bandit bandit, List<DataFile> sides) {
        if (sides.isEmpty()) {
            throw new InputException("There is nothing to compare. Name two files or folders.");
        }
        List<ReadSettings> settings = sides.stream()
                .map(side -> side.settingsOfSide(bandit, sides.size() == 1))
                .toList();
        List<SuiteReader.Source> sources = SeveralFiles.together(
                settings, () -> sides.stream().map(DataFile::readSide).toList());
        Suite suite = SuiteReader.read(sources, settings.stream().allMatch(side -> side.instanceColumn != null));
        suite.directions().forEach(bandit::recordedDirection);
        bandit.arms(suite.sides().toArray(String[]::new));
        for (Suite.Group group : suite.groups()) {
            Map<String, ArmData> data = new LinkedHashMap<>();
            group.sides().forEach((side, arm) -> data.put(side, arm.data()));
            bandit.group(group.name(), data);
        }
        return new DataSuite(suite, bandit);
    }

    /** Returns a line for each file or folder that says how it was read, and what was left out. */
    public String summary() {
        return suite.summary();
    }

    /** Returns the signs that a file may not have been read as it was meant, or that the sides were not measured alike. */
    public List<String> warnings() {
        return suite.warnings();
    }

    /** Returns the names of the sides, in order. A file's leaves out the folders that all files share. */
    public List<String> sides() {
        return suite.sides();
    }

    /** Returns the different units of the benchmarks. An empty text stands for one that the files do not tell. */
    public List<String> units() {
        return suite.groups().stream().map(Suite.Group::unit).distinct().toList();
    }

    /** Compares the sides. Unlike {@link Bandit#compare()}, it also counts the failed runs that were left out. */
    public SuiteResult compare() {
        SuiteResult result = bandit.compare();
        Map<String, Map<String, ParsedArm>> read =
                suite.groups().stream().collect(Collectors.toMap(Suite.Group::name, Suite.Group::sides));
        List<SuiteResult.Group> groups = result.groups().stream()
                .map(group -> new SuiteResult.Group(
                        group.name(),
                        group.objective(),
                        DataSet.withFailures(
                                group.arms(),
                                read.getOrDefault(group.name(), Map.of()).values())))
                .toList();
        return new SuiteResult(
                result.baseline(),
                groups,
                result.summary(),
                result.relativeTolerance(),
                result.intervalLevel(),
                result.warnings());
    }
}
