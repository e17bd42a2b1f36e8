package org.functionalbandits.io.internal.read.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.InputFile;
import org.functionalbandits.api.format.InputRow;
import org.functionalbandits.io.internal.read.ReadSettings;
import org.functionalbandits.io.internal.read.table.StreamedRows;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.functionalbandits.io.internal.read.text.PeekableInput;
import org.jspecify.annotations.Nullable;

/** A text, a sheet or a folder, as data formats see it. */
public final class FormatInput implements InputFile {
    private final @Nullable Path path;
    private final @Nullable PeekableInput text;
    private final TableSource.@Nullable Finder finder;
    private final ReadSettings settings;
    private final FileMessages messages;
    private @Nullable String head;
    private @Nullable TableSource preview;
    private boolean opened;

    private FormatInput(
            @Nullable Path path,
            @Nullable PeekableInput text,
            TableSource.@Nullable Finder finder,
            @Nullable TableSource table,
            ReadSettings settings,
            FileMessages messages) {
        this.path = path;
        this.text = text;
        this.finder = finder;
        this.preview = table;
        this.settings = settings;
        this.messages = messages;
    }

    /** Returns a decoded text, which has a path unless it is a pipe. */
    public static FormatInput ofText(
            @Nullable Path path,
            PeekableInput text,
            TableSource.Finder finder,
            ReadSettings settings,
            FileMessages messages) {
        return new FormatInput(path, text, finder, null, settings, messages);
    }

    /** Returns a workbook's sheet, which has a table and no text. */
    public static FormatInput ofSheet(TableSource table, ReadSettings settings, FileMessages messages) {
        return new FormatInput(null, null, null, table, settings, messages);
    }

    /** Returns a folder, which has neither. */
    public static FormatInput ofFolder(Path folder, ReadSettings settings, FileMessages messages) {
        return new FormatInput(folder, null, null, TableSource.NONE, settings, messages);
    }

    @Override
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    @Override
    public boolean isFolder() {
        return path != null && text == null;
    }

    @Override
    public String head() {
        if (head == null) {
            head = text == null ? "" : new String(text.head(), StandardCharsets.UTF_8);
        }
        return head;
    }

    @Override
    public InputStream open() {
        markOpened();
        return text == null ? InputStream.nullInputStream() : text;
    }

    private void markOpened() {
        if (opened) {
            throw new IllegalStateException("The content of an InputFile can be read only once");
        }
        opened = true;
    }

    /** Returns whether a format has begun to read the content, so that nothing else can. */
    boolean isOpened() {
        return opened;
    }

    @Override
    public List<String> columns() {
        return preview().names();
    }

    @Override
    public List<String> headerlessRow() {
        return preview().headerlessRow();
    }

    /** Looks at a copy of the head, since the format that wins may want the text and not its table. */
    private TableSource preview() {
        if (preview == null) {
            try {
                byte[] start = Objects.requireNonNull(text).head();
                preview = Objects.requireNonNull(finder)
                        .find(new PeekableInput(new ByteArrayInputStream(start)), new FileMessages(messages.name()));
            } catch (IOException | InputException notATable) {
                preview = TableSource.NONE;
            }
        }
        return preview;
    }

    @Override
    public void readRows(List<String> columns, Consumer<InputRow> action) throws IOException {
        markOpened();
        TableSource table = text == null || finder == null ? preview() : finder.find(text, messages);
        StreamedRows rows = new StreamedRows(settings.missing, settings.decimalMark(), table.separator(), messages);
        table.body().read(columns.isEmpty() ? table.names() : columns, rows.passingTo(action));
    }
}
