package org.functionalbandits.testkit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Parameter;

/** The arguments that an extension is checked with: each parameter's example or default, or else a value in range. */
final class ExampleArguments {
    private static final List<String> GUESSES = List.of("0.1", "0.5", "2", "1", "0.9", "10", "100", "0", "-1");

    private ExampleArguments() {}

    static Arguments of(Declaration declaration) {
        return declaration.parse(declaration.parameters().stream()
                .filter(parameter ->
                        parameter.isRequired() || parameter.example().isPresent())
                .map(parameter -> written(parameter, parameter.example().orElseGet(() -> guess(parameter))))
                .collect(Collectors.joining(",")));
    }

    static void checkInRange(Declaration declaration) {
        for (Parameter parameter : declaration.parameters()) {
            for (String value : Stream.of(parameter.defaultValue(), parameter.example())
                    .flatMap(Optional::stream)
                    .toList()) {
                CheckAbort.require(
                        accepts(parameter, value),
                        "The default or example of " + parameter.name() + " is '" + value + "', but it must be "
                                + parameter.allowed() + ".");
            }
        }
    }

    private static String guess(Parameter parameter) {
        return GUESSES.stream()
                .filter(value -> accepts(parameter, value))
                .findFirst()
                .orElseThrow(() -> CheckAbort.skip("There is no value to try for " + parameter.name()
                        + ". Give the parameter one, with withExample."));
    }

    private static boolean accepts(Parameter parameter, String value) {
        try {
            Declaration.of("probe", "", parameter).parse(written(parameter, value));
            return true;
        } catch (InputException outOfRange) {
            return false;
        }
    }

    private static String written(Parameter parameter, String value) {
        return parameter.isVerbatim() ? value : parameter.name() + "=" + value;
    }
}
