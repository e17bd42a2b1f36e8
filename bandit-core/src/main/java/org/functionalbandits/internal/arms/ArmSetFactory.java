package org.functionalbandits.internal.arms;

import com.google.inject.Inject;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.statistics.ResolvedFunctional;

/** Opens an experiment's arms, each with a type of sample that the functional takes. */
public final class ArmSetFactory {
    private final FunctionalRegistry functionals;
    private final ArmResolver resolver;

    @Inject
    ArmSetFactory(FunctionalRegistry functionals, ArmResolver resolver) {
        this.functionals = functionals;
        this.resolver = resolver;
    }

    /** Opens the arms to pull them. Those that are data are lined up first, if the run is paired. */
    public ArmSet open(Experiment given) {
        Experiment experiment = DataArmPreparer.byRankedMetric(given);
        Trials trials = Trials.of(experiment.sampling());
        List<ArmDefinition.Data> data = experiment.arms().stream()
                .flatMap(arm -> arm instanceof ArmDefinition.Data rows ? Stream.of(rows) : Stream.empty())
                .toList();
        data.forEach(arm -> DataArmPreparer.checkRows(
                arm, given.metrics().further(given.limits().spend())));
        if (experiment.sampling().paired() && !data.isEmpty()) {
            if (trials.instances() > 0) {
                throw new InputException(
                        "The rows of a data file are its instances. Use setting `paired` in place of setting `instances`.");
            }
            PairedRows rows = new PairedRows(experiment, data);
            trials = new Trials(experiment.sampling(), rows.instances(), List.of(), rows.warnings());
            experiment = rows.experiment();
        }
        trials.checkRepeats();
        return open(experiment, trials, true);
    }

    /** Opens the arms for a use that pulls none of them. */
    public ArmSet openAsGiven(Experiment given) {
        return open(DataArmPreparer.byRankedMetric(given), Trials.of(given.sampling()), false);
    }

    private ArmSet open(Experiment experiment, Trials trials, boolean pulled) {
        List<ResolvedArm> arms = experiment.armsAndReference().stream()
                .map(definition -> resolver.resolve(
                        definition, experiment.pulling(), !trials.names().isEmpty()))
                .toList();
        long timed = arms.stream().filter(ResolvedArm::timed).count();
        MetricFunctionals measured = new MetricFunctionals(functionals, experiment, timed > 0);
        ResolvedFunctional functional = measured.ranked();
        List<MetricFunctionals.Limited> limited = measured.limited();
        checkReference(functional, experiment.reference() != null);
        if (pulled) {
            experiment.decision().checkArms(experiment.arms().size());
        }
        List<SampleType> types = chooseTypes(functional, arms);
        return new ArmSet(
                experiment,
                functional,
                limited,
                trials,
                IntStream.range(0, arms.size())
                        .mapToObj(i -> arms.get(i).open(types.get(i)))
                        .toList(),
                timed,
                pulled);
    }

    private static void checkReference(ResolvedFunctional functional, boolean hasReference) {
        String id = functional.spec().installed().id();
        if (functional.needsReference() && !hasReference) {
            throw new InputException(
                    id + " is measured from a reference. Name one of the arms with setting `reference`.");
        }
        if (!functional.needsReference() && hasReference) {
            throw new InputException(id
                    + " needs no reference. Leave out setting `reference`, or choose a divergence with setting `by`.");
        }
    }

    /** All arms get one type. Only pairs may differ, as when features of several kinds meet one target. */
    private static List<SampleType> chooseTypes(ResolvedFunctional functional, List<ResolvedArm> arms) {
        Set<SampleType> taken = functional.sampleTypes();
        List<SampleType> own = arms.stream()
                .map(arm -> arm.types().stream()
                        .filter(taken::contains)
                        .findFirst()
                        .orElseThrow(() -> functional.mismatch(
                                "Arm '" + arm.definition().name() + "'",
                                arm.types().get(0))))
                .toList();
        for (SampleType type : arms.get(0).types()) {
            if (taken.contains(type)
                    && arms.stream().allMatch(arm -> arm.types().contains(type))) {
                return Collections.nCopies(arms.size(), type);
            }
        }
        for (int i = 0; i < own.size(); i++) {
            if (own.get(i) != own.get(0) && !(own.get(i).isPair() && own.get(0).isPair())) {
                throw new InputException(
                        "Arm '" + arms.get(0).definition().name() + "' gives " + ResolvedFunctional.words(own.get(0))
                                + ", but arm '" + arms.get(i).definition().name() + "' gives "
                                + ResolvedFunctional.words(own.get(i)) + ". Compare arms of one kind.");
            }
        }
        return own;
    }
}
