package org.functionalbandits.endtoend;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Dependencies point one way, from the runner down to the API, and the words of one layer stay out of the others. */
class LayeringTest {
    private static final JavaClasses HOST = new ClassFileImporter()
            .importPaths(
                    Modules.classes("bandit-api", "bandit-core", "bandit-io", "extras/bandit-testkit", "cli-runner"));

    private static final DescribedPredicate<JavaClass> API = resideInAPackage("org.functionalbandits.api..");
    private static final DescribedPredicate<JavaClass> IO = resideInAPackage("org.functionalbandits.io..");
    private static final DescribedPredicate<JavaClass> KIT = resideInAPackage("org.functionalbandits.testkit..");
    private static final DescribedPredicate<JavaClass> RUNNER = resideInAPackage("org.functionalbandits.cli..");
    private static final DescribedPredicate<JavaClass> CORE = resideInAPackage("org.functionalbandits..")
            .and(DescribedPredicate.not(API.or(IO).or(KIT).or(RUNNER)));

    @Test
    void eachModuleUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("api")
                .definedBy(API)
                .layer("core")
                .definedBy(CORE)
                .layer("io")
                .definedBy(IO)
                .layer("testkit")
                .definedBy(KIT)
                .layer("runner")
                .definedBy(RUNNER)
                .whereLayer("api")
                .mayNotAccessAnyLayer()
                .whereLayer("core")
                .mayOnlyAccessLayers("api")
                .whereLayer("io")
                .mayOnlyAccessLayers("api", "core")
                .whereLayer("runner")
                .mayNotBeAccessedByAnyLayer()
                .check(HOST);
    }

    @Test
    void theRunnerUsesNoOtherModulesInternals() {
        noClasses()
                .that(RUNNER)
                .should()
                .dependOnClassesThat(
                        resideInAPackage("org.functionalbandits..internal..").and(DescribedPredicate.not(RUNNER)))
                .check(HOST);
    }

    @Test
    void noLibraryTellsAJavaUserOfAFlag() throws IOException {
        String reference = Files.readString(Unpacked.ROOT.resolve("docs/flags.md"));
        String flags = Pattern.compile("(?m)(?<=^\\| `)--[a-z-]+")
                .matcher(reference)
                .results()
                .map(MatchResult::group)
                .collect(joining("|"));
        assertThat(flags).contains("--budget");
        Pattern flag = Pattern.compile("(" + flags + ")(?![a-z-])");

        List<String> found = new ArrayList<>();
        for (Path classes : Modules.each("target/classes")) {
            // The benchmarks are programs too, which print tables for the manual.
            if (!classes.startsWith(Unpacked.ROOT.resolve("cli-runner"))
                    && !classes.startsWith(Unpacked.ROOT.resolve("extras/benchmarks"))) {
                for (Path file : Modules.files(classes, ".class")) {
                    // A class file holds its strings as they are, and none of its comments.
                    flag.matcher(Files.readString(file, ISO_8859_1))
                            .results()
                            .forEach(match -> found.add(file.getFileName() + " says " + match.group()));
                }
            }
        }
        // A report ends with the bandit command that repeats it, and that has real flags.
        found.removeAll(List.of(
                "CommandText.class says --report", "CommandText.class says --seed", "Page.class says --report"));
        assertThat(found)
                .as("Write \"setting `maxGap`\", which the runner shows as --max-gap")
                .isEmpty();
    }

    @Test
    void noTwoSourceFilesHaveOneName() throws IOException {
        List<String> names = new ArrayList<>();
        for (Path sources : Modules.each("src")) {
            Modules.files(sources, ".java")
                    .forEach(file -> names.add(file.getFileName().toString()));
        }
        names.removeIf(name -> name.endsWith("-info.java"));

        assertThat(names).contains("Bandit.java").doesNotHaveDuplicates();
    }
}
