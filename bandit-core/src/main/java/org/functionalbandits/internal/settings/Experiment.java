package org.functionalbandits.internal.settings;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the user asked for.
 *
 * @param arms the candidates
 * @param reference what a divergence is measured from
 * @param schedule the schedule's spec; if null, each command has its default
 * @param seed if null, one is drawn or taken from a journal
 */
public record Experiment(
        FunctionalSettings functional,
        MetricSettings metrics,
        DecisionSettings decision,
        RunLimits limits,
        SamplingSettings sampling,
        PullSettings pulling,
        List<ArmDefinition> arms,
        @Nullable ArmDefinition reference,
        int referencePulls,
        @Nullable String schedule,
        @Nullable Long seed)
        implements Serializable {

    /** Checks the values. */
    public Experiment {
        SettingValidator.atLeast("referencePulls", referencePulls, 1);
        Set<String> names = new HashSet<>();
        for (ArmDefinition arm : arms) {
            if (!names.add(arm.name())) {
                throw new InputException("Two arms are named '" + arm.name() + "'. Give each its own name.");
            }
        }
        arms = List.copyOf(arms);
    }

    /** Removes the reference from a list of arms, and returns it. */
    public static ArmDefinition takeOut(List<ArmDefinition> arms, String reference) {
        List<String> names = arms.stream().map(ArmDefinition::name).toList();
        if (!names.contains(reference)) {
            throw InputException.unknown("setting `reference` arm", reference, names);
        }
        return arms.remove(names.indexOf(reference));
    }

    /** Returns the candidates, and then the reference if there is one. */
    public List<ArmDefinition> armsAndReference() {
        return Stream.concat(arms.stream(), Stream.ofNullable(reference)).toList();
    }

    /** Returns the candidates' names. */
    public List<String> names() {
        return arms.stream().map(ArmDefinition::name).toList();
    }

    /** Returns the schedule's spec, or a command's default. */
    public String scheduleOr(String fallback) {
        return schedule == null ? fallback : schedule;
    }

    /** Returns the seed that was given, or else a new one that is short enough to type. */
    public long seedOrNew() {
        return seed != null ? seed : ThreadLocalRandom.current().nextInt(1_000_000_000);
    }

    /** Returns it with other candidates. */
    public Experiment withArms(List<ArmDefinition> others) {
        return new Experiment(
                functional,
                metrics,
                decision,
                limits,
                sampling,
                pulling,
                others,
                reference,
                referencePulls,
                schedule,
                seed);
    }

    /** Returns it with another question. */
    public Experiment withDecision(DecisionSettings other) {
        return new Experiment(
                functional, metrics, other, limits, sampling, pulling, arms, reference, referencePulls, schedule, seed);
    }
}
