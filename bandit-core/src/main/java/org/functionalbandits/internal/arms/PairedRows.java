package org.functionalbandits.internal.arms;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.statistics.IdRenumbering;

/** Lines up the rows of the arms that are data for a paired run: pass after pass over the instances that all of them have. */
final class PairedRows {
    private final Experiment experiment;
    private final List<ArmDefinition.Data> arms;
    private final int repeats;

    /** The position of each instance among those that every arm has often enough, or −1. */
    private final int[] places;

    private final int shared;

    PairedRows(Experiment experiment, List<ArmDefinition.Data> arms) {
        this.experiment = experiment;
        this.arms = arms;
        this.repeats = experiment.sampling().repeats();
        int[] armsWith = new int
                [arms.stream()
                        .mapToInt(arm -> IdRenumbering.size(instancesOf(arm)))
                        .max()
                        .orElse(0)];
        for (ArmDefinition.Data arm : arms) {
            int[] rows = new int[armsWith.length];
            for (int instance : instancesOf(arm)) {
                armsWith[instance] += ++rows[instance] == repeats ? 1 : 0;
            }
        }
        int next = 0;
        this.places = new int[armsWith.length];
        for (int instance = 0; instance < places.length; instance++) {
            places[instance] = armsWith[instance] == arms.size() ? next++ : -1;
        }
        this.shared = next;
        if (shared == 0) {
            throw new InputException(
                    repeats > 1
                            ? "A row gives the same value each time, so setting `repeats` " + repeats
                                    + " needs that many rows of an instance for every arm. Leave it out."
                            : "No row has a value for every arm, so they cannot be paired. Leave out setting `paired`, or the arms that share nothing.");
        }
    }

    private int[] instancesOf(ArmDefinition.Data arm) {
        if (arm.counts() != null) {
            throw new InputException(
                    "Arm '" + arm.name() + "' is counts, which have no rows to pair. Leave out setting `paired`.");
        }
        return arm.data().instances().orElseGet(() -> {
            if (arm.samples().size() != arms.get(0).samples().size()) {
                throw new InputException(
                        "Arms '" + arms.get(0).name() + "' and '" + arm.name()
                                + "' have different numbers of rows, so nothing says which belong together. Name the column that does with setting `instanceColumn`.");
            }
            return IntStream.range(0, arm.samples().size()).toArray();
        });
    }

    /** Returns the number of instances that the run has. */
    int instances() {
        return shared;
    }

    /** Returns a warning, if any rows are left out. */
    List<String> warnings() {
        long left = arms.stream()
                .mapToLong(arm -> arm.samples().size() - (long) shared * repeats)
                .sum();
        return left == 0
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "Pairing uses the %,d instances that every arm has, %s each, and leaves out %,d other samples.",
                        shared,
                        repeats == 1 ? "once" : repeats + " times",
                        left));
    }

    /** Returns the experiment with those rows alone. */
    Experiment experiment() {
        return experiment.withArms(experiment.arms().stream()
                .map(arm -> arm instanceof ArmDefinition.Data data ? linedUp(data) : arm)
                .toList());
    }

    private ArmDefinition linedUp(ArmDefinition.Data arm) {
        int[] instances = instancesOf(arm);
        int[] passes = new int[places.length];
        int[] rows = new int[shared * repeats];
        for (int row = 0; row < instances.length; row++) {
            int pass = passes[instances[row]]++;
            if (places[instances[row]] >= 0 && pass < repeats) {
                rows[pass * shared + places[instances[row]]] = row;
            }
        }
        boolean unchanged = rows.length == instances.length
                && IntStream.range(0, rows.length).allMatch(row -> rows[row] == row);
        return new ArmDefinition.Data(arm.name(), unchanged ? arm.data() : select(arm.data(), rows), shared);
    }

    private ArmData select(ArmData data, int[] rows) {
        ArmData selected = ArmData.of(data.samples().select(rows)).withUnit(data.unit());
        for (String name : experiment.metrics().further(experiment.limits().spend())) {
            selected = data.metrics().containsKey(name)
                    ? selected.withMetric(name, select(data.metrics().get(name), rows))
                    : selected;
        }
        return data.isCosts() ? selected.asCosts() : selected;
    }
}
