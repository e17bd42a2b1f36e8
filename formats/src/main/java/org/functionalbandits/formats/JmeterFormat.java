package org.functionalbandits.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.format.Benchmark;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.api.format.InputFile;
import org.functionalbandits.api.format.InputRow;
import org.functionalbandits.api.format.Metric;
import org.functionalbandits.api.format.Observations;

/** Reads JMeter's CSV log, whose columns are those of its CSVSaveService. */
final class JmeterFormat implements DataFormat {
    private static final String LABEL = "label";
    private static final String ELAPSED = "elapsed";
    private static final String SUCCESS = "success";

    /** The later columns have changed between versions. */
    private static final List<String> FIRST_COLUMNS =
            List.of("timeStamp", ELAPSED, LABEL, "responseCode", "responseMessage", "threadName", "dataType", SUCCESS);

    @Override
    public Declaration declaration() {
        return Declaration.of("jmeter", "The requests of a load test, from JMeter's CSV log");
    }

    @Override
    public boolean recognizes(InputFile file) {
        List<String> names = folded(columns(file));
        return names.contains(LABEL)
                && names.contains(ELAPSED)
                && (names.contains("timestamp") || names.contains("responsecode") || names.contains(SUCCESS));
    }

    @Override
    public boolean hasMetricColumns() {
        return true;
    }

    @Override
    public Optional<String> refusal(InputFile file) {
        List<String> names = folded(file.columns());
        // A report that a plugin or the command line saved has the keys of the headings, not their English.
        boolean report = (names.containsAll(List.of(LABEL, "average"))
                        && (names.contains("# samples") || names.contains("#samples")))
                || names.containsAll(List.of("sampler_label", "aggregate_report_count"))
                || (file.head().contains("\"meanResTime\"") && file.head().contains("\"pct1ResTime\""));
        return report
                ? Optional.of("JMeter's reports hold summaries, not samples. Save the log of requests,"
                        + " as jmeter -n -t plan.jmx -l log.jtl does.")
                : Optional.empty();
    }

    /** Returns a table's column names, which are JMeter's if it is a log that was saved without a header. */
    private static List<String> columns(InputFile file) {
        List<String> row = file.headerlessRow();
        // A time stamp is in milliseconds, or a date in a pattern of the user's.
        if (row.size() < FIRST_COLUMNS.size()
                || !row.get(0).matches("\\d{13}|.*\\d[-/.: ]\\w+[-/.: ]\\d.*")
                || !row.get(1).matches("\\d+")
                || !row.get(FIRST_COLUMNS.indexOf(SUCCESS)).matches("(?i)true|false")) {
            return file.columns();
        }
        return Stream.concat(FIRST_COLUMNS.stream(), file.columns().stream().skip(FIRST_COLUMNS.size()))
                .toList();
    }

    private static List<String> folded(List<String> names) {
        return names.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
    }

    @Override
    public void read(Arguments arguments, InputFile file, Observations observations) throws IOException {
        observations.describe("JMeter's log", "row");
        observations.rankBy(ELAPSED);
        List<String> columns = columns(file);
        Requests requests = new Requests(columns, observations);
        file.readRows(columns, requests::add);
        requests.finish();
    }

    /** Turns the rows of one log into samples. */
    private static final class Requests {
        private static final Metric FAILED = Metric.lowerIsBetter("failed", "");
        private static final Set<String> TIMES = Set.of(ELAPSED, "latency", "connect", "idletime");

        /** These are what StatisticalSampleResult adds up over a batch of requests. */
        private static final Set<String> SUMS = Set.of(ELAPSED, "latency", "connect", "bytes", "sentbytes");

        /** TransactionController writes this, with a time of 0, when none of its requests ran. */
        private static final String EMPTY_TRANSACTION = "Number of samples in transaction : 0,";

        private final Observations observations;
        private final List<Metric> measures = new ArrayList<>();
        private final Set<Metric> sums = new HashSet<>();
        private final List<Metric> outcomes = new ArrayList<>();
        private final boolean hasSuccess;
        private final boolean ranksOutcome;
        private long empty;

        Requests(List<String> columns, Observations observations) {
            this.observations = observations;
            this.hasSuccess = folded(columns).contains(SUCCESS);
            for (String column : columns) {
                String name = column.strip().toLowerCase(Locale.ROOT);
                if (name.isEmpty() || !observations.wants(column)) {
                    continue;
                }
                Metric metric = TIMES.contains(name) ? Metric.lowerIsBetter(column, "ms") : Metric.of(column, "");
                if (name.equals(SUCCESS)) {
                    outcomes.add(Metric.higherIsBetter(column, ""));
                } else if (name.equals("errorcount")) {
                    outcomes.add(Metric.lowerIsBetter(column, ""));
                } else {
                    measures.add(metric);
                }
                if (SUMS.contains(name)) {
                    sums.add(metric);
                }
            }
            if (!hasSuccess) {
                observations.warn("The log has no 'success' column, so failed requests cannot be told from fast ones.");
            } else if (!folded(columns).contains(FAILED.name()) && observations.wants(FAILED.name())) {
                outcomes.add(FAILED);
            }
            this.ranksOutcome = outcomes.stream().anyMatch(metric -> observations.ranks(metric.name()));
        }

        void add(InputRow row) {
            if (row.number(ELAPSED) == 0 && row.text("responseMessage").startsWith(EMPTY_TRANSACTION)) {
                empty++;
                return;
            }
            Benchmark benchmark = observations.benchmarkOf(row, LABEL);
            double count = row.number("SampleCount");
            double requests = count > 1 ? count : 1;
            if (requests > 1) {
                observations.warn(
                        "Rows with a SampleCount above 1 hold sums, which were divided by it. Each such row is"
                                + " one sample, a mean, so tails look shorter than they were. Set JMeter's mode=Standard or"
                                + " StrippedBatch to log every request.");
            }
            boolean failed = hasSuccess && row.number(SUCCESS) != 1;
            if (!outcomes.isEmpty()) {
                double errors = requests > 1 ? row.number("ErrorCount") : Double.NaN;
                double share = Double.isNaN(errors) ? (failed ? 1 : 0) : errors / requests;
                for (Metric outcome : outcomes) {
                    benchmark.add(outcome, outcome.name().equalsIgnoreCase(SUCCESS) ? 1 - share : share);
                }
            }
            if (failed) {
                benchmark.addFailures(ranksOutcome ? 0 : 1);
                return;
            }
            for (Metric metric : measures) {
                benchmark.add(
                        metric, row.number(metric.name()) / (requests > 1 && sums.contains(metric) ? requests : 1));
            }
        }

        void finish() {
            if (empty > 0) {
                observations.leftOut(Phrases.count(empty, "empty transaction"));
            }
        }
    }
}
