package org.functionalbandits.internal.arms;

import java.util.List;
import java.util.Optional;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.internal.sampling.DataRowsArm;
import org.functionalbandits.internal.sampling.DrawBuffer;
import org.functionalbandits.internal.sampling.DrawnArm;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.sampling.Sampler;
import org.functionalbandits.internal.sampling.SymbolTable;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ReferenceSample;
import org.functionalbandits.internal.statistics.ResolvedFunctional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An experiment's open arms, and the functional that they are compared by. */
public final class ArmSet implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ArmSet.class);

    private final Experiment experiment;
    private final ResolvedFunctional functional;
    private final List<OpenArm> all;
    private final long timed;
    private final SymbolTable symbols;

    ArmSet(Experiment experiment, ResolvedFunctional functional, List<OpenArm> all, long timed) {
        this.experiment = experiment;
        this.functional = functional;
        this.all = all;
        this.timed = timed;
        int reserved = 0;
        for (OpenArm arm : all) {
            reserved = Math.max(reserved, arm.arm() instanceof DrawnArm drawn ? drawn.symbols() : 0);
        }
        this.symbols = new SymbolTable(reserved);
    }

    /** Returns the experiment. */
    public Experiment experiment() {
        return experiment;
    }

    /** Returns what the arms are compared by. */
    public ResolvedFunctional functional() {
        return functional;
    }

    /** Returns the arms to choose from. */
    public List<OpenArm> candidates() {
        return all.subList(0, experiment.arms().size());
    }

    /** Returns the candidates, and then the reference if there is one. */
    public List<OpenArm> all() {
        return all;
    }

    /** Returns the reference. */
    public Optional<OpenArm> reference() {
        return experiment.reference() == null ? Optional.empty() : Optional.of(all.get(all.size() - 1));
    }

    /** Returns whether there is a reference that is not data. */
    public boolean needsPullsOfReference() {
        return reference().filter(arm -> !arm.isData()).isPresent();
    }

    /** Returns a way to draw from each candidate in bulk. */
    public Sampler[] samplers() {
        return candidates().stream().map(arm -> arm.sampler(symbols)).toArray(Sampler[]::new);
    }

    /** Returns whether any arm measures time. */
    public boolean isTimed() {
        return timed > 0;
    }

    /** Returns whether some arms measure time and others do not. */
    public boolean isPartlyTimed() {
        return timed > 0 && timed < all.size();
    }

    /** Returns the table that names this run's symbols. */
    public SymbolTable symbols() {
        return symbols;
    }

    /** Sets up the estimators. A reference is all of its data, or else is drawn here. */
    public ArmEstimators estimators(long seed) {
        return estimators(seed, reference().map(arm -> drawReference(arm, seed)));
    }

    /** Sets up the estimators with a reference sample that the caller has pulled. */
    public ArmEstimators estimators(long seed, Optional<Samples> referenceSample) {
        return new ArmEstimators(
                functional,
                experiment.names(),
                candidates().stream().map(OpenArm::type).toList(),
                referenceOf(referenceSample),
                seed);
    }

    /** Returns the reference as estimators see it. */
    public ReferenceSample referenceOf(Optional<Samples> referenceSample) {
        return new ReferenceSample(
                referenceSample, () -> reference().flatMap(arm -> arm.arm().distribution()));
    }

    private Samples drawReference(OpenArm arm, long seed) {
        if (arm.arm() instanceof DataRowsArm rows) {
            return rows.expanded("The reference");
        }
        return draw(arm, RandomStreams.ofArm(seed, arm.name()), experiment.referencePulls());
    }

    /** Returns an arm's first pulls. */
    public Samples draw(OpenArm arm, long key, int pulls) {
        Sampler sampler = arm.sampler(symbols);
        SampleBuffer drawn = new SampleBuffer(arm.type());
        DrawBuffer buffer = new DrawBuffer();
        while (drawn.size() < pulls) {
            drawn.add(sampler.draw(key, drawn.size(), Math.min(Sampler.CHUNK, pulls - drawn.size()), buffer));
        }
        return drawn.samples();
    }

    /** Refuses to count a failed pull as the worst value where samples have no order. */
    public void checkFailurePolicy() {
        if (experiment.pulling().onFailure() == OnFailure.WORST && all.get(0).type() != SampleType.NUMBER) {
            throw new InputException(
                    "Setting `onFailure` worst needs a functional under which a sample can be worst, such as mean or p99."
                            + " Use setting `onFailure` drop.");
        }
    }

    /** Refuses arms that cannot be pulled, or not for this estimator. */
    public void checkPullable(ArmEstimators estimators) {
        for (OpenArm arm : candidates()) {
            if (arm.definition() instanceof ArmDefinition.Named) {
                throw new InputException(
                        "Arm '" + arm.name() + "' is only a name. Say how to pull it, or start a session.");
            }
            if (arm.arm() instanceof DataRowsArm rows && rows.total() == 0) {
                throw new InputException("Arm '" + arm.name() + "' has no samples to draw from. Leave it out.");
            }
        }
        if (candidates().stream().anyMatch(OpenArm::isData)
                && estimators.anyEstimator(Estimator::needsDistinctSamples)) {
            throw new InputException(
                    "Rows drawn from a file repeat, which misleads an estimator that needs distinct samples, as nearest neighbours do."
                            + " Use 'bandit rank', which takes each row once.");
        }
    }

    @Override
    public void close() {
        for (OpenArm arm : all) {
            try {
                arm.arm().close();
            } catch (RuntimeException thrown) {
                LOG.warn("Could not close arm '{}': {}", arm.name(), thrown.toString());
            }
        }
    }
}
