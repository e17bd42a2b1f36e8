package org.functionalbandits.internal.commands;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps the end of a command's standard error. Thread-safe. */
final class ErrorTail implements PipeReader.Sink {
    private static final int KEPT_BYTES = 4096;
    private static final int SHOWN_LINES = 3;
    private static final int SHOWN_CHARACTERS = 300;
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;?]*[A-Za-z]");

    private final byte[] tail = new byte[KEPT_BYTES];
    private int size;

    @Override
    public synchronized void accept(byte[] bytes, int count) {
        int added = Math.min(count, KEPT_BYTES);
        int kept = Math.min(size, KEPT_BYTES - added);
        System.arraycopy(tail, size - kept, tail, 0, kept);
        System.arraycopy(bytes, count - added, tail, kept, added);
        size = kept + added;
    }

    /** Returns the last few lines as one short line that is safe to print; empty if there were none. */
    synchronized String text() {
        List<String> lines = COLOUR.matcher(new String(tail, 0, size, StandardCharsets.UTF_8))
                .replaceAll("")
                .lines()
                .map(line -> line.replaceAll("\\p{Cc}", " ").strip())
                .filter(line -> !line.isEmpty())
                .toList();
        String text = String.join(" | ", lines.subList(Math.max(0, lines.size() - SHOWN_LINES), lines.size()));
        return text.codePointCount(0, text.length()) <= SHOWN_CHARACTERS
                ? text
                : "..." + text.substring(text.offsetByCodePoints(text.length(), -SHOWN_CHARACTERS));
    }
}
