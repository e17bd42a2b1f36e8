package org.functionalbandits.internal.arms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.statistics.ResolvedFunctional;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ReferenceSample;
import org.functionalbandits.internal.sampling.DrawnArm;
import org.functionalbandits.internal.sampling.DataRowsArm;
import org.functionalbandits.internal.sampling.Sampler;
import org.functionalbandits.internal.sampling.DrawBuffer;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.sampling.SymbolTable;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.Experiment;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An experiment's arms, opened, each with a type of sample that the functional takes. */
public final class ArmSet implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ArmSet.class);

    private final Experiment experiment;
    private final ResolvedFunctional criterion;
    private final List<OpenArm> all = new ArrayList<>();
    private final long timed;
    private final SymbolTable symbols;

    /** Looks up, checks and opens the arms. */
    public ArmSet(FunctionalRegistry catalog, Experiment experiment) {
        this.experiment = experiment;
        List<ResolvedArm> blueprints = Stream.concat(
                        experiment.arms().stream(), Stream.ofNullable(experiment.reference()))
                .map(definition -> ResolvedArm.of(catalog, definition, experiment.pulling()))
                .toList();
        timed = blueprints.stream().filter(ResolvedArm::timed).count();
        criterion = new ResolvedFunctional(catalog, timed > 0 ? experiment.goal().timed() : experiment.goal());
        checkReference();
        experiment.goal().checkArms(experiment.arms().size());
        List<SampleType> types = chooseTypes(blueprints);
        int reserved = 0;
        for (int i = 0; i < blueprints.size(); i++) {
            all.add(blueprints.get(i).open(types.get(i)));
            reserved = Math.max(reserved, all.get(i).arm() instanceof DrawnArm model ? model.symbols() : 0);
        }
        symbols = new SymbolTable(reserved);
    }

    private void checkReference() {
        String functional = criterion.functional().provided().id();
        if (criterion.needsReference() && experiment.reference() == null) {
            throw new InputException(
                    functional + " is measured from a reference. Name one of the arms with --reference.");
        }
        if (!criterion.needsReference() && experiment.reference() != null) {
            throw new InputException(
                    functional + " needs no reference. Leave out --reference, or choose a divergence with --by.");
        }
    }

    /** All arms get one type. Only pairs may differ, as when features of several kinds meet one target. */
    private List<SampleType> chooseTypes(List<ResolvedArm> blueprints) {
        Set<SampleType> taken = criterion.sampleTypes();
        List<SampleType> own = blueprints.stream()
                .map(arm -> arm.types().stream()
                        .filter(taken::contains)
                        .findFirst()
                        .orElseThrow(() -> criterion.mismatch(
                                "Arm '" + arm.definition().name() + "'",
                                arm.types().get(0))))
                .toList();
        for (SampleType type : blueprints.get(0).types()) {
            if (taken.contains(type)
                    && blueprints.stream().allMatch(arm -> arm.types().contains(type))) {
                return Collections.nCopies(blueprints.size(), type);
            }
        }
        for (int i = 0; i < own.size(); i++) {
            if (own.get(i) != own.get(0) && !(own.get(i).isPair() && own.get(0).isPair())) {
                throw new InputException(
                        "Arm '" + blueprints.get(0).definition().name() + "' gives "
                                + ResolvedFunctional.words(own.get(0)) + ", but arm '"
                                + blueprints.get(i).definition().name() + "' gives "
                                + ResolvedFunctional.words(own.get(i)) + ". Compare arms of one kind.");
            }
        }
        return own;
    }

    /** Returns the experiment. */
    public Experiment experiment() {
        return experiment;
    }

    /** Returns what the arms are compared by. */
    public ResolvedFunctional criterion() {
        return criterion;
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
    public ArmEstimators measure(long seed) {
        return measure(seed, reference().map(arm -> drawReference(arm, seed)));
    }

    /** Sets up the estimators with a reference sample that the caller has pulled. */
    public ArmEstimators measure(long seed, Optional<Samples> referenceSample) {
        return new ArmEstimators(
                criterion,
                experiment.names(),
                candidates().stream().map(OpenArm::type).toList(),
                against(referenceSample),
                seed);
    }

    /** Returns the reference as estimators see it. */
    public ReferenceSample against(Optional<Samples> referenceSample) {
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
        DrawBuffer scratch = new DrawBuffer();
        while (drawn.size() < pulls) {
            drawn.add(sampler.draw(key, drawn.size(), Math.min(Sampler.CHUNK, pulls - drawn.size()), scratch));
        }
        return drawn.samples();
    }

    /** Refuses to count a failed pull as the worst value where samples have no order. */
    public void checkFailurePolicy() {
        if (experiment.pulling().onFailure() == OnFailure.WORST && all.get(0).type() != SampleType.NUMBER) {
            throw new InputException(
                    "--on-failure worst needs a functional under which a sample can be worst, such as mean or p99."
                            + " Use --on-failure drop.");
        }
    }

    /** Refuses arms that cannot be pulled, or not for this estimator. */
    public void checkPullable(ArmEstimators measure) {
        for (OpenArm arm : candidates()) {
            if (arm.definition() instanceof ArmDefinition.Named) {
                throw new InputException(
                        "Arm '" + arm.name() + "' is only a name. Say how to pull it, or start a session.");
            }
            if (arm.arm() instanceof DataRowsArm rows && rows.total() == 0) {
                throw new InputException("Arm '" + arm.name() + "' has no samples to draw from. Leave it out.");
            }
        }
        if (candidates().stream().anyMatch(OpenArm::isData) && measure.anyEstimator(Estimator::needsDistinctSamples)) {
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
