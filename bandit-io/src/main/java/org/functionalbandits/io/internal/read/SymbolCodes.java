package org.functionalbandits.io.internal.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/** Numbers the symbols of a whole file from 0, so that all arms agree on them. */
final class SymbolCodes {
    private final Map<Object, Integer> codes = new HashMap<>();

    int code(Object symbol) {
        return codes.computeIfAbsent(symbol, unseen -> codes.size());
    }

    /** Returns numbers as what the functional takes. The array becomes that of the samples. */
    Samples adapt(double[] numbers, ReadSettings settings) {
        SampleType type = Stream.of(SampleType.NUMBER, SampleType.VECTOR, SampleType.SYMBOL)
                .filter(settings::takes)
                .findFirst()
                .orElse(SampleType.NUMBER);
        if (type == SampleType.SYMBOL) {
            Arrays.setAll(numbers, i -> code(numbers[i] + 0.0));
        }
        return Samples.view(type, 1, numbers, numbers.length);
    }
}
