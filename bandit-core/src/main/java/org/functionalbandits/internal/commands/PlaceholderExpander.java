package org.functionalbandits.internal.commands;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.functionalbandits.api.InputException;

/**
 * Turns each {@code {name}} in a POSIX shell command into a reference to a variable, quoted to suit where it stands.
 * It follows the quoting rules of the Shell Command Language, sections 2.2, 2.6 and 2.7.4. For one use.
 */
final class PlaceholderExpander {
    private static final Pattern HERE_DOCUMENT =
            Pattern.compile("<<(-?)[ \\t]*((?:'[^']*'|\"[^\"]*\"|[^\\s;&|<>()'\"])+)");
    private static final Pattern CASE_WORD = Pattern.compile("case\\s+\\S.*?\\sin\\s|esac\\b");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("[+-]?(?:[0-9]+|0[xX]\\p{XDigit}+)");
    private static final int END_OF_TEXT = -1;

    private enum Place {
        BARE,
        SINGLE_QUOTES,
        DOUBLE_QUOTES,
        ARITHMETIC,
        LITERAL_DOCUMENT
    }

    private record HereDocument(String delimiter, boolean stripsTabs, boolean literal) {}

    private final String command;
    private final Map<String, String> grid;
    private final Map<String, String> variables = new LinkedHashMap<>();
    private final StringBuilder filled = new StringBuilder();
    private final Queue<HereDocument> documents = new ArrayDeque<>();
    private int at;

    PlaceholderExpander(String command, Map<String, String> grid) {
        this.command = command;
        this.grid = grid;
    }

    /** Returns the name of the placeholder that starts at a position, if one does. */
    static Optional<String> nameAt(String command, int at, Map<String, String> grid) {
        return grid.keySet().stream()
                .filter(name -> command.startsWith("{" + name + "}", at))
                .findFirst();
    }

    Shell.Script fill() {
        commands(END_OF_TEXT);
        return new Shell.Script(filled.toString(), variables);
    }

    private void commands(int closer) {
        // A pattern of a case statement ends in a bracket that closes nothing.
        int openCases = 0;
        while (at < command.length()) {
            char next = command.charAt(at);
            boolean startsWord = at == 0 || " \t\n;&|(`".indexOf(command.charAt(at - 1)) >= 0;
            if (next == closer && (openCases <= 0 || next != ')')) {
                copy(1);
                return;
            }
            if (startsWord && matcherHere(CASE_WORD).lookingAt()) {
                openCases += next == 'c' ? 1 : -1;
            }
            if (startsWord && next == '#') {
                copy(endOfLine() - at);
            } else if (take("'")) {
                singleQuotes();
            } else if (take("\"")) {
                doubleQuotes();
            } else if (take("(")) {
                commands(')');
            } else if (take("\n")) {
                documentBodies();
            } else if (!take("<<<") && !documentStart()) {
                expandable(Place.BARE);
            }
        }
    }

    private void singleQuotes() {
        while (at < command.length() && !take("'")) {
            literal(Place.SINGLE_QUOTES);
        }
    }

    private void doubleQuotes() {
        while (at < command.length() && !take("\"")) {
            expandable(Place.DOUBLE_QUOTES);
        }
    }

    private void arithmetic() {
        int open = 2;
        while (at < command.length() && open > 0) {
            if (take("(")) {
                open++;
            } else if (take(")")) {
                open--;
            } else {
                expandable(Place.ARITHMETIC);
            }
        }
    }

    private boolean documentStart() {
        Matcher start = matcherHere(HERE_DOCUMENT);
        if (!start.lookingAt()) {
            return false;
        }
        String delimiter = start.group(2).replaceAll("['\"\\\\]", "");
        documents.add(new HereDocument(delimiter, !start.group(1).isEmpty(), !delimiter.equals(start.group(2))));
        copy(start.end() - at);
        return true;
    }

    private void documentBodies() {
        for (HereDocument document = documents.poll(); document != null; document = documents.poll()) {
            boolean ended = false;
            while (at < command.length() && !ended) {
                int end = endOfLine();
                String line = command.substring(at, end);
                ended = document.delimiter().equals(document.stripsTabs() ? line.replaceFirst("^\t+", "") : line);
                while (at < end) {
                    if (document.literal()) {
                        literal(Place.LITERAL_DOCUMENT);
                    } else {
                        expandable(Place.DOUBLE_QUOTES);
                    }
                }
                take("\n");
            }
        }
    }

    /** Takes one piece of text in which backslashes and substitutions work. */
    private void expandable(Place place) {
        if (take("\\")) {
            copy(1);
        } else if (take("$((")) {
            arithmetic();
        } else if (take("$(")) {
            commands(')');
        } else if (take("`")) {
            commands('`');
        } else {
            literal(place);
        }
    }

    /** Takes one placeholder, or one piece of text that is not a placeholder. */
    private void literal(Place place) {
        Optional<String> name = nameAt(command, at, grid);
        if (name.isPresent()) {
            filled.append(reference(name.get(), place));
            at += name.get().length() + 2;
        } else if (!take("$$") && !take("${")) {
            copy(1);
        }
    }

    private String reference(String name, Place place) {
        String value = grid.getOrDefault(name, "");
        // Arithmetic evaluates what a variable holds, and in some shells that can run a command.
        if (place == Place.ARITHMETIC && !WHOLE_NUMBER.matcher(value).matches()) {
            throw new InputException("{" + name + "} stands inside $((...)), but its value '" + value
                    + "' is not a whole number. Give it whole numbers, or move the placeholder.");
        }
        String variable = "bandit_grid_" + variables.size();
        variables.put(variable, value);
        String expansion = "${" + variable + "}";
        return switch (place) {
            case BARE -> '"' + expansion + '"';
            case SINGLE_QUOTES -> "'\"" + expansion + "\"'";
            case DOUBLE_QUOTES, ARITHMETIC -> expansion;
            case LITERAL_DOCUMENT -> inLiteralDocument(name, value);
        };
    }

    /** No variable works here, and nothing but a line of its own can end the document. */
    private String inLiteralDocument(String name, String value) {
        if (value.contains("\n")
                || command.lines()
                        .anyMatch(line -> !value.isEmpty() && line.strip().equals(value))) {
            throw new InputException("A value of {" + name
                    + "} could end the here-document that it stands in. Take the quotes off the word after <<.");
        }
        return value;
    }

    private Matcher matcherHere(Pattern pattern) {
        return pattern.matcher(command).region(at, command.length());
    }

    private int endOfLine() {
        int end = command.indexOf('\n', at);
        return end < 0 ? command.length() : end;
    }

    private boolean take(String text) {
        boolean found = command.startsWith(text, at);
        if (found) {
            copy(text.length());
        }
        return found;
    }

    private void copy(int count) {
        int end = Math.min(command.length(), at + count);
        filled.append(command, at, end);
        at = end;
    }
}
