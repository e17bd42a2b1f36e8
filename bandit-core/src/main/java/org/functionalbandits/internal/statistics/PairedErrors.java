package org.functionalbandits.internal.statistics;

/**
 * The standard errors of two paired scores.
 *
 * @param difference that of the first less the second
 * @param skewness that of the difference
 */
public record PairedErrors(double difference, double first, double second, double skewness, double degreesOfFreedom) {}
