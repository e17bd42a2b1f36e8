/**
 * Reads data files and experiments, and writes results as text, JSON, CSV and HTML.
 *
 * <pre>{@code
 * DataSet data = DataFile.of(Path.of("returns.csv")).exclude("Benchmark").readInto(Bandit.by("avar:tail=0.05"));
 * Output output = Output.of(data.rank()).data(data);
 * System.out.print(output.text());
 * output.warnings().forEach(System.err::println);
 * }</pre>
 *
 * <p>Bad input is an {@link org.functionalbandits.api.InputException}, whose message gives the place and the remedy.
 *
 * @since 1.1
 */
@NullMarked
package org.functionalbandits.io;

import org.jspecify.annotations.NullMarked;
