package org.functionalbandits.internal.commands;

import java.util.Map;

/** How this system runs a line of text as a command. */
interface Shell {
    /** The byte with which a gated shell says on standard error that it is ready. */
    int READY = 1;

    static Shell ofThisSystem() {
        return System.getProperty("os.name", "").startsWith("Windows") ? new WindowsShell() : new PosixShell();
    }

    /**
     * Returns the command with each {@code {name}} of the grid turned into a reference to a variable. The shell expands
     * a variable after it has parsed the command, so a value cannot become code.
     *
     * @throws InputException if a value cannot stay text where its placeholder stands
     */
    Script fill(String command, Map<String, String> grid);

    /** Returns how to start a script with more variables. Its input is empty, unless {@code keepsInput}. */
    ProcessBuilder builder(Script script, Map<String, String> variables, boolean keepsInput);

    /**
     * Returns whether a started shell writes {@link #READY} and then waits for a line of input before it runs the
     * script. That keeps the cost of starting it out of the measured time.
     */
    boolean isGated();

    /** A command, and the variables that hold its grid values. */
    record Script(String text, Map<String, String> variables) {}
}
