package org.functionalbandits.io.internal.read;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.NameIndex;
import org.functionalbandits.io.internal.read.text.FileMessages;

/**
 * What a layout or a tool's reader found, before the reference and the empty arms are set apart.
 *
 * @param layout what the summary calls it
 * @param rows what the summary says of its size
 */
record ParsedArms(String layout, String rows, List<ParsedArm> arms, Sampling sampling, SampleFacts facts) {
    static final ParsedArms NOTHING = of("empty", "0 rows", List.of());

    static ParsedArms of(String layout, String rows, List<ParsedArm> arms) {
        return of(layout, rows, arms, Sampling.INDEPENDENT);
    }

    static ParsedArms of(String layout, String rows, List<ParsedArm> arms, Sampling sampling) {
        return new ParsedArms(layout, rows, arms, sampling, SampleFacts.NONE);
    }

    ParsedArms measuring(SampleFacts known) {
        return new ParsedArms(layout, rows, arms, sampling, known);
    }

    FileContents finish(ReadContext context) {
        FileMessages messages = context.messages();
        ReadSettings settings = context.settings();
        // Among several files, the settings may pick nothing from this one.
        boolean growing = settings.measurements
                || (settings.several != null && !(settings.columns.isEmpty() && settings.exclude.isEmpty()));
        if (arms.isEmpty() && !growing) {
            throw messages.error(
                    context.conditions().isEmpty()
                            ? "it has no rows of data. It needs a column for each arm, or rows under 'arm,value'."
                            : "no rows are left. Loosen setting `where`.");
        }
        Optional<ParsedArm> reference = settings.reference()
                .filter(name -> settings.several == null)
                .flatMap(name -> reference(name, growing, messages));
        List<ParsedArm> candidates = new ArrayList<>(arms);
        reference.ifPresent(arm -> candidates.removeIf(other -> other.name().equals(arm.name())));
        warnOfFailures(messages);
        List<String> empty = candidates.stream()
                .filter(ParsedArms::isEmpty)
                .map(ParsedArm::name)
                .toList();
        candidates.removeIf(ParsedArms::isEmpty);
        if (candidates.isEmpty() && !growing) {
            throw messages.error("no arm has a value" + (empty.isEmpty() ? "" : ", of " + FileMessages.list(empty))
                    + (arms.stream().anyMatch(arm -> arm.failed() > 0)
                            ? ": every run failed. Repair what was measured, and measure again."
                            : ". Check the file, and the settings that pick its columns."));
        }
        if (!empty.isEmpty()) {
            messages.warn("Left out for having no data: " + FileMessages.list(empty) + ".");
        }
        warnOfLookalikes(messages);
        String read = layout + ", "
                + FileMessages.count(
                        candidates.size(), settings.compared && settings.groupColumn == null ? "benchmark" : "arm")
                + reference
                        .map(arm -> " and the reference " + FileMessages.quote(arm.name()))
                        .orElse("") + ", " + rows;
        return new FileContents(candidates, reference, sampling, facts, messages.summary(read), messages.warnings());
    }

    private Optional<ParsedArm> reference(String name, boolean growing, FileMessages messages) {
        NameIndex names = new NameIndex(arms.stream().map(ParsedArm::name).toList());
        if (growing && names.matches(name).isEmpty()) {
            return Optional.empty();
        }
        ParsedArm arm = arms.get(names.require("reference arm", name));
        if (isEmpty(arm) && !growing) {
            throw messages.error("the reference " + FileMessages.quote(arm.name()) + " has no data. Name another.");
        }
        return Optional.of(arm).filter(found -> !isEmpty(found));
    }

    private void warnOfFailures(FileMessages messages) {
        List<String> failures = arms.stream()
                .filter(arm -> arm.failed() > 0)
                .map(arm -> arm.failed() + " of " + FileMessages.quote(arm.name()))
                .toList();
        if (!failures.isEmpty()) {
            messages.leftOut(FileMessages.count(
                    arms.stream().mapToLong(ParsedArm::failed).sum(), "failure"));
            messages.warn("Failed runs or requests were left out, so the results describe only those that succeeded: "
                    + FileMessages.few(failures) + ".");
        }
    }

    private void warnOfLookalikes(FileMessages messages) {
        Map<String, String> spellings = new HashMap<>();
        for (ParsedArm arm : arms) {
            String other = spellings.putIfAbsent(outline(arm.name()), arm.name());
            if (other != null) {
                messages.warn(FileMessages.quote(other) + " and " + FileMessages.quote(arm.name())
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

    private static boolean isEmpty(ParsedArm arm) {
        return arm.samples().size() == 0;
    }
}
