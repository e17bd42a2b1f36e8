package org.functionalbandits.io.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.CommandText;
import org.jspecify.annotations.Nullable;

/** The likely readings of a table that is unclear, each with the settings that get it. */
final class LayoutQuestion {
    /** More choices than this are not read. */
    private static final int MOST_SHOWN = 6;

    private final ReadContext context;
    private final List<String> lines = new ArrayList<>();

    LayoutQuestion(ReadContext context) {
        this.context = context;
    }

    /**
     * Adds a reading. The likeliest comes first.
     *
     * @param settings names and values in turn; a setting that takes no value has null
     */
    LayoutQuestion add(String meaning, @Nullable String... settings) {
        List<String> words = new ArrayList<>();
        for (int at = 0; at < settings.length; at += 2) {
            String value = settings[at + 1];
            words.add("setting `" + settings[at] + "`" + (value == null ? "" : " " + CommandText.quote(value)));
        }
        List<String> command = context.settings().command;
        if (!command.isEmpty()) {
            int end = command.contains("--") ? command.indexOf("--") : command.size();
            words.addAll(
                    0, command.subList(0, end).stream().map(CommandText::quote).toList());
            words.addAll(command.subList(end, command.size()).stream()
                    .map(CommandText::quote)
                    .toList());
            words.add(0, "bandit");
        }
        lines.add("\n  " + meaning + ":\n    " + String.join(" ", words));
        return this;
    }

    /** Returns the error that says why the table is unclear, and lists the readings. */
    InputException ask(String cause) {
        // The last reading is the one that takes the table as it stands, so it is always shown.
        if (lines.size() > MOST_SHOWN) {
            lines.subList(MOST_SHOWN - 1, lines.size() - 1).clear();
        }
        return context.messages().error(cause + " Say how to read it." + String.join("", lines));
    }
}
