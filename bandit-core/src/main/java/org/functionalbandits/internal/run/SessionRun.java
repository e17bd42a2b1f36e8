package org.functionalbandits.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.DataArmPreparer;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.arms.PullMetrics;
import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.internal.sampling.DataRowsArm;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.statistics.ResolvedFunctional;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Request;
import org.functionalbandits.result.Result;
import org.jspecify.annotations.Nullable;

/** A run whose caller makes the measurements: it asks what to pull, and tells the samples. */
public final class SessionRun {
    private final ArmSet arms;
    private final Run run;
    private final Engine engine;
    private final SessionInstances instances;
    private final Map<String, Integer> positions = new LinkedHashMap<>();

    SessionRun(ArmSet arms, Run run, SessionInstances instances) {
        this.arms = arms;
        this.run = run;
        this.engine = run.engine();
        this.instances = instances;
        for (OpenArm arm : arms.candidates()) {
            positions.put(arm.name(), positions.size());
            if (arm.definition() instanceof ArmDefinition.Data data
                    && data.samples().size() > 0) {
                start(positions.size() - 1, data);
            }
        }
    }

    private void start(int arm, ArmDefinition.Data data) {
        PullMetrics metrics = arms.metrics();
        DataArmPreparer.checkRows(data, metrics.further());
        List<String> names = new ArrayList<>(metrics.further());
        Optional.ofNullable(metrics.spent()).ifPresent(names::add);
        Samples samples = expanded(data.name(), data.data());
        List<Samples> columns = names.stream()
                .map(name -> expanded(data.name(), data.data().metrics().getOrDefault(name, data.data())))
                .toList();
        List<String> met = arms.trials().settings().paired() ? SessionInstances.namesOf(data.data()) : List.of();
        if (met.isEmpty()) {
            take(arm, samples, columns);
        }
        for (int row = 0; row < met.size(); row++) {
            int from = row;
            take(
                    arm,
                    met.get(row),
                    samples.slice(row, row + 1),
                    columns.stream().map(column -> column.slice(from, from + 1)).toList());
        }
    }

    private static Samples expanded(String arm, ArmData data) {
        return new DataRowsArm(data.samples(), data.counts().orElse(null)).expanded("Arm '" + arm + "'");
    }

    /** Returns what to measure now; nothing once the run is over. */
    public List<Request> ask() {
        if (ending() != Ending.NOT_YET) {
            return List.of();
        }
        long[] wanted = engine.ask();
        return IntStream.range(0, wanted.length)
                .filter(arm -> wanted[arm] > 0)
                .mapToObj(
                        arm -> instances.request(arm, engine.estimators().name(arm), engine.samples(arm), wanted[arm]))
                .toList();
    }

    /** The verdict holds however often it is looked at, so samples that decide it need not wait for their batch. */
    private Ending ending() {
        Ending ending = run.advance();
        return engine.problem().untilDecided() && engine.decision().isDecided() ? Ending.DECIDED : ending;
    }

    /** Takes one sample of an arm: on an instance, or else on the next one that it is to meet. */
    public void tell(String name, @Nullable String instance, Sample told) {
        int arm = position(name);
        Sample sample;
        try {
            sample = arms.metrics()
                    .select(
                            told,
                            told.metrics().isEmpty()
                                    ? told.type()
                                    : arms.candidates().get(arm).type(),
                            true);
        } catch (PullException unusable) {
            throw new InputException(
                    "Arm '" + name + "' cannot take this sample: " + unusable.getMessage()
                            + ". Leave it out, and measure again.",
                    unusable);
        }
        List<Samples> columns = PullMetrics.asColumns(arms.metrics().columnsOf(sample, Double.NaN));
        if (instance == null) {
            take(arm, arms.symbols().encode(sample), columns);
        } else {
            take(arm, instance, arms.symbols().encode(sample), columns);
        }
    }

    /** Takes the next samples of an arm. If they are refused, the run is as it was. */
    public void tell(String name, Samples samples) {
        int arm = position(name);
        if (!arms.metrics().further().isEmpty()) {
            throw new InputException("Arm '" + name + "' was told numbers alone, but this run also needs the metric '"
                    + arms.metrics().further().get(0) + "'. Tell a sample with metrics.");
        }
        take(arm, samples, Collections.nCopies(arms.metrics().columns(), samples));
    }

    private int position(String arm) {
        Integer position = positions.get(arm);
        if (position == null) {
            throw InputException.unknown("arm", arm, positions.keySet());
        }
        return position;
    }

    private void take(int arm, Samples samples, List<Samples> columns) {
        check(arm, samples);
        long room = arms.trials().mostPullsEach().orElse(Long.MAX_VALUE) - engine.samples(arm);
        if (samples.size() > room) {
            throw new InputException(
                    "Arm '" + engine.estimators().name(arm)
                            + "' has more samples than there are instances for it to meet. List them all, or raise setting `repeats`.");
        }
        if (arms.trials().instances() == 0) {
            engine.tell(arm, samples, false, columns);
            return;
        }
        for (int row = 0; row < samples.size(); row++) {
            int from = row;
            engine.tell(
                    arm,
                    samples.slice(row, row + 1),
                    false,
                    columns.stream().map(column -> column.slice(from, from + 1)).toList());
            instances.release(arm, engine.samples(arm));
        }
    }

    private void take(int arm, String instance, Samples sample, List<Samples> columns) {
        check(arm, sample);
        instances.hold(
                arm,
                engine.estimators().name(arm),
                instance,
                engine.samples(arm),
                () -> engine.tell(arm, sample, false, columns));
        instances.release(arm, engine.samples(arm));
    }

    private void check(int arm, Samples samples) {
        SampleType type = arms.candidates().get(arm).type();
        if (samples.type() != type && samples.size() > 0) {
            throw new InputException("Arm '" + engine.estimators().name(arm) + "' was told "
                    + ResolvedFunctional.words(samples.type()) + ", but this run takes "
                    + ResolvedFunctional.words(type) + ". Name the estimator for the kind that you have.");
        }
        engine.estimators().check(arm, samples);
    }

    /** Returns the result so far. */
    public Result result() {
        return run.result(ending());
    }
}
