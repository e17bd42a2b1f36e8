package org.functionalbandits.io;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.functionalbandits.Bandit;
import org.functionalbandits.io.internal.CommandText;
import org.functionalbandits.io.internal.OutputSettings;
import org.functionalbandits.io.internal.export.CsvWriter;
import org.functionalbandits.io.internal.export.JsonObject;
import org.functionalbandits.io.internal.export.JsonResults;
import org.functionalbandits.io.internal.report.PlanReport;
import org.functionalbandits.io.internal.report.ResultReport;
import org.functionalbandits.io.internal.report.SimulationReport;
import org.functionalbandits.io.internal.report.SuiteReport;
import org.functionalbandits.io.internal.text.PlanText;
import org.functionalbandits.io.internal.text.RequestText;
import org.functionalbandits.io.internal.text.ResultText;
import org.functionalbandits.io.internal.text.SafeText;
import org.functionalbandits.io.internal.text.Sentences;
import org.functionalbandits.io.internal.text.SideChanges;
import org.functionalbandits.io.internal.text.SimulationText;
import org.functionalbandits.io.internal.text.SuiteText;
import org.functionalbandits.io.internal.text.TextPrinter;
import org.functionalbandits.result.Plan;
import org.functionalbandits.result.Request;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Simulation;
import org.functionalbandits.result.SuiteResult;
import org.jspecify.annotations.Nullable;

/**
 * An answer in each form that the {@code bandit} command gives it. Each setter changes this object and returns it.
 * Users' names stay text in every form: none can act on a terminal, a spreadsheet or a browser.
 *
 * @since 1.1
 */
public final class Output {
    /** How one kind of answer is written in each form. */
    private record Forms(
            Supplier<String> summary,
            BiConsumer<OutputSettings, TextPrinter> text,
            Function<OutputSettings, JsonObject> json,
            Supplier<String> csv,
            Function<OutputSettings, String> html,
            List<String> warnings) {}

    private final Forms forms;
    private final List<String> earlierWarnings = new ArrayList<>();
    private boolean all;
    private UnaryOperator<String> spelling = UnaryOperator.identity();
    private @Nullable String read;
    private @Nullable CommandText command;

    private Output(Forms forms) {
        this.forms = forms;
    }

    /** Writes the result of a run or a ranking. Its page draws the samples if the bandit was {@linkplain Bandit#tracing tracing}. */
    public static Output of(Result result) {
        return new Output(new Forms(
                () -> Sentences.summary(result),
                (settings, out) -> ResultText.print(result, settings, out),
                settings -> JsonResults.of(result),
                () -> CsvWriter.of(result),
                settings -> ResultReport.of(result, settings),
                result.warnings()));
    }

    /**
     * Writes what a session asks for next or, once it asks for nothing, its result.
     *
     * @param file what the text calls the file that takes the measurements
     */
    public static Output of(List<Request> requests, Result soFar, String file) {
        Forms result = of(soFar).forms;
        Function<OutputSettings, JsonObject> json = settings -> JsonResults.of(requests, soFar);
        if (requests.isEmpty()) {
            return new Output(new Forms(result.summary, result.text, json, result.csv, result.html, result.warnings));
        }
        // Warnings of too few samples would only be noise while more are being asked for.
        return new Output(new Forms(
                () -> RequestText.headline(requests) + ".",
                (settings, out) -> RequestText.print(requests, soFar, file, settings, out),
                json,
                () -> CsvWriter.of(requests),
                result.html,
                List.of()));
    }

    /** Writes how a suite of benchmarks has changed. */
    public static Output of(SuiteResult suite) {
        return new Output(new Forms(
                () -> SideChanges.summary(suite),
                (settings, out) -> SuiteText.print(suite, settings, out),
                settings -> JsonResults.of(suite),
                () -> CsvWriter.of(suite),
                settings -> SuiteReport.of(suite, settings),
                suite.warnings()));
    }

    /** Writes a plan. */
    public static Output of(Plan plan) {
        return new Output(new Forms(
                () -> PlanText.headline(plan),
                (settings, out) -> PlanText.print(plan, settings, out),
                settings -> JsonResults.of(plan, settings.spelling()),
                () -> CsvWriter.of(plan),
                settings -> PlanReport.of(
                        plan, printed(out -> PlanText.print(plan, settings, new TextPrinter(out, false))), settings),
                plan.warnings()));
    }

    /** Writes a simulation. */
    public static Output of(Simulation simulation) {
        return new Output(new Forms(
                () -> Sentences.answer(simulation),
                (settings, out) -> SimulationText.print(simulation, settings, out),
                settings -> JsonResults.of(simulation),
                () -> CsvWriter.of(simulation),
                settings -> SimulationReport.of(simulation, settings),
                simulation.warnings()));
    }

    /** Has the text show all of a long table, not just its top. */
    public Output all() {
        all = true;
        return this;
    }

    /** Has the JSON and the page say how the data were read, and adds the data's warnings. */
    public Output data(DataSet data) {
        read = data.summary();
        return warnings(data.warnings());
    }

    /** Does the same for the files of a suite. */
    public Output data(DataSuite data) {
        read = data.summary();
        return warnings(data.warnings());
    }

    /** Adds warnings, which come before the answer's own. */
    public Output warnings(List<String> more) {
        earlierWarnings.addAll(more);
        return this;
    }

    /**
     * Has messages rewritten. They name settings as in "setting `budget`", which a program may want to show as its own
     * flags or fields.
     */
    public Output spelling(UnaryOperator<String> rewrite) {
        spelling = rewrite;
        return this;
    }

    /**
     * Has the page give the {@code bandit} command that repeats it.
     *
     * @param arguments the words after {@code bandit}
     * @param seeded whether they give the seed; if not, the page adds it
     */
    public Output command(List<String> arguments, boolean seeded) {
        command = new CommandText(List.copyOf(arguments), seeded);
        return this;
    }

    /** Returns the answer, its verdict and its margin, on one line. */
    public String summary() {
        return SafeText.line(forms.summary.get());
    }

    /** Returns the answer, the evidence and what to do next, for a terminal. It leaves out the {@link #warnings()}. */
    public String text() {
        return printed(out -> forms.text.accept(settings(), new TextPrinter(out, false)));
    }

    /** Returns the same as Markdown, for a pull request. It ends with the {@link #warnings()}. */
    public String markdown() {
        return printed(out -> {
            TextPrinter printer = new TextPrinter(out, true);
            forms.text.accept(settings(), printer);
            warnings().stream()
                    .flatMap(warning -> ("Warning: " + warning).lines())
                    .forEach(printer::line);
        });
    }

    /** Returns one object of strict JSON. */
    public String json() {
        OutputSettings settings = settings();
        JsonObject json = forms.json.apply(settings).put("warnings", warnings());
        settings.read().ifPresent(line -> json.put("read", line));
        return printed(json::print);
    }

    /** Returns the answer's table as CSV. */
    public String csv() {
        return forms.csv.get();
    }

    /** Returns a page that needs no other file and no network. */
    public String html() {
        return forms.html.apply(settings());
    }

    /** Returns the warnings that were added, and then the answer's own. */
    public List<String> warnings() {
        return settings().warningsWith(forms.warnings);
    }

    private OutputSettings settings() {
        return new OutputSettings(
                all, spelling, earlierWarnings, Optional.ofNullable(read).map(spelling), Optional.ofNullable(command));
    }

    static String printed(Consumer<PrintWriter> printer) {
        StringWriter text = new StringWriter();
        printer.accept(new PrintWriter(text));
        return text.toString();
    }
}
