package org.functionalbandits.formats;

import java.util.List;
import java.util.Optional;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.api.format.InputFile;
import org.functionalbandits.api.format.Observations;

/** Refuses the reports of load testers that keep no samples. Their rows look like data, and ranking them means nothing. */
final class LoadSummaryFormat implements DataFormat {
    @Override
    public Declaration declaration() {
        return Declaration.of(
                "load-summary", "Explains how to get samples in place of the reports of Locust, ab and wrk");
    }

    @Override
    public boolean recognizes(InputFile file) {
        return false;
    }

    @Override
    public void read(Arguments arguments, InputFile file, Observations observations) {
        throw new InputException(refusal(file).orElse("the format load-summary reads nothing. Choose another."));
    }

    @Override
    public Optional<String> refusal(InputFile file) {
        String head = file.head();
        List<String> columns = file.columns();
        // These are the headings of its statistics, of their history, of old versions, of the console and of --json.
        if (columns.containsAll(List.of("Name", "Request Count", "Failure Count"))
                || columns.containsAll(List.of("Name", "Total Request Count"))
                || columns.containsAll(List.of("Name", "# requests"))
                || (head.contains("# reqs") && head.contains("# fails"))
                || (head.contains("\"num_requests\"") && head.contains("\"total_response_time\""))) {
            return Optional.of("Locust's statistics hold summaries, not samples. Write each request's name and"
                    + " response_time to a CSV file, from a listener on events.request.");
        }
        if (head.contains("This is ApacheBench")
                || (head.contains("Concurrency Level:") && head.contains("Requests per second:"))
                || columns.contains("Percentage served")) {
            return Optional.of("ab's report holds summaries, not samples. Run ab with -g FILE, and read that file with"
                    + " setting `columns` ttime.");
        }
        return head.contains("Thread Stats") && head.contains("Req/Sec")
                ? Optional.of("wrk's report holds summaries, and wrk saves no samples. Log each request with k6 run"
                        + " --out json=FILE, or with JMeter.")
                : Optional.empty();
    }
}
