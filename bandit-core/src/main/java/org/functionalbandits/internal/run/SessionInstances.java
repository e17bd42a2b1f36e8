package org.functionalbandits.internal.run;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.sampling.InstanceOrder;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.verdict.Warnings;
import org.functionalbandits.result.Request;

/**
 * The instances of a paired session, in the order in which its arms are to meet them, and the samples that have come before
 * their turn. Those that most arms have met already come first, so earlier measurements are used; the seed orders the rest.
 */
final class SessionInstances {
    private final List<String> order;
    private final Map<String, Integer> places = new HashMap<>();
    private final int repeats;
    private final Map<Integer, TreeMap<Long, Runnable>> early = new HashMap<>();

    SessionInstances(ArmSet arms, long seed) {
        List<String> given = arms.trials().names();
        Map<String, Integer> met = new LinkedHashMap<>();
        for (int place = 0; place < given.size(); place++) {
            met.put(given.get(InstanceOrder.at(RandomStreams.ofTrials(seed), given.size(), place)), 0);
        }
        for (OpenArm arm : arms.candidates()) {
            if (arm.definition() instanceof ArmDefinition.Data data
                    && arms.trials().settings().paired()) {
                for (String name : namesOf(data.data())) {
                    if (!given.isEmpty() && !met.containsKey(name)) {
                        throw InputException.unknown("instance", name, given);
                    }
                    met.merge(name, 1, Integer::sum);
                }
            }
        }
        this.order = met.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        order.forEach(name -> places.put(name, places.size()));
        this.repeats = given.isEmpty() ? 1 : arms.trials().settings().repeats();
    }

    /** Returns the name of each sample's instance, or none if they have none. */
    static List<String> namesOf(ArmData data) {
        return data.instances().stream()
                .flatMapToInt(IntStream::of)
                .mapToObj(instance -> data.instanceNames().isEmpty()
                        ? Integer.toString(instance)
                        : data.instanceNames().get(instance))
                .toList();
    }

    /**
     * Holds a sample until its turn.
     *
     * @param told how many samples of the arm have had theirs
     * @param tell hands the sample to the engine
     */
    void hold(int arm, String armName, String instance, long told, Runnable tell) {
        Integer place = places.get(instance);
        if (place == null) {
            throw InputException.unknown("instance", instance, order);
        }
        TreeMap<Long, Runnable> held = early.computeIfAbsent(arm, own -> new TreeMap<>());
        for (long pull = place; pull < (long) order.size() * repeats; pull += order.size()) {
            if (pull >= told && held.putIfAbsent(pull, tell) == null) {
                return;
            }
        }
        throw new InputException("Arm '" + armName + "' has met the instance '" + instance + "' more than "
                + (repeats == 1 ? "once" : repeats + " times")
                + ". Leave the extra sample out, or give setting `instances` and a higher setting `repeats`.");
    }

    /** Tells the held samples whose turn has come, now that an arm has so many. */
    void release(int arm, long told) {
        TreeMap<Long, Runnable> held = early.get(arm);
        for (long pull = told; held != null && held.containsKey(pull); pull++) {
            held.remove(pull).run();
        }
    }

    /** Returns the request for some of an arm's pulls, without those whose samples are held. */
    Request request(int arm, String armName, long from, long count) {
        if (order.isEmpty()) {
            return new Request(armName, count);
        }
        long[] lacking = LongStream.range(from, from + count)
                .filter(pull -> !(early.containsKey(arm) && early.get(arm).containsKey(pull)))
                .toArray();
        return new Request(
                armName,
                lacking.length,
                LongStream.of(lacking)
                        .filter(pull -> pull < (long) order.size() * repeats)
                        .mapToObj(pull -> order.get((int) (pull % order.size())))
                        .toList());
    }

    void warn(Warnings warnings) {
        int held = early.values().stream().mapToInt(Map::size).sum();
        if (held > 0) {
            warnings.add((held == 1 ? "One sample is" : held + " samples are")
                    + " not used yet: an arm's samples count once it has met the instances before theirs.");
        }
    }
}
