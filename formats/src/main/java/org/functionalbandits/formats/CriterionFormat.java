package org.functionalbandits.formats;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.format.Benchmark;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.api.format.InputFile;
import org.functionalbandits.api.format.Metric;
import org.functionalbandits.api.format.Observations;

/**
 * Reads the folder that criterion.rs writes. Each benchmark has a subfolder "new" with its last run, which is copied to
 * "base" or to the baseline that the user named.
 */
final class CriterionFormat implements DataFormat {
    private static final String SAMPLE = "sample.json";
    private static final String BASELINE = "baseline";
    private static final String LAST_RUN = "new";

    /** This reaches criterion/group/function/value/new/sample.json from target/, or from a folder of such runs. */
    private static final int DEEPEST = 7;

    @Override
    public Declaration declaration() {
        return Declaration.of(
                "criterion",
                "The samples of criterion.rs, from its folder target/criterion",
                Parameter.text(BASELINE, "the run to read, as --save-baseline named it")
                        .withDefault(LAST_RUN));
    }

    @Override
    public boolean recognizes(InputFile file) throws IOException {
        if (file.isFolder()) {
            return !samples(file.path().orElseThrow(), LAST_RUN).isEmpty();
        }
        return JsonOutline.of(file, "sampling_mode").has("/iters")
                || (file.path().isPresent() && isLoneSample(file.path().get()));
    }

    @Override
    public Optional<String> refusal(InputFile file) {
        String head = file.head();
        boolean other = (head.contains("\"point_estimate\"") && head.contains("\"confidence_interval\""))
                || (head.startsWith("group,function,value,") && head.contains(",iteration_count"))
                || (head.contains(" time:   [") && head.contains("s]"));
        return other
                ? Optional.of("criterion's samples are read from its folder, not from this file. Name the folder,"
                        + " such as target/criterion.")
                : Optional.empty();
    }

    private static boolean isSample(Path file) {
        return file.endsWith(SAMPLE)
                && (Files.exists(file.resolveSibling("benchmark.json"))
                        || Files.exists(file.resolveSibling("estimates.json"))
                        || file.endsWith(Path.of(LAST_RUN, SAMPLE)));
    }

    /** These names are common, so outside criterion's tree of folders the content must fit too. */
    private static boolean isLoneSample(Path file) throws IOException {
        if (!isSample(file) || !Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream text = Files.newInputStream(file)) {
            String start = new String(text.readNBytes(64), StandardCharsets.ISO_8859_1).replaceAll("\\s", "");
            return start.matches("(?s)(?:\\[\\[\\d|\\{\"(?:sampling_mode|iters)\").*");
        }
    }

    /** Returns the files of samples of one baseline below a folder, in order. */
    private static List<Path> samples(Path folder, String baseline) throws IOException {
        if (isLoneSample(folder.resolve(SAMPLE))) {
            return List.of(folder.resolve(SAMPLE));
        }
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (isSample(file)
                        && file.getNameCount() > 1
                        && file.getName(file.getNameCount() - 2).toString().equals(baseline)) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            /** Every folder is searched, and most hold no results, so a part that cannot be listed is no error. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException cause) {
                return FileVisitResult.CONTINUE;
            }
        });
        Collections.sort(found);
        return found;
    }

    @Override
    public void read(Arguments arguments, InputFile file, Observations observations) throws IOException {
        observations.describe("criterion's results", "sample");
        if (!file.isFolder()) {
            JsonValue id = file.path().isPresent() ? id(file.path().get(), observations) : JsonValue.ABSENT;
            String name = id.has("full_id") ? id.get("full_id").text() : "benchmark";
            String unit = file.path().isPresent() ? unit(file.path().get()) : "ns";
            add(name, JsonReader.document(file.open(), observations), unit, observations.benchmark(name));
            return;
        }
        Path folder = file.path().orElseThrow();
        List<Path> samples = samples(folder, arguments.text(BASELINE));
        if (samples.isEmpty()) {
            throw new InputException("no folder in it has " + arguments.text(BASELINE) + "/" + SAMPLE
                    + ". Name criterion's folder, such as target/criterion, and a baseline that was saved.");
        }
        Set<String> seen = new HashSet<>();
        for (Path sample : samples) {
            JsonValue id = id(sample, observations);
            String name = id.has("full_id") ? id.get("full_id").text() : folderName(folder, sample);
            Benchmark benchmark = observations
                    .benchmark(name)
                    .tag("group", id.get("group_id").text())
                    .tag("function", id.get("function_id").text())
                    .tag("value", id.get("value_str").text());
            if (!seen.add(name)) {
                benchmark.startCluster("run");
            }
            add(name, document(sample, observations), unit(sample), benchmark);
        }
    }

    /** The oldest versions wrote no benchmark.json, so the path to the benchmark's folder is all that names it. */
    private static String folderName(Path top, Path sample) {
        Path benchmark = sample.toAbsolutePath().resolve("../..").normalize();
        Path root = top.toAbsolutePath().normalize();
        return root.startsWith(benchmark)
                ? String.valueOf(benchmark.getFileName())
                : root.relativize(benchmark).toString().replace(File.separatorChar, '/');
    }

    private static JsonValue id(Path sample, Observations observations) throws IOException {
        Path file = sample.resolveSibling("benchmark.json");
        return Files.exists(file) ? document(file, observations) : JsonValue.ABSENT;
    }

    private static JsonValue document(Path file, Observations observations) throws IOException {
        try (InputStream text = Files.newInputStream(file)) {
            return JsonReader.document(text, observations);
        } catch (InputException e) {
            throw new InputException("in " + file + ", " + e.getMessage(), e);
        }
    }

    /** A benchmark may count cycles or instructions. Only raw.csv, where there is one, says so: in its last but one cell. */
    private static String unit(Path sample) throws IOException {
        Path raw = sample.resolveSibling("raw.csv");
        List<String> lines = Files.exists(raw) ? Files.readAllLines(raw, StandardCharsets.ISO_8859_1) : List.of();
        String[] cells = lines.size() > 1 && lines.get(0).endsWith(",unit,iteration_count")
                ? lines.get(1).split(",", -1)
                : new String[0];
        return cells.length > 1 ? cells[cells.length - 2] : "ns";
    }

    private static void add(String name, JsonValue sample, String unit, Benchmark benchmark) {
        // Old versions wrote the same two lists without their names.
        List<JsonValue> lists = sample.isList() ? sample.items() : List.of(sample.get("iters"), sample.get("times"));
        double[] iterations = lists.size() == 2 ? lists.get(0).numbers(name) : new double[0];
        double[] totals = lists.size() == 2 ? lists.get(1).numbers(name) : new double[0];
        if (totals.length == 0
                || totals.length != iterations.length
                || !Arrays.stream(iterations).allMatch(count -> count > 0)) {
            throw Phrases.damaged(SAMPLE, name);
        }
        boolean timed = unit.equals("ns");
        Metric metric = Metric.lowerIsBetter("time", timed ? "s" : unit);
        for (int i = 0; i < totals.length; i++) {
            benchmark.add(metric, totals[i] / iterations[i] / (timed ? 1e9 : 1));
        }
    }
}
