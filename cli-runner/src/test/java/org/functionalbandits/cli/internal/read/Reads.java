package org.functionalbandits.cli.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import picocli.CommandLine;

/** Reads texts as a command would, and shows the arms as "a=1,2 b=3". */
final class Reads {
    static final Wanted NUMBERS = taking(SampleType.NUMBER);
    static final Wanted SYMBOLS = taking(SampleType.SYMBOL);
    static final Wanted PAIRS =
            taking(Arrays.stream(SampleType.values()).filter(SampleType::isPair).toArray(SampleType[]::new));

    private Reads() {}

    static Wanted taking(SampleType... types) {
        return new Wanted(Set.of(types), Optional.empty(), false, List.of());
    }

    static ReadOptions options(String... flags) {
        return CommandLine.populateCommand(new ReadOptions(), flags);
    }

    static DataSet read(byte[] bytes, Wanted wanted, String... flags) {
        return DataFiles.read("-", options(flags), wanted, new ByteArrayInputStream(bytes));
    }

    static DataSet read(String text, Wanted wanted, String... flags) {
        return read(text.getBytes(UTF_8), wanted, flags);
    }

    static DataSet read(String text, String... flags) {
        return read(text, NUMBERS, flags);
    }

    static String arms(String text, String... flags) {
        return arms(read(text, flags));
    }

    static String arms(DataSet data) {
        return data.arms().stream()
                .map(arm -> arm.name() + "=" + values(arm.samples()))
                .collect(Collectors.joining(" "));
    }

    static String values(Samples samples) {
        if (samples.type().isPair()) {
            return values(samples.first()) + "&" + values(samples.second());
        }
        return Arrays.stream(samples.toArray())
                .mapToObj(value -> Double.toString(value).replaceFirst("\\.0$", ""))
                .collect(Collectors.joining(","));
    }

    static String warnings(String text, String... flags) {
        return String.join("\n", read(text, flags).warnings());
    }

    static String refusal(String text, String... flags) {
        return refusal(() -> read(text, flags));
    }

    static String refusal(Runnable reading) {
        return org.junit.jupiter.api.Assertions.assertThrows(InputException.class, reading::run)
                .getMessage();
    }
}
