package org.functionalbandits.info;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SymbolEstimatorsTest {
    private static Samples letters(String text) {
        return Samples.ofSymbols(text.chars().toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "renyi-entropy:order=1,1.5",
        "renyi-entropy:order=1.000000000001,1.5",
        "renyi-entropy:order=2000,1.0005002501250626",
        "renyi-entropy:order=1e300,1",
        "renyi-entropy:order=0,1.584962500721156",
        "entropy:base=e,1.0397207708399179"
    })
    void everyOrderIsAccurate(String by, double expected) {
        Accumulator accumulator =
                FakeInformationContext.of(by, "plug-in", SampleType.SYMBOL).after(letters("aabc"));
        assertThat(accumulator.estimate()).isCloseTo(expected, within(1e-12));
        assertThat(accumulator.uncertainty().orElseThrow().standardError()).isFinite();
    }

    @Test
    void armsWithTheSameCountsTieWhateverTheirSymbolsAndOrder() {
        Samples samples = new RandomSamples().uniformSymbols(1000, 90);
        Samples renamed = Samples.ofSymbols(IntStream.range(0, 1000)
                .map(i -> 1_000_000 - 4096 * samples.symbol(999 - i))
                .toArray());
        assertThat(FakeInformationContext.estimate("entropy", "", renamed))
                .isEqualTo(FakeInformationContext.estimate("entropy", "", samples));
    }

    @Test
    void countsMayBeBillionsOrZero() {
        Accumulator entropy =
                FakeInformationContext.of("entropy", "", SampleType.SYMBOL).after(letters(""));
        entropy.addCounted(
                letters("abcda"), new long[] {5_000_000_000L, 5_000_000_000L, 0, 5_000_000_000L, 5_000_000_000L});
        assertThat(entropy.estimate()).isCloseTo(1.5 + 2 / (4e10 * Math.log(2)), within(1e-14));
        Accumulator information = FakeInformationContext.of("mutual-information", "", SampleType.SYMBOL_AND_SYMBOL)
                .create()
                .accumulator()
                .orElseThrow();
        information.addCounted(
                Samples.ofPairs(letters("aba"), letters("xyy")), new long[] {6_000_000_000L, 6_000_000_000L, 0});
        assertThat(information.estimate()).isEqualTo(1);
    }

    @Test
    void aConstantSaysExactlyNothing() {
        assertThat(FakeInformationContext.estimate("entropy", "", letters("kkk")))
                .isEqualTo(0.0);
        assertThat(FakeInformationContext.estimate(
                        "mutual-information", "", Samples.ofPairs(letters("abbbbb"), letters("kkkkkk"))))
                .isEqualTo(0.0);
    }

    @Test
    void symbolsThatNeverRecurBoundNothingAndWarn() {
        Accumulator accumulator =
                FakeInformationContext.of("entropy", "", SampleType.SYMBOL).after(letters("abcdefgh"));
        assertThat(accumulator.uncertainty().orElseThrow().degreesOfFreedom()).isLessThan(1);
        assertThat(accumulator.warnings()).singleElement().asString().contains("only once");
    }

    @Test
    void aSymbolThatTheReferenceLacksIsInfinitelyFarUnlessSmoothed() {
        FakeInformationContext plain = FakeInformationContext.of("kl-divergence", "", SampleType.SYMBOL)
                .from(letters("aabb"));
        assertThat(plain.after(letters("abab")).estimate()).isEqualTo(0.0);
        assertThat(plain.after(letters("aabc")).estimate()).isInfinite().isPositive();
        assertThat(plain.after(letters("aabc")).warnings())
                .singleElement()
                .asString()
                .contains("smoothing");
        FakeInformationContext smoothed = FakeInformationContext.of(
                        "kl-divergence:base=e", "plug-in:smoothing=1", SampleType.SYMBOL)
                .from(letters("aabb"));
        assertThat(smoothed.after(letters("aabc")).estimate())
                .isCloseTo(Math.log(7.0 / 6) / 2 + Math.log(7.0 / 12) / 4 + Math.log(7.0 / 4) / 4, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"entropy", "renyi-entropy:order=3", "mutual-information"})
    void influenceIsWhatOneMoreSampleDoesToTheEstimate(String by) {
        Samples symbols = new RandomSamples().halving(20_000);
        Samples samples = by.startsWith("mutual") ? Samples.ofPairs(symbols, symbols) : symbols;
        FakeInformationContext setting = FakeInformationContext.of(by, "", samples.type());
        Accumulator accumulator = setting.after(samples);
        double before = accumulator.estimate();
        accumulator.add(samples.slice(0, 1));
        assertThat((accumulator.estimate() - before) * samples.size())
                .isCloseTo(setting.create().influence(samples).orElseThrow()[0], withinPercentage(1));
    }

    @Test
    void matchLengthFollowsItsFormulaAndSeesAPatternThatFrequenciesMiss() {
        double expected = 3 / (1 + 3 / (Math.log(3) / Math.log(2)) + 2 / 2.0);
        assertThat(FakeInformationContext.estimate("entropy", "match-length", letters("ababcdef")))
                .isCloseTo(expected, within(1e-12));
        assertThat(FakeInformationContext.estimate("entropy", "match-length", letters("abcd".repeat(5000))))
                .isLessThan(0.01);
    }

    @Property(tries = 100, seed = "1")
    void earlierMatchesAgreeWithTryingEveryStart(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] symbols =
                random.ints(1 + random.nextInt(60), 0, 1 + random.nextInt(3)).toArray();
        int[] expected = new int[symbols.length];
        for (int i = 0; i < symbols.length; i++) {
            for (int start = 0; start < i; start++) {
                expected[i] = Math.max(
                        expected[i], Arrays.mismatch(symbols, start, symbols.length, symbols, i, symbols.length));
            }
        }
        assertThat(EarlierMatches.lengths(Samples.ofSymbols(symbols))).containsExactly(expected);
    }
}
