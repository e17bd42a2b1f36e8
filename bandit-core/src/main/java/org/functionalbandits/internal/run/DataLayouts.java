package org.functionalbandits.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.settings.SamplingSettings;
import org.functionalbandits.internal.statistics.IdRenumbering;
import org.functionalbandits.internal.statistics.SampleLayout;
import org.functionalbandits.internal.verdict.Pairing;
import org.jspecify.annotations.Nullable;

/** How the samples of data that are ranked belong together, within each arm and between the arms. */
final class DataLayouts implements ArmSet.Layouts {
    private final List<ArmData> data;
    private final boolean independent;
    private final Pairing pairing;

    /** Each arm's instances, numbered together. Arms whose instances come in one order share an array. */
    private final List<int[]> instances = new ArrayList<>();

    private boolean aligned = true;

    DataLayouts(List<String> names, List<ArmData> data, Sampling sampling, SamplingSettings settings) {
        this.data = data;
        this.independent = settings.independent();
        if (data.stream()
                .allMatch(arm -> arm.samples().size() == 0
                        || (arm.counts().isEmpty() && arm.instances().isPresent()))) {
            numberInstances();
            pairing = sampling == Sampling.ADAPTIVE ? Pairing.TRIALS : Pairing.ROWS;
        } else if (sampling == Sampling.PAIRED || settings.paired()) {
            for (int arm = 0; arm < data.size(); arm++) {
                if (data.get(arm).counts().isPresent()
                        || data.get(arm).samples().size()
                                != data.get(0).samples().size()) {
                    throw new InputException("Paired arms need one sample in every row, and arm '" + names.get(arm)
                            + "' differs from '" + names.get(0)
                            + "'. Say which instance each sample is of, or rank them as dependent.");
                }
            }
            instances.addAll(Collections.nCopies(
                    data.size(),
                    IntStream.range(0, data.get(0).samples().size()).toArray()));
            pairing = Pairing.ROWS;
        } else {
            pairing = sampling == Sampling.DEPENDENT
                            || data.stream().anyMatch(arm -> arm.instances().isPresent())
                    ? Pairing.UNKNOWN
                    : Pairing.NONE;
        }
    }

    private void numberInstances() {
        int[] longest = instancesOf(Collections.max(
                data, Comparator.comparingInt(arm -> arm.samples().size())));
        aligned = data.stream()
                .map(DataLayouts::instancesOf)
                .allMatch(own -> Arrays.equals(own, 0, own.length, longest, 0, own.length));
        if (aligned) {
            instances.addAll(Collections.nCopies(data.size(), IdRenumbering.closely(longest)));
            return;
        }
        data.forEach(arm -> instances.add(instancesOf(arm)));
        long samples = instances.stream().mapToLong(own -> own.length).sum();
        if (instances.stream().flatMapToInt(IntStream::of).anyMatch(id -> id > samples)) {
            Map<Integer, Integer> numbers = new HashMap<>();
            instances.forEach(own ->
                    Arrays.setAll(own, row -> numbers.computeIfAbsent(own[row], id -> numbers.size())));
        }
    }

    private static int[] instancesOf(ArmData arm) {
        return arm.instances().orElse(new int[0]);
    }

    Pairing pairing() {
        return pairing;
    }

    @Override
    public SampleLayout of(int arm, @Nullable String metric) {
        ArmData own = metric == null
                ? data.get(arm)
                : Objects.requireNonNull(data.get(arm).metrics().get(metric));
        SampleLayout layout = independent ? SampleLayout.INDEPENDENT : SampleLayout.of(own);
        if (!pairing.hasInstances()
                || own.samples().size() != data.get(arm).samples().size()) {
            return layout;
        }
        int[] each = instances.get(arm);
        BitSet met = new BitSet();
        IntStream.of(each).limit(own.samples().size()).forEach(met::set);
        return layout.on(
                row -> each[row],
                aligned,
                !independent && met.cardinality() < own.samples().size());
    }
}
