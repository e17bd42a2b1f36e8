package org.functionalbandits.internal.arms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.functionalbandits.api.Direction;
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
import org.functionalbandits.internal.settings.MetricSettings;
import org.functionalbandits.internal.settings.PullSettings;
import org.functionalbandits.internal.settings.RequirementRule;
import org.functionalbandits.internal.settings.RunLimits;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ReferenceSample;
import org.functionalbandits.internal.statistics.ResolvedFunctional;
import org.functionalbandits.internal.statistics.ResolvedRequirement;
import org.functionalbandits.internal.statistics.SampleLayout;
import org.functionalbandits.result.Requirement;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An experiment's open arms, and the functional that they are compared by. */
public final class ArmSet implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ArmSet.class);

    /** Says how the samples of each arm's metrics belong together. */
    @FunctionalInterface
    public interface Layouts {
        /** Returns the layout of a further metric, or else of the ranked one. */
        SampleLayout of(int arm, @Nullable String metric);
    }

    private final Experiment experiment;
    private final List<MetricFunctionals.Limited> limited;
    private final Trials trials;
    private final PullMetrics metrics;
    private final ResolvedFunctional functional;
    private final List<OpenArm> all;
    private final long timed;
    private final SymbolTable symbols;

    ArmSet(
            Experiment experiment,
            ResolvedFunctional functional,
            List<MetricFunctionals.Limited> limited,
            Trials trials,
            List<OpenArm> all,
            long timed,
            boolean pulled) {
        this.limited = limited;
        this.trials = trials;
        RunLimits.Spend spend = experiment.limits().spend();
        this.metrics = new PullMetrics(
                experiment.metrics().ranked(),
                experiment.metrics().further(spend),
                spend == null ? null : spend.metric(),
                pulled
                        && spend == null
                        && experiment.limits().time() != null
                        && !all.stream().allMatch(OpenArm::isDrawn));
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

    /** Returns what the pulls share between the arms. */
    public Trials trials() {
        return trials;
    }

    /** Returns what is taken from each pull. */
    public PullMetrics metrics() {
        return metrics;
    }

    /** Returns the layouts of pulls that are really made, whose order may matter unless they are only drawn. */
    public Layouts measuredLayouts() {
        return (arm, metric) -> trials.layout(all.get(arm).isDrawn() ? SampleLayout.INDEPENDENT : SampleLayout.ORDERED);
    }

    /** Returns the layouts of pulls that are only simulated. */
    public Layouts simulatedLayouts() {
        return (arm, metric) -> trials.layout(SampleLayout.INDEPENDENT);
    }

    /** Returns the worst number that a pull could give for each further metric, by the first requirement on it. */
    public double[] worstColumns() {
        double[] worst = new double[metrics.columns()];
        for (int i = limited.size() - 1; i >= 0; i--) {
            int column = metrics.column(limited.get(i).rule().metric());
            if (column != ResolvedRequirement.RANKED) {
                worst[column] = limited.get(i)
                        .functional()
                        .worstSampleUnder(limited.get(i).rule().atMost() ? Direction.LOWEST : Direction.HIGHEST);
            }
        }
        return worst;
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
        return candidates().stream()
                .map(arm -> arm.sampler(symbols, metrics, trials.names()))
                .toArray(Sampler[]::new);
    }

    /** Returns how many pulls are made at once on this machine. Timed ones would slow each other down, so they take turns unless told. */
    public int jobs() {
        return pulling().threads(all.stream().anyMatch(OpenArm::expensive));
    }

    /** Returns how the pulls are carried out. */
    public PullSettings pulling() {
        return isTimed() ? experiment.pulling().oneAtATimeUnlessSet() : experiment.pulling();
    }

    /** Returns whether any arm measures time. */
    private boolean isTimed() {
        return timed > 0
                || MetricSettings.TIME.equals(metrics.ranked())
                || metrics.further().contains(MetricSettings.TIME);
    }

    /** Returns whether some arms measure time and others do not. */
    public boolean isPartlyTimed() {
        return timed > 0 && timed < all.size() && metrics.ranked() == null;
    }

    /** Returns the table that names this run's symbols. */
    public SymbolTable symbols() {
        return symbols;
    }

    /** Sets up the estimators. A reference is all of its data, or else is drawn here. */
    public ArmEstimators estimators(long seed, Layouts layouts) {
        return estimators(seed, layouts, reference().map(arm -> drawReference(arm, seed)));
    }

    /** Sets up the estimators with a reference sample that the caller has pulled. */
    public ArmEstimators estimators(long seed, Layouts layouts, Optional<Samples> referenceSample) {
        ReferenceSample reference = referenceOf(referenceSample);
        return new ArmEstimators(
                functional,
                experiment.names(),
                candidates().stream().map(OpenArm::type).toList(),
                reference,
                seed,
                arm -> layouts.of(arm, null),
                limited.stream()
                        .map(each -> resolve(
                                each,
                                each.functional().needsReference() ? reference : ReferenceSample.NONE,
                                seed,
                                layouts))
                        .toList());
    }

    private ResolvedRequirement resolve(
            MetricFunctionals.Limited each, ReferenceSample reference, long seed, Layouts layouts) {
        RequirementRule rule = each.rule();
        int column = metrics.column(rule.metric());
        Set<SampleType> taken = each.functional().sampleTypes();
        List<SampleType> types = new ArrayList<>();
        for (OpenArm arm : candidates()) {
            SampleType type = column == ResolvedRequirement.RANKED ? arm.type() : SampleType.NUMBER;
            if (!taken.contains(type) && !(type == SampleType.NUMBER && taken.contains(SampleType.SYMBOL))) {
                throw new InputException("Setting `require` '" + rule.text() + "' cannot be worked out from "
                        + ResolvedFunctional.words(type) + ". Limit another metric, or by another functional.");
            }
            types.add(taken.contains(type) ? type : SampleType.SYMBOL);
        }
        ArmEstimators estimators = new ArmEstimators(
                each.functional(),
                experiment.names(),
                types,
                reference,
                seed,
                arm -> layouts.of(arm, column == ResolvedRequirement.RANKED ? null : rule.metric())
                        .withoutInstances(),
                List.of());
        String unit = estimators.objective(experiment.decision()).unit();
        return new ResolvedRequirement(
                new Requirement(
                        rule.text(),
                        rule.functional(),
                        Optional.ofNullable(rule.metric()),
                        rule.atMost(),
                        rule.limitIn(unit),
                        unit),
                estimators,
                column);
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
        return draw(
                arm, RandomStreams.ofArm(seed, arm.name()), experiment.referencePulls(), ResolvedRequirement.RANKED);
    }

    /** Returns one column of an arm's first pulls. */
    public Samples draw(OpenArm arm, long key, int pulls, int column) {
        Sampler sampler = arm.sampler(symbols, metrics, trials.names());
        SampleBuffer drawn = new SampleBuffer(column == ResolvedRequirement.RANKED ? arm.type() : SampleType.NUMBER);
        DrawBuffer buffer = new DrawBuffer();
        while (drawn.size() < pulls) {
            Samples samples = sampler.draw(key, drawn.size(), Math.min(Sampler.CHUNK, pulls - drawn.size()), buffer);
            drawn.add(
                    column == ResolvedRequirement.RANKED
                            ? samples
                            : buffer.columns().get(column));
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
        if (!trials.settings().paired()
                && candidates().stream().anyMatch(OpenArm::isData)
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
