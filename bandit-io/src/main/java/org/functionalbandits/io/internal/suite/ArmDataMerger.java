package org.functionalbandits.io.internal.suite;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.io.internal.read.format.UnitConversion;

/** Brings the data that several files hold of one benchmark into a form in which they can be compared. */
final class ArmDataMerger {
    private final String unit;
    private final boolean costs;

    private final boolean paired;

    /**
     * Prepares for the sides of one benchmark.
     *
     * @param paired whether an instance's number means the same in every file
     */
    ArmDataMerger(String unit, boolean costs, boolean paired) {
        this.costs = costs;
        this.unit = unit;
        this.paired = paired;
    }

    /** Returns one side's data. If several files have the benchmark, each is a cluster. */
    ArmData merge(List<ArmData> files) {
        ArmData first = files.get(0);
        ArmData data = ArmData.of(samples(files))
                .withUnit(unit)
                .withFailed(files.stream().mapToLong(ArmData::failed).sum());
        if (files.stream().anyMatch(file -> file.counts().isPresent())) {
            data = data.withCounts(files.stream()
                    .flatMapToLong(file -> file.counts()
                            .map(LongStream::of)
                            .orElseGet(() -> IntStream.range(0, size(file)).mapToLong(i -> 1)))
                    .toArray());
        }
        if (files.size() > 1) {
            data = data.withClusters(
                    IntStream.range(0, files.size())
                            .flatMap(file ->
                                    IntStream.range(0, size(files.get(file))).map(i -> file))
                            .toArray(),
                    "file");
        } else if (first.clusters().isPresent()) {
            data = data.withClusters(first.clusters().get(), first.clusterWord());
        }
        if (paired && files.stream().allMatch(file -> file.instances().isPresent())) {
            data = data.withInstances(files.stream()
                    .flatMapToInt(file -> IntStream.of(file.instances().orElseThrow()))
                    .toArray());
        }
        data = files.stream().allMatch(ArmData::isOrdered) ? data : data.unordered();
        return costs ? data.asCosts() : data;
    }

    private static int size(ArmData file) {
        return file.samples().size();
    }

    private Samples samples(List<ArmData> files) {
        if (files.size() == 1 && !needsConversion(files.get(0))) {
            return files.get(0).samples();
        }
        if (files.stream().anyMatch(file -> file.samples().type() != SampleType.NUMBER)) {
            throw new InputException(
                    "Only numbers can be joined from several files. Put each side's samples in one file.");
        }
        return Samples.ofNumbers(files.stream()
                .flatMapToDouble(file -> DoubleStream.of(converted(file)))
                .toArray());
    }

    private boolean needsConversion(ArmData file) {
        return !file.unit().isEmpty() && !file.unit().equals(unit);
    }

    private double[] converted(ArmData file) {
        double[] values = file.samples().toArray();
        if (needsConversion(file)) {
            UnitConversion.apply(values, file.unit(), unit);
        }
        return values;
    }
}
