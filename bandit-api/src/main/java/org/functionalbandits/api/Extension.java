package org.functionalbandits.api;

/** Anything that a plugin provides and a user picks by name. Extensions are shared between threads. */
public interface Extension {
    /** Returns the id, the help and the parameters. Parsing, checking and the listing of plugins all come from it. */
    Declaration declaration();
}
