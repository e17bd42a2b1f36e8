package org.functionalbandits.cli.internal.read;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.cli.internal.read.cells.Words;
import org.functionalbandits.cli.internal.read.table.Names;
import org.functionalbandits.cli.internal.read.text.Notes;

/**
 * What a layout or a tool's reader found, before the reference and the empty arms are set apart.
 *
 * @param layout what the summary calls it
 * @param rows what the summary says of its size
 */
record Reading(
        String layout, String rows, List<DataArm> arms, Sampling sampling, Optional<Boolean> costs, String unit) {
    static final Reading NOTHING = of("empty", "0 rows", List.of());

    static Reading of(String layout, String rows, List<DataArm> arms) {
        return of(layout, rows, arms, Sampling.INDEPENDENT);
    }

    static Reading of(String layout, String rows, List<DataArm> arms, Sampling sampling) {
        return new Reading(layout, rows, arms, sampling, Optional.empty(), "");
    }

    Reading measuring(Optional<Boolean> areCosts, String inUnit) {
        return new Reading(layout, rows, arms, sampling, areCosts, inUnit);
    }

    DataSet finish(Request request) {
        Notes notes = request.notes();
        boolean growing = request.wanted().measurements();
        if (arms.isEmpty() && !growing) {
            throw notes.error(
                    request.conditions().isEmpty()
                            ? "it has no rows of data. It needs a column for each arm, or rows under 'arm,value'."
                            : "no rows are left. Loosen --where.");
        }
        Optional<DataArm> reference = request.wanted().reference().flatMap(name -> reference(name, growing, notes));
        List<DataArm> candidates = new ArrayList<>(arms);
        reference.ifPresent(arm -> candidates.removeIf(other -> other.name().equals(arm.name())));
        warnOfFailures(notes);
        List<String> empty =
                candidates.stream().filter(Reading::isEmpty).map(DataArm::name).toList();
        candidates.removeIf(Reading::isEmpty);
        if (candidates.isEmpty() && !growing) {
            throw notes.error("no arm has a value" + (empty.isEmpty() ? "" : ", of " + Notes.list(empty))
                    + (arms.stream().anyMatch(arm -> arm.failed() > 0)
                            ? ": every run failed. Repair what was measured, and measure again."
                            : ". Check the file, and the flags that pick its columns."));
        }
        if (!empty.isEmpty()) {
            notes.warn("Left out for having no data: " + Notes.list(empty) + ".");
        }
        warnOfLookalikes(notes);
        String read = layout + ", " + Notes.count(candidates.size(), "arm")
                + reference
                        .map(arm -> " and the reference " + Notes.quote(arm.name()))
                        .orElse("") + ", " + rows;
        return new DataSet(candidates, reference, sampling, costs, unit, notes.summary(read), notes.warnings());
    }

    private Optional<DataArm> reference(String name, boolean growing, Notes notes) {
        Names names = new Names(arms.stream().map(DataArm::name).toList());
        if (growing && names.matches(name).isEmpty()) {
            return Optional.empty();
        }
        DataArm arm = arms.get(names.require("reference arm", name));
        if (isEmpty(arm) && !growing) {
            throw notes.error("the reference " + Notes.quote(arm.name()) + " has no data. Name another.");
        }
        return Optional.of(arm).filter(found -> !isEmpty(found));
    }

    private void warnOfFailures(Notes notes) {
        List<String> failures = arms.stream()
                .filter(arm -> arm.failed() > 0)
                .map(arm -> arm.failed() + " of " + Notes.quote(arm.name()))
                .toList();
        if (!failures.isEmpty()) {
            notes.leftOut(Notes.count(arms.stream().mapToLong(DataArm::failed).sum(), "failure"));
            notes.warn("Failed runs or requests were left out, so the results describe only those that succeeded: "
                    + Notes.few(failures) + ".");
        }
    }

    private void warnOfLookalikes(Notes notes) {
        Map<String, String> spellings = new HashMap<>();
        for (DataArm arm : arms) {
            String other = spellings.putIfAbsent(outline(arm.name()), arm.name());
            if (other != null) {
                notes.warn(Notes.quote(other) + " and " + Notes.quote(arm.name())
                        + " differ only in letter case, width or a full stop, and were read as two arms.");
                return;
            }
        }
    }

    private static String outline(String name) {
        String folded = Words.folded(
                name.chars().allMatch(next -> next < 0x80) ? name : Normalizer.normalize(name, Normalizer.Form.NFKC));
        return folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded;
    }

    private static boolean isEmpty(DataArm arm) {
        return arm.samples().size() == 0;
    }
}
