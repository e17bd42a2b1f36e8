package org.functionalbandits.internal.arms;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.ArmContext;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.arm.NumberArm;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.registry.InstalledExtension;
import org.functionalbandits.internal.sampling.DataRowsArm;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.Grid;
import org.functionalbandits.internal.settings.PullSettings;

/**
 * An arm whose definition has been looked up and checked, and that can be opened once its type is chosen.
 *
 * @param types the types that it can yield, the most natural first
 */
public record ResolvedArm(
        ArmDefinition definition,
        List<SampleType> types,
        boolean timed,
        boolean expensive,
        Function<SampleType, Arm> create) {

    private record Setting(
            String name,
            SampleType sampleType,
            Map<String, String> grid,
            Optional<String> prepare,
            Optional<Duration> timeout)
            implements ArmContext {}

    /** Looks up a definition. */
    public static ResolvedArm of(FunctionalRegistry catalog, ArmDefinition definition, PullSettings pulling) {
        if (definition instanceof ArmDefinition.Specified specified) {
            return placed(specified, () -> specified(catalog, specified, pulling));
        }
        if (definition instanceof ArmDefinition.Data data) {
            return simple(data, List.of(data.samples().type()), type -> new DataRowsArm(data.samples(), data.counts()));
        }
        if (definition instanceof ArmDefinition.Custom custom) {
            return simple(custom, List.of(custom.type()), type -> custom.arm());
        }
        if (definition instanceof ArmDefinition.Numbers numbers) {
            return simple(
                    numbers,
                    List.of(SampleType.NUMBER, SampleType.SYMBOL),
                    type -> pull -> call(numbers.function(), type, pull));
        }
        return simple(definition, List.of(SampleType.values()), type -> pull -> {
            throw new PullException("it is only a name; its samples are told to a session");
        });
    }

    private static ResolvedArm simple(
            ArmDefinition definition, List<SampleType> types, Function<SampleType, Arm> create) {
        return new ResolvedArm(definition, types, false, false, create);
    }

    private static ResolvedArm specified(FunctionalRegistry catalog, ArmDefinition.Specified arm, PullSettings pulling) {
        ResolvedSpec<ArmSource> source = catalog.armSources()
                .choose(takesVerbatim(catalog, arm.spec()) ? arm.spec() : Grid.fill(arm.spec(), arm.grid()));
        InstalledExtension<ArmSource> provided = source.provided();
        ArmSource kind = source.extension();
        return provided.call(() -> new ResolvedArm(
                arm,
                kind.sampleTypes(source.arguments()),
                kind.measuresTime(),
                kind.isExpensive(),
                type -> placed(
                        arm,
                        () -> provided.call(() -> kind.create(
                                source.arguments(),
                                new Setting(
                                        arm.name(),
                                        type,
                                        arm.grid(),
                                        Optional.ofNullable(pulling.prepare()),
                                        Optional.ofNullable(pulling.timeout())))))));
    }

    private static boolean takesVerbatim(FunctionalRegistry catalog, String spec) {
        return spec.contains("{")
                && catalog.armSources().named(spec).stream()
                        .flatMap(source -> source.extension().declaration().parameters().stream())
                        .anyMatch(Parameter::isVerbatim);
    }

    private static <T> T placed(ArmDefinition arm, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException refusal) {
            throw new InputException("Arm '" + arm.name() + "': " + refusal.getMessage(), refusal);
        }
    }

    private static Sample call(NumberArm function, SampleType type, Pull pull)
            throws PullException, InterruptedException {
        try {
            double value = function.pull(pull.random());
            return type == SampleType.NUMBER || Double.isNaN(value)
                    ? Sample.ofNumber(value)
                    : Sample.ofSymbol(value == (long) value ? Long.toString((long) value) : Double.toString(value));
        } catch (InterruptedException | PullException thrown) {
            throw thrown;
        } catch (Exception thrown) {
            throw new PullException(thrown.toString(), thrown);
        }
    }

    /** Creates the arm. */
    public OpenArm open(SampleType type) {
        return new OpenArm(definition, type, create.apply(type), expensive);
    }
}
