package org.functionalbandits.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.api.format.InputFile;
import org.functionalbandits.api.format.Observations;

/** Reads what go test -bench prints, as Go's proposal 14313, "Go Benchmark Data Format", defines it. */
final class GoFormat implements DataFormat {
    @Override
    public Declaration declaration() {
        return Declaration.of("go", "The output of go test -bench, also with -json");
    }

    @Override
    public boolean recognizes(InputFile file) {
        String head = file.head();
        if (isJson(head)) {
            return head.contains("\"Output\":\"goos: ") || head.contains(" ns/op");
        }
        // A long log may keep the first result out of the head.
        return (head.contains("goos: ")
                        && head.contains("goarch: ")
                        && head.lines().anyMatch(line -> line.startsWith("goos: ")))
                || (head.contains(GoLineParser.PREFIX)
                        && head.lines().anyMatch(line -> line.contains("/") && GoLineParser.isResult(line)));
    }

    private static boolean isJson(String head) {
        return head.startsWith("{") && head.contains("\"Action\":");
    }

    @Override
    public Optional<String> refusal(InputFile file) {
        return file.head().contains(" sec/op ") && file.head().contains("\u2502")
                ? Optional.of(
                        "benchstat's tables hold summaries, not samples. Give the output of go test -bench itself.")
                : Optional.empty();
    }

    @Override
    public void read(Arguments arguments, InputFile file, Observations observations) throws IOException {
        observations.describe("go test's output", "run");
        observations.rankBy(GoLineParser.TIME);
        // Logs are indented. So may everything be, if it was pasted.
        boolean pasted = !isJson(file.head())
                && file.head()
                        .lines()
                        .noneMatch(line -> line.startsWith(GoLineParser.PREFIX) || line.startsWith("goos:"));
        GoLineParser lines = new GoLineParser(observations);
        if (isJson(file.head())) {
            // An event holds any part of a line, and the events of packages may be interleaved.
            Map<String, StringBuilder> outputs = new LinkedHashMap<>();
            for (JsonValue event : JsonReader.documents(file.open())) {
                outputs.computeIfAbsent(event.get("Package").text(), name -> new StringBuilder())
                        .append(event.get("Output").text());
            }
            outputs.values().forEach(output -> output.toString().lines().forEach(lines::read));
        } else {
            BufferedReader text = file.reader();
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                lines.read(pasted ? line.strip() : line);
            }
        }
        lines.finish();
    }
}
