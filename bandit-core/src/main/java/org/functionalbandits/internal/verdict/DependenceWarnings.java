package org.functionalbandits.internal.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.internal.statistics.Dependence;

/** Says in words where the dependence between samples has mattered, and what would help. */
final class DependenceWarnings {
    /** Below this factor of the variance, an interval is only a fifth wider. */
    private static final double WORTH_SAYING = 1.5;

    /** Each arm's sentence has its own figures, so only the first few arms get one. */
    private static final int MOST_SAID = 3;

    private DependenceWarnings() {}

    /**
     * Adds the warnings.
     *
     * @param arms the statistics of those that are compared, best first
     * @param inDoubt whether an arm keeps the verdict undecided
     */
    static void add(Warnings warnings, List<ArmStatistics> arms, Predicate<ArmStatistics> inDoubt) {
        int said = 0;
        for (ArmStatistics arm : arms) {
            Dependence dependence = arm.dependence();
            ofOneCluster(arm).ifPresent(sentence -> warnings.add(arm.name(), sentence));
            if (isWorthSaying(dependence) && (dependence.isClear(arms.size()) || inDoubt.test(arm))) {
                warnings.add(
                        arm.name(),
                        said++ < MOST_SAID
                                ? sentence(arm)
                                : "The samples depend on each other too, and count as fewer.");
            }
        }
    }

    /** Adds the warnings of a suite, given each group's sides. One typical side speaks for all whose samples count as fewer. */
    static void addOfGroups(Warnings warnings, Map<String, List<ArmStatistics>> groups) {
        List<Map.Entry<String, ArmStatistics>> dependent = new ArrayList<>();
        groups.forEach((name, sides) -> {
            sides.stream()
                    .flatMap(side -> ofOneCluster(side).stream())
                    .distinct()
                    .forEach(sentence -> warnings.add(name, sentence));
            sides.stream()
                    .filter(side -> isWorthSaying(side.dependence())
                            && side.dependence().isClear(groups.size()))
                    .findFirst()
                    .ifPresent(side -> dependent.add(Map.entry(name, side)));
        });
        if (!dependent.isEmpty()) {
            dependent.sort(Comparator.comparingDouble(
                    group -> group.getValue().dependence().factor()));
            Map.Entry<String, ArmStatistics> typical = dependent.get(dependent.size() / 2);
            warnings.add((dependent.size() > 1
                            ? "Samples depend on each other in " + dependent.size() + " groups. In '" + typical.getKey()
                                    + "', a typical one, "
                            : "In group '" + typical.getKey() + "', ")
                    + sentence(typical.getValue()));
        }
    }

    private static boolean isWorthSaying(Dependence dependence) {
        return dependence.factor() >= WORTH_SAYING && Double.isFinite(dependence.factor());
    }

    private static Optional<String> ofOneCluster(ArmStatistics arm) {
        String cluster = arm.layout().clusterWord();
        return arm.dependence().clusters() == 1 && arm.count() > 1
                ? Optional.of("All samples are from one " + cluster + ", so how " + plural(cluster)
                        + " differ is unseen, and the answer holds for that " + cluster
                        + " alone. Measure with several " + plural(cluster) + ".")
                : Optional.empty();
    }

    private static String sentence(ArmStatistics arm) {
        Dependence dependence = arm.dependence();
        long effective = Math.max(1, Math.round((double) arm.count() / dependence.factor()));
        String clusters = plural(arm.layout().clusterWord());
        return dependence.chance() == 0 && dependence.clusters() > 1
                ? String.format(
                        Locale.ROOT,
                        "%,d samples in %,d %s count as %,d: more %s would help, not more samples in each.",
                        arm.count(),
                        dependence.clusters(),
                        clusters,
                        effective,
                        clusters)
                : String.format(
                        Locale.ROOT,
                        "%,d samples count as %,d, because each resembles those before it. Measure for longer, or after a warm-up."
                                + " If their order means nothing, use setting `independent`.",
                        arm.count(),
                        effective);
    }

    private static String plural(String word) {
        return word + (word.matches(".*(?:s|x|ch|sh)") ? "es" : "s");
    }
}
