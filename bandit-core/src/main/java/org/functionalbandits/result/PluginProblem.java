package org.functionalbandits.result;

/**
 * A jar that could not be used, or was passed over.
 *
 * @param source the jar or folder
 * @param message the cause and the remedy
 */
public record PluginProblem(String source, String message) {}
