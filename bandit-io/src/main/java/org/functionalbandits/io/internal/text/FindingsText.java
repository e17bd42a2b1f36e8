package org.functionalbandits.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.functionalbandits.api.Direction;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Margin;
import org.functionalbandits.result.Result;

/** The sentences that follow an answer: its margins, and what was passed over. */
public final class FindingsText {
    /** More sentences of one kind than this are slower to read than the table. */
    private static final int MOST_OF_A_KIND = 3;

    private FindingsText() {}

    /** Returns the sentences. */
    public static List<String> of(Result result) {
        List<String> sentences = new ArrayList<>();
        if (result.details().baseline().isPresent()) {
            ChangeText.changed(result).stream()
                    .limit(MOST_OF_A_KIND)
                    .forEach(arm -> arm.details()
                            .margin()
                            .filter(FindingsText::isFinite)
                            .ifPresent(margin -> sentences.add(margin(result, arm, margin))));
        } else {
            lead(result).ifPresent(sentences::add);
        }
        result.details()
                .nearest()
                .map(result::arm)
                .ifPresent(arm -> sentences.add(
                        (result.arms().size() == 1 ? "It misses because " : arm.name() + " comes nearest: ")
                                + RequirementText.misses(arm.details()) + "."));
        if (Sentences.hasRequirements(result)
                && !result.selected().isEmpty()
                && result.selected().size() < result.objective().top()) {
            sentences.add("No other arm meets them, though the best "
                    + ValueFormat.count(result.objective().top()) + " were asked for.");
        }
        passedOver(result, sentences);
        return sentences;
    }

    /** Returns how far the winner is ahead of the best arm that could have been selected and was not. */
    private static Optional<String> lead(Result result) {
        if (result.selected().isEmpty()) {
            return Optional.empty();
        }
        return leftOut(result)
                .filter(arm -> RequirementText.seemsToMeetAll(arm.details()))
                .findFirst()
                .flatMap(next -> next.details()
                        .margin()
                        .filter(FindingsText::isFinite)
                        .map(margin -> margin(
                                result, result.arm(margin.against()), MarginText.reversed(margin, next.name()))));
    }

    private static boolean isFinite(Margin margin) {
        return Double.isFinite(margin.difference());
    }

    private static String margin(Result result, ArmResult arm, Margin margin) {
        ArmResult other = result.arm(margin.against());
        boolean partly = Sentences.isOnFewerTrials(arm, other) || Sentences.isOnFewerTrials(other, arm);
        return new MarginText(result.objective(), margin).sentence(arm.name())
                + (partly ? ", on the trials that both met." : ".");
    }

    private static Stream<ArmResult> leftOut(Result result) {
        return result.arms().stream()
                .skip(result.selected().size())
                .filter(arm -> arm.estimate().isPresent());
    }

    private static void passedOver(Result result, List<String> sentences) {
        if (result.selected().isEmpty()) {
            return;
        }
        boolean highest = result.objective().direction() == Direction.HIGHEST;
        ArmResult last = result.arms().get(result.selected().size() - 1);
        List<ArmResult> ahead = leftOut(result)
                .filter(arm -> !RequirementText.seemsToMeetAll(arm.details())
                        && (highest ? 1 : -1) * difference(arm, last) > 0)
                .toList();
        String better = highest ? " scores higher" : " has a lower " + Sentences.measured(result);
        ahead.stream()
                .limit(MOST_OF_A_KIND)
                .forEach(arm ->
                        sentences.add(arm.name() + better + ", but " + RequirementText.misses(arm.details()) + "."));
        if (ahead.size() > MOST_OF_A_KIND) {
            sentences.add("A requirement also rules out "
                    + Sentences.namesOf(ahead.subList(MOST_OF_A_KIND, ahead.size())) + ".");
        }
    }

    private static double difference(ArmResult arm, ArmResult other) {
        return arm.details()
                .margin()
                .filter(margin -> margin.against().equals(other.name()))
                .map(Margin::difference)
                .orElse(arm.estimate().orElse(Double.NaN) - other.estimate().orElse(Double.NaN));
    }

    /** Returns a caution on reading the arms' own estimates, if a paired run gave them different trials. */
    public static Optional<String> unevenTrials(Result result) {
        return Sentences.hasUnevenTrials(result)
                ? Optional.of(
                        "The arms did not all meet the same trials, so their own values can mislead. Go by the margins, which are on shared trials.")
                : Optional.empty();
    }
}
