package org.functionalbandits.result;

/**
 * Measurements to make now.
 *
 * @param arm the arm's name
 * @param count how many more samples of it
 */
public record Request(String arm, long count) {}
