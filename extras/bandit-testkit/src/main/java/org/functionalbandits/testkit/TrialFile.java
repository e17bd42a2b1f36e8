package org.functionalbandits.testkit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.functionalbandits.api.format.InputFile;
import org.functionalbandits.api.format.InputRow;

/** A text as a data format sees it. It is a table too if its first line has commas or tabs. */
final class TrialFile implements InputFile {
    private final String text;
    private final List<List<String>> rows;
    private boolean opened;

    private record Entry(List<String> columns, List<String> cells) implements InputRow {
        @Override
        public String text(String column) {
            return IntStream.range(0, Math.min(columns.size(), cells.size()))
                    .filter(index -> columns.get(index).equalsIgnoreCase(column))
                    .mapToObj(cells::get)
                    .findFirst()
                    .orElse("");
        }
    }

    TrialFile(String text) {
        this.text = text;
        this.rows = text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> List.of(line.split("[,\t]", -1)))
                .toList();
    }

    boolean isOpened() {
        return opened;
    }

    @Override
    public Optional<Path> path() {
        return Optional.empty();
    }

    @Override
    public boolean isFolder() {
        return false;
    }

    @Override
    public String head() {
        return text;
    }

    @Override
    public InputStream open() {
        CheckAbort.require(
                !opened,
                "It reads the content twice, which a pipe does not allow. Use one of open, reader and readRows, once.");
        opened = true;
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public List<String> columns() {
        return rows.isEmpty() || rows.get(0).size() < 2 ? List.of() : rows.get(0);
    }

    @Override
    public List<String> headerlessRow() {
        return List.of();
    }

    @Override
    public void readRows(List<String> columns, Consumer<InputRow> action) throws IOException {
        open().close();
        rows.stream().skip(1).forEach(cells -> action.accept(new Entry(columns, cells)));
    }
}
