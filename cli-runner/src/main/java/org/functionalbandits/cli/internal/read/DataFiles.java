package org.functionalbandits.cli.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Samples;

/** Reads the arms of a data file: so far, plain wide or long CSV of numbers. */
public final class DataFiles {
    private DataFiles() {}

    /** Reads a file, or standard input if it is "-". */
    public static DataSet read(String file, ReadOptions options, Wanted wanted, InputStream stdin) {
        List<String> lines;
        try {
            byte[] bytes = file.equals("-") ? stdin.readAllBytes() : Files.readAllBytes(Path.of(file));
            lines = new String(bytes, StandardCharsets.UTF_8).lines().toList();
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ". Check its path.", e);
        }
        String[] header = lines.get(0).replace("\"", "").split(",", -1);
        boolean isLong = header[0].equals("arm");
        Map<String, List<Double>> values = new LinkedHashMap<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            for (int i = isLong || header[0].isEmpty() ? 1 : 0; i < cells.length; i++) {
                if (!cells[i].isEmpty()) {
                    values.computeIfAbsent(isLong ? cells[0] : header[i], arm -> new ArrayList<>())
                            .add(Double.parseDouble(cells[i]));
                }
            }
        }
        List<DataArm> arms = new ArrayList<>();
        values.forEach((name, numbers) -> arms.add(DataArm.of(
                name, Samples.ofNumbers(numbers.stream().mapToDouble(x -> x).toArray()))));
        boolean gaps = arms.stream().anyMatch(arm -> arm.samples().size() < lines.size() - 1);
        String summary = "Read " + arms.size() + " arms from " + file + ".";
        return new DataSet(arms, Optional.empty(), !isLong, !isLong && gaps, Optional.empty(), "", summary, List.of());
    }
}
