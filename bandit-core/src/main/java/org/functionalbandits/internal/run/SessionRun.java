package org.functionalbandits.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.internal.sampling.DataRowsArm;
import org.functionalbandits.internal.statistics.ResolvedFunctional;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Request;
import org.functionalbandits.result.Result;

/** A run whose caller makes the measurements: it asks what to pull, and tells the samples. */
public final class SessionRun {
    private final ArmSet arms;
    private final Run run;
    private final Engine engine;
    private final Map<String, Integer> positions = new LinkedHashMap<>();

    SessionRun(ArmSet arms, Run run) {
        this.arms = arms;
        this.run = run;
        this.engine = run.engine();
        for (OpenArm arm : arms.candidates()) {
            positions.put(arm.name(), positions.size());
            if (arm.arm() instanceof DataRowsArm rows) {
                tell(arm.name(), rows.expanded("Arm '" + arm.name() + "'"));
            }
        }
    }

    /** Returns what to measure now; nothing once the run is over. */
    public List<Request> ask() {
        if (ending() != Ending.NOT_YET) {
            return List.of();
        }
        long[] wanted = engine.ask();
        return IntStream.range(0, wanted.length)
                .filter(arm -> wanted[arm] > 0)
                .mapToObj(arm -> new Request(engine.estimators().name(arm), wanted[arm]))
                .toList();
    }

    /** The verdict holds however often it is looked at, so samples that decide it need not wait for their batch. */
    private Ending ending() {
        Ending ending = run.advance();
        return engine.problem().untilDecided() && engine.decision().isDecided() ? Ending.DECIDED : ending;
    }

    /** Takes one sample of an arm. */
    public void tell(String arm, Sample sample) {
        if (OpenArm.hasNaN(sample)) {
            throw new InputException(
                    "Arm '" + arm + "' was told NaN, which is no sample. Leave it out, and measure again.");
        }
        tell(arm, arms.symbols().encode(sample));
    }

    /** Takes the next samples of an arm. If they are refused, the run is as it was. */
    public void tell(String arm, Samples samples) {
        Integer position = positions.get(arm);
        if (position == null) {
            throw InputException.unknown("arm", arm, positions.keySet());
        }
        SampleType type = arms.candidates().get(position).type();
        if (samples.type() != type && samples.size() > 0) {
            throw new InputException(
                    "Arm '" + arm + "' was told " + ResolvedFunctional.words(samples.type()) + ", but this run takes "
                            + ResolvedFunctional.words(type) + ". Name the estimator for the kind that you have.");
        }
        engine.tell(position, samples, false);
    }

    /** Returns the result so far. */
    public Result result() {
        return run.result(ending());
    }
}
