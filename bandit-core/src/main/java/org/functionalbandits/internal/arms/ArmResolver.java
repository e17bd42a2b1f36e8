package org.functionalbandits.internal.arms;

import com.google.inject.Inject;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.ArmContext;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.registry.Registry;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.sampling.DataRowsArm;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.Grid;
import org.functionalbandits.internal.settings.PullSettings;

/** Looks up how to create the arm that a definition describes. */
public final class ArmResolver {
    private record SourceContext(
            String name,
            SampleType sampleType,
            Map<String, String> grid,
            Optional<String> prepare,
            Optional<Duration> timeout,
            boolean hasInstances)
            implements ArmContext {}

    private final Registry<ArmSource> sources;

    @Inject
    ArmResolver(Registry<ArmSource> sources) {
        this.sources = sources;
    }

    /** Looks up a definition. */
    public ResolvedArm resolve(ArmDefinition definition, PullSettings pulling, boolean hasInstances) {
        if (definition instanceof ArmDefinition.Specified specified) {
            return ArmDefinition.naming(specified.name(), () -> fromSource(specified, pulling, hasInstances));
        }
        if (definition instanceof ArmDefinition.Data data) {
            Map<String, Samples> metrics = new LinkedHashMap<>();
            data.data().metrics().forEach((name, metric) -> metrics.put(name, metric.samples()));
            metrics.values()
                    .removeIf(metric -> metric.size() != data.samples().size() || metric.type() != SampleType.NUMBER);
            return inJava(
                    data,
                    List.of(data.samples().type()),
                    type -> new DataRowsArm(data.samples(), data.counts(), metrics, data.pairedInstances()));
        }
        if (definition instanceof ArmDefinition.Custom custom) {
            return inJava(custom, List.of(custom.type()), type -> custom.arm());
        }
        if (definition instanceof ArmDefinition.Numbers numbers) {
            return ofNumbers(
                    numbers,
                    (type, pull) -> PullMetrics.as(type, numbers.function().pull(pull.random())));
        }
        if (definition instanceof ArmDefinition.OnInstances arm) {
            if (!hasInstances) {
                throw new InputException("Arm '" + arm.name()
                        + "' is a function of an instance, and there are none. List them with setting `instances`.");
            }
            return ofNumbers(
                    arm,
                    (type, pull) -> PullMetrics.as(
                            type, arm.function().pull(pull.instance().orElseThrow(), pull.random())));
        }
        if (definition instanceof ArmDefinition.WithMetrics arm) {
            return ofNumbers(
                    arm, (type, pull) -> Sample.ofMetrics(arm.function().pull(pull)));
        }
        return inJava(definition, List.of(SampleType.values()), type -> pull -> {
            throw new PullException("it is only a name; its samples are told to a session");
        });
    }

    private static ResolvedArm inJava(
            ArmDefinition definition, List<SampleType> types, Function<SampleType, Arm> create) {
        return new ResolvedArm(definition, types, false, false, create);
    }

    private ResolvedArm fromSource(ArmDefinition.Specified arm, PullSettings pulling, boolean hasInstances) {
        ResolvedSpec<ArmSource> spec =
                sources.resolve(takesVerbatim(arm.spec()) ? arm.spec() : Grid.fill(arm.spec(), arm.grid()));
        ArmSource source = spec.extension();
        Function<SampleType, Arm> create = type -> {
            ArmContext context = new SourceContext(
                    arm.name(),
                    type,
                    arm.grid(),
                    Optional.ofNullable(pulling.prepare()),
                    Optional.ofNullable(pulling.timeout()),
                    hasInstances);
            return ArmDefinition.naming(
                    arm.name(), () -> spec.installed().call(() -> source.create(spec.arguments(), context)));
        };
        return spec.installed()
                .call(() -> new ResolvedArm(
                        arm,
                        source.sampleTypes(spec.arguments()),
                        source.measuresTime(),
                        source.isExpensive(),
                        create));
    }

    private boolean takesVerbatim(String spec) {
        return spec.contains("{")
                && sources.named(spec).stream()
                        .flatMap(source -> source.extension().declaration().parameters().stream())
                        .anyMatch(Parameter::isVerbatim);
    }

    private interface JavaFunction {
        Sample pull(SampleType type, Pull pull) throws Exception;
    }

    private static ResolvedArm ofNumbers(ArmDefinition definition, JavaFunction function) {
        return inJava(
                definition, List.of(SampleType.NUMBER, SampleType.SYMBOL), type -> pull -> call(function, type, pull));
    }

    private static Sample call(JavaFunction function, SampleType type, Pull pull)
            throws PullException, InterruptedException {
        try {
            return function.pull(type, pull);
        } catch (InterruptedException | PullException thrown) {
            throw thrown;
        } catch (Exception thrown) {
            throw new PullException(thrown.toString(), thrown);
        }
    }
}
