package org.functionalbandits.io.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.functionalbandits.io.internal.OutputSettings;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Request;
import org.functionalbandits.result.Result;

/** Prints what to measure next, and where the samples go. */
public final class RequestText {
    private RequestText() {}

    /** Returns how much to measure next, with no full stop. */
    public static String headline(List<Request> requests) {
        return "Measure "
                + ValueFormat.count(requests.stream().mapToLong(Request::count).sum()) + " more";
    }

    /** Prints the requests of a session whose measurements go into a file. */
    public static void print(
            List<Request> requests, Result soFar, String file, OutputSettings settings, TextPrinter out) {
        out.headline(headline(requests) + ":");
        AlignedTable table = new AlignedTable("lrr", "arm", "measure", "have");
        Map<String, Long> have = soFar.arms().stream().collect(Collectors.toMap(ArmResult::name, ArmResult::pulls));
        Map<String, List<String>> armsByInstance = new LinkedHashMap<>();
        for (Request request : requests) {
            table.add(
                    request.arm(),
                    ValueFormat.count(request.count()),
                    ValueFormat.count(have.getOrDefault(request.arm(), 0L)));
            request.instances()
                    .forEach(instance -> armsByInstance
                            .computeIfAbsent(instance, first -> new ArrayList<>())
                            .add(request.arm()));
        }
        out.table(table);
        if (!armsByInstance.isEmpty()) {
            printInstances(armsByInstance, settings, out);
        }
        if (soFar.pulls() > 0) {
            out.line("So far: " + Sentences.summary(soFar));
            soFar.details().spending().ifPresent(spending -> out.line("Spent " + Sentences.spent(spending) + "."));
        }
        out.line("Add a row to " + file + " for each measurement"
                + (soFar.pulls() > 0 ? "" : ", under the header " + header(soFar, !armsByInstance.isEmpty()))
                + ", and ask again.");
    }

    private static void printInstances(
            Map<String, List<String>> armsByInstance, OutputSettings settings, TextPrinter out) {
        AlignedTable table = new AlignedTable("ll", "instance", "arms");
        int shown = AlignedTable.shown(armsByInstance.size(), settings.all());
        armsByInstance.entrySet().stream()
                .limit(shown)
                .forEach(row -> table.add(row.getKey(), String.join(", ", row.getValue())));
        int hidden = armsByInstance.size() - shown;
        out.table(
                table,
                hidden == 0
                        ? ""
                        : "and " + ValueFormat.count(hidden)
                                + settings.spell(
                                        " more instances. See them with setting `all`, setting `csv` FILE or setting `json`."));
    }

    private static String header(Result soFar, boolean hasInstances) {
        Set<String> columns = new LinkedHashSet<>(hasInstances ? List.of("arm", "instance") : List.of("arm"));
        columns.add(soFar.details().metric().orElse("value"));
        soFar.arms()
                .get(0)
                .details()
                .requirements()
                .forEach(limit -> limit.requirement().metric().ifPresent(columns::add));
        soFar.details().spending().ifPresent(spending -> columns.add(spending.metric()));
        return String.join(",", columns);
    }
}
