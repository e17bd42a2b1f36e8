package org.functionalbandits.internal.commands;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs commands in {@code sh -c}. They stay in our process group, so that {@code sudo} can still ask at the terminal. */
final class PosixShell implements Shell {
    private static final Pattern BEYOND_ASCII = Pattern.compile("\\P{ASCII}(?:.*\\P{ASCII})?", Pattern.DOTALL);

    @Override
    public Script fill(String command, Map<String, String> grid) {
        return new PlaceholderExpander(command, grid).fill();
    }

    @Override
    public ProcessBuilder builder(Script script, Map<String, String> variables, boolean keepsInput) {
        // Without the trap, a program that answers Ctrl-C by exiting with 0 would pass for a finished pull.
        List<String> steps = new ArrayList<>(List.of("trap 'exit 130' INT"));
        variables.forEach((name, value) -> steps.add("export " + name + "=" + word(value)));
        script.variables().forEach((name, value) -> steps.add(name + "=" + word(value)));
        steps.add("bandit_command=" + word(script.text()));
        steps.add("exec " + ProcessSearch.MARKED_DESCRIPTOR + "<&0");
        steps.add("printf '\\" + READY + "' >&2");
        steps.add("read -r bandit_gate || exit");
        if (!keepsInput) {
            steps.add("exec </dev/null");
        }
        steps.add("eval \" $bandit_command\"");
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", String.join("; ", steps), "sh");
        restoreLocale(builder.environment());
        return builder;
    }

    /** The launcher may set LC_ALL for the JVM's sake, which would change what sort or grep do and how fast. */
    private static void restoreLocale(Map<String, String> environment) {
        String callers = System.getProperty("bandit.caller.LC_ALL");
        if (callers != null) {
            environment.compute("LC_ALL", (name, launchers) -> callers.isEmpty() ? null : callers);
        }
    }

    @Override
    public boolean isGated() {
        return true;
    }

    /** Quotes text in ASCII alone, because under LANG=C the JVM would pass any other character as "?". */
    private static String word(String text) {
        Matcher beyond = BEYOND_ASCII.matcher(text);
        if (!beyond.find()) {
            return "'" + text.replace("'", "'\\''") + "'";
        }
        StringBuilder octal = new StringBuilder();
        for (byte unit : beyond.group().getBytes(encodingFor(text))) {
            octal.append('\\').append(Integer.toOctalString(unit & 0xff));
        }
        return word(text.substring(0, beyond.start())) + "\"$(printf '" + octal + "')\""
                + word(text.substring(beyond.end()));
    }

    private static Charset encodingFor(String text) {
        String name = System.getProperty("native.encoding", "UTF-8");
        return Charset.isSupported(name) && Charset.forName(name).newEncoder().canEncode(text)
                ? Charset.forName(name)
                : StandardCharsets.UTF_8;
    }
}
