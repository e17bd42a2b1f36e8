package org.functionalbandits.io.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.format.SummariesException;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** The result files in a folder. */
public final class DataFolder {
    /** Results have one of these endings, or none. A README, a chart or a script beside them has another. */
    private static final Pattern RESULT_FILE = Pattern.compile(
            "(?is)(?!readme|license|makefile|[.~])(?:[^.]*|.*\\.(?:csv|tsv|txt|dat|out|log|bench|jtl|json|jsonl|ndjson|xlsx|\\d+))(?:\\.gz)?");

    private DataFolder() {}

    /**
     * Lists them in order of name. Folders inside it are not searched.
     *
     * @throws InputException if there is none
     */
    public static List<Path> files(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(Files::isRegularFile)
                    .filter(file -> RESULT_FILE
                            .matcher(String.valueOf(file.getFileName()))
                            .matches())
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new InputException("The folder " + folder
                        + " holds no result file, such as a .csv, .txt or .json. Name the files.");
            }
            return files;
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("Cannot list the folder " + folder + ". Check that you may read it.", e);
        }
    }

    /** Reads a file, or each result file of a folder by itself. Tools put tables of summaries beside their results, and those are passed over. */
    public static List<FileContents> readEach(Path path, ReadSettings settings) {
        Optional<FileContents> whole = Files.isDirectory(path)
                ? DataFileReader.readToolFolder(path, settings)
                : Optional.of(DataFileReader.read(path, settings));
        if (whole.isPresent()) {
            return List.of(whole.get());
        }
        List<FileContents> read = new ArrayList<>();
        List<InputException> refusals = new ArrayList<>();
        for (Path file : files(path)) {
            try {
                read.add(DataFileReader.read(file, settings));
            } catch (InputException refusal) {
                if (!(refusal.getCause() instanceof SummariesException)) {
                    throw refusal;
                }
                refusals.add(refusal);
            }
        }
        if (read.isEmpty()) {
            throw refusals.get(0);
        }
        if (!refusals.isEmpty()) {
            FileContents first = read.get(0);
            String summary =
                    first.summary() + " Passed over " + FileMessages.count(refusals.size(), "file") + " of summaries.";
            read.set(
                    0,
                    new FileContents(
                            first.arms(),
                            first.reference(),
                            first.sampling(),
                            first.facts(),
                            summary,
                            first.warnings()));
        }
        return read;
    }
}
