package org.functionalbandits.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolvedModule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.functionalbandits.endtoend.Unpacked.Exit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModulePathTest {
    private static final Path LIBRARIES = Unpacked.BUILT.resolve("lib");
    private static final Path PLUGINS = Unpacked.BUILT.resolve("plugins");

    @Test
    void aModuleThatRequiresOnlyTheLibraryReadsAToolsFileAndRuns(@TempDir Path folder) throws Exception {
        Path descriptor = Files.writeString(
                folder.resolve("module-info.java"), "module app { requires org.functionalbandits.io; }");
        Path main = Files.writeString(folder.resolve("App.java"), """
                package app;
                import java.nio.file.Path;
                import org.functionalbandits.*;
                import org.functionalbandits.io.*;
                public class App {
                    public static void main(String[] arguments) {
                        System.out.println(Output.of(DataFile.of(Path.of("go.txt")).readInto(Bandit.by("mean")).rank()).summary());
                        System.out.println(Output.of(Bandit.by("entropy").arm("two", "zipf:size=2").arm("nine", "zipf:size=9")
                                .budget(100).seed(1).journal(Path.of("pulls.jsonl")).run()).summary());
                    }
                }
                """);
        Files.writeString(folder.resolve("go.txt"), "BenchmarkOld-2 100 20 ns/op\nBenchmarkNew-2 100 10 ns/op\n");
        String modules = LIBRARIES + File.pathSeparator + PLUGINS;
        Javac.compile(List.of(descriptor, main), folder.resolve("app"), "-p", modules);

        Exit exit = Unpacked.java(folder, "-p", modules + File.pathSeparator + "app", "-m", "app/app.App");

        assertThat(exit.out()).as(exit.err()).contains("New-2 has the lowest mean", "nine has the highest entropy");
    }

    /** The descriptors are not compiled with the classes, so this does the compiler's part. */
    @ParameterizedTest
    @CsvSource({"bandit-core, core", "bandit-io, io", "extras/bandit-testkit, testkit"})
    void aDescriptorExportsWhatIsPublicAndReachesWhatItsClassesUse(String folder, String name) {
        Configuration resolved = Configuration.empty()
                .resolve(ModuleFinder.of(LIBRARIES), ModuleFinder.ofSystem(), Set.of("org.functionalbandits." + name));
        ResolvedModule module =
                resolved.findModule("org.functionalbandits." + name).orElseThrow();
        ModuleDescriptor own = module.reference().descriptor();
        Stream<String> reached = module.reads().stream()
                .map(other -> other.reference().descriptor())
                .flatMap(other -> other.isAutomatic() ? other.packages().stream() : exports(other, module.name()));
        Stream<String> used = new ClassFileImporter()
                .importPaths(Modules.classes(folder)).stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                        .filter(type -> !type.isPrimitive())
                        .map(JavaClass::getPackageName)
                        .filter(each -> !own.packages().contains(each) && !each.matches("org\\.(jspecify|junit)\\..*"))
                        .distinct();

        assertThat(used).isNotEmpty().isSubsetOf(reached.toList());
        assertThat(exports(own, "anyone"))
                .containsExactlyInAnyOrderElementsOf(own.packages().stream()
                        .filter(each -> !each.contains(".internal"))
                        .toList());
    }

    private static Stream<String> exports(ModuleDescriptor module, String reader) {
        return module.exports().stream()
                .filter(exported ->
                        !exported.isQualified() || exported.targets().contains(reader))
                .map(ModuleDescriptor.Exports::source);
    }
}
