package org.functionalbandits.io;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.functionalbandits.Bandit;
import org.functionalbandits.io.internal.read.FileContents;
import org.functionalbandits.io.internal.read.ParsedArm;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Result;

/**
 * A data file that has been {@linkplain DataFile#readInto read into a bandit}.
 *
 * @since 1.1
 */
public final class DataSet {
    private final FileContents contents;
    private final Bandit bandit;

    DataSet(FileContents contents, Bandit bandit) {
        this.contents = contents;
        this.bandit = bandit;
    }

    /** Returns one line that says how the file was read and what was left out. Show it to whoever relies on the result. */
    public String summary() {
        return contents.summary();
    }

    /** Returns the signs that the file may not have been read as it was meant. */
    public List<String> warnings() {
        return contents.warnings();
    }

    /** Returns the names of the candidates that have samples, in the file's order. */
    public List<String> arms() {
        return contents.arms().stream().map(ParsedArm::name).toList();
    }

    /** Returns the samples' unit, such as {@code ms} or {@code ops/s}, or an empty text if the file does not tell. */
    public String unit() {
        return contents.facts().unit();
    }

    /**
     * Ranks the bandit's arms. Unlike {@link Bandit#rank()}, it takes into account what the file shows of how the samples
     * were taken, such as that a wide table's rows are paired.
     */
    public Result rank() {
        return withFailures(bandit.rank(contents.sampling()));
    }

    /** The library saw only the samples; the file also knows how many runs failed and were left out. */
    static List<ArmResult> withFailures(List<ArmResult> arms, Collection<ParsedArm> read) {
        Map<String, Long> failed = read.stream().collect(Collectors.toMap(ParsedArm::name, ParsedArm::failed));
        return arms.stream()
                .map(arm -> new ArmResult(
                        arm.name(),
                        arm.estimate(),
                        arm.interval(),
                        arm.pulls(),
                        failed.getOrDefault(arm.name(), 0L),
                        arm.outAt(),
                        arm.trace(),
                        arm.details()))
                .toList();
    }

    private Result withFailures(Result result) {
        return new Result(
                result.selected(),
                result.verdict(),
                result.guarantee(),
                result.contenders(),
                withFailures(result.arms(), contents.arms()),
                result.pulls(),
                result.warmups(),
                result.seed(),
                result.warnings(),
                result.objective(),
                result.schedule(),
                result.ending(),
                result.pullsToDecide(),
                result.toleranceToDecide(),
                result.details());
    }
}
