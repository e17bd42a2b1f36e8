package org.functionalbandits.endtoend;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The bundled plugins have no privileges. The enforcer keeps them off the compile path; this holds the rest. */
class BoundariesTest {
    private static final List<Path> PLUGINS =
            Modules.classes("estimators-risk", "estimators-info", "schedules", "formats");

    @Test
    void theBundledPluginsUseNothingOfTheCoreOrTheRunner() {
        DescribedPredicate<JavaClass> ours = JavaClass.Predicates.resideInAPackage("org.functionalbandits..");
        for (Path plugin : PLUGINS) {
            var own = new ClassFileImporter().importPath(plugin);
            noClasses()
                    .should()
                    .dependOnClassesThat(ours.and(DescribedPredicate.describe(
                            "are neither the API's nor their own",
                            type -> !type.getPackageName().matches("org.functionalbandits.api(.format)?")
                                    && !own.contain(type.getBaseComponentType().getName()))))
                    .check(own);
        }
    }

    @Test
    void neitherTheCoreNorTheRunnerNamesAPluginsPackageEvenInAString() throws IOException {
        for (Path plugin : PLUGINS) {
            String entryPoint =
                    Files.readString(plugin.resolve(Javac.SERVICE_FILE)).strip();
            String name = entryPoint.substring(0, entryPoint.lastIndexOf('.') + 1);
            for (Path host :
                    Modules.classes("bandit-api", "bandit-core", "bandit-io", "extras/bandit-testkit", "cli-runner")) {
                try (Stream<Path> files = Files.walk(host)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        assertThat(Files.readString(file, ISO_8859_1)
                                        .replace('/', '.')
                                        .contains(name))
                                .as("%s names %s", file, name)
                                .isFalse();
                    }
                }
            }
        }
    }
}
