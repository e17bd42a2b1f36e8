package org.functionalbandits.internal.sampling;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/**
 * Turns single samples into {@link Samples}, giving each label an int. Models name their symbols by those ints, so the
 * labels "0", "1" and so on, up to the models' highest, stand for themselves. Thread-safe.
 */
public final class SymbolTable {
    private static final Pattern SMALL_INTEGER = Pattern.compile("0|[1-9][0-9]{0,8}");

    private final int reserved;
    private final Map<String, Integer> codes = new HashMap<>();
    private int next;

    /** Creates a table in which the ints below {@code reserved} are taken by models. */
    public SymbolTable(int reserved) {
        this.reserved = reserved;
        this.next = reserved;
    }

    /** Returns the sequence that holds just this sample. */
    public Samples encode(Sample sample) {
        return switch (sample.type()) {
            case NUMBER -> Samples.view(SampleType.NUMBER, 1, sample.vector(), 1);
            case VECTOR -> {
                double[] vector = sample.vector();
                yield Samples.view(SampleType.VECTOR, vector.length, vector, 1);
            }
            case SYMBOL -> Samples.view(SampleType.SYMBOL, 1, new double[] {code(sample.symbol())}, 1);
            default -> Samples.ofPairs(encode(sample.first()), encode(sample.second()));
        };
    }

    private synchronized int code(String label) {
        return codes.computeIfAbsent(
                label,
                text -> SMALL_INTEGER.matcher(text).matches() && Integer.parseInt(text) < reserved
                        ? Integer.parseInt(text)
                        : next++);
    }

    static Sample symbol(int code) {
        return Sample.ofSymbol(Integer.toString(code));
    }

    static Sample sampleAt(Samples samples, int index) {
        return switch (samples.type()) {
            case NUMBER -> Sample.ofNumber(samples.number(index));
            case VECTOR -> Sample.ofVector(samples.slice(index, index + 1).toArray());
            case SYMBOL -> symbol(samples.symbol(index));
            default -> Sample.ofPair(sampleAt(samples.first(), index), sampleAt(samples.second(), index));
        };
    }
}
