package org.functionalbandits.io.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.functionalbandits.io.internal.text.SafeText;

/**
 * The command that gave an answer.
 *
 * @param arguments as the user gave them
 * @param seeded whether they, or the experiment that they name, give the seed
 */
public record CommandText(List<String> arguments, boolean seeded) {
    private static final Pattern BARE = Pattern.compile("[\\w./:,+@%-][\\w./:,+@%=-]*");

    /** Returns the command's words, quoted for a POSIX shell. Without --report, no page depends on its own name. */
    public List<String> words(long seed) {
        int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
        List<String> words = new ArrayList<>(List.of("bandit"));
        for (int i = 0; i < end; i++) {
            boolean namesReport = arguments.get(i).split("=", -1)[0].equals("--report")
                    || (i > 0 && arguments.get(i - 1).equals("--report"));
            if (!namesReport) {
                words.add(arguments.get(i));
            }
        }
        if (!seeded) {
            words.addAll(List.of("--seed", Long.toString(seed)));
        }
        words.addAll(arguments.subList(end, arguments.size()));
        return words.stream().map(CommandText::quote).toList();
    }

    /** Returns a text as one word for a POSIX shell. */
    public static String quote(String word) {
        if (BARE.matcher(word).matches()) {
            return word;
        }
        if (SafeText.line(word).equals(word)) {
            return "'" + word.replace("'", "'\\''") + "'";
        }
        // A page cannot show control characters. Quotes are in octal too: a shell that lacks $'…' still sees one word.
        StringBuilder escaped = new StringBuilder("$'");
        for (byte unit : word.getBytes(StandardCharsets.UTF_8)) {
            boolean visible = unit >= ' ' && unit <= '~' && unit != '\'' && unit != '\\';
            escaped.append(visible ? Character.toString(unit) : String.format(Locale.ROOT, "\\%03o", unit & 0xff));
        }
        return escaped.append('\'').toString();
    }
}
