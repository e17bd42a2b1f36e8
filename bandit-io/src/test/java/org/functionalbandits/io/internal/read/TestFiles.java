package org.functionalbandits.io.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/** Reads texts as a command would, and shows the arms as "a=1,2 b=3". */
final class TestFiles {
    static final Purpose NUMBERS = taking(SampleType.NUMBER);
    static final Purpose SYMBOLS = taking(SampleType.SYMBOL);
    static final Purpose PAIRS =
            taking(Arrays.stream(SampleType.values()).filter(SampleType::isPair).toArray(SampleType[]::new));

    private static final Plugins PLUGINS = Plugins.load();

    private TestFiles() {}

    static Purpose taking(SampleType... types) {
        return new Purpose(Set.of(types), Optional.empty(), false, List.of());
    }

    /** What a command needs of a file. */
    record Purpose(Set<SampleType> types, Optional<String> reference, boolean measurements, List<String> arms) {}

    /** Takes settings as the runner's flags, which are shorter to write. */
    private static ReadSettings settings(Purpose purpose, String... flags) {
        ReadSettings settings = new ReadSettings();
        settings.types = purpose.types;
        settings.reference = purpose.reference.orElse(null);
        settings.measurements = purpose.measurements;
        settings.arms = purpose.arms;
        settings.use(PLUGINS);
        for (Iterator<String> words = List.of(flags).iterator(); words.hasNext(); ) {
            String flag = words.next();
            switch (flag) {
                case "--columns" -> settings.columns.add(words.next());
                case "--exclude" -> settings.exclude.add(words.next());
                case "--missing" -> settings.missing.add(words.next());
                case "--sheet" -> settings.sheet = words.next();
                case "--target" -> settings.target = words.next();
                case "--arm-column" -> settings.armColumn = words.next();
                case "--value-column" -> settings.valueColumn = words.next();
                case "--counts" -> settings.counts = words.next();
                case "--encoding" -> settings.encoding = words.next();
                case "--separator" -> settings.separator = words.next();
                case "--header" -> settings.header = words.next();
                case "--decimal" -> settings.decimal = words.next();
                case "--date-order" -> settings.dateOrder = words.next();
                case "--format" -> settings.format = words.next();
                case "--layout" -> settings.layout = words.next();
                case "--out-of" -> settings.outOf = words.next();
                case "--cluster-column" -> settings.clusterColumn = words.next();
                case "--instance-column" -> settings.instanceColumn = words.next();
                case "--further" -> settings.furtherMetrics = List.of(words.next());
                case "--rewards" -> settings.assumesRewards = true;
                case "--prices" -> settings.prices = true;
                case "--where" -> {
                    String[] sides = words.next().split("=", 2);
                    settings.where.add(Map.entry(sides[0], sides[1]));
                }
                default -> throw new AssertionError(flag);
            }
        }
        return settings;
    }

    static FileContents read(Path file, Purpose purpose, String... flags) {
        return DataFileReader.read(file, settings(purpose, flags));
    }

    static FileContents read(InputStream stream, Purpose purpose, String... flags) {
        return DataFileReader.read(stream, "standard input", settings(purpose, flags));
    }

    static FileContents read(byte[] bytes, Purpose purpose, String... flags) {
        return read(new ByteArrayInputStream(bytes), purpose, flags);
    }

    static FileContents read(String text, Purpose purpose, String... flags) {
        return read(text.getBytes(UTF_8), purpose, flags);
    }

    static FileContents read(String text, String... flags) {
        return read(text, NUMBERS, flags);
    }

    static String arms(String text, String... flags) {
        return arms(read(text, flags));
    }

    static String arms(FileContents data) {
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
