package org.functionalbandits.internal.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.InputException;
import org.functionalbandits.result.InstalledPlugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.Logger;

class PluginLoaderTest extends LoadingFixture {
    @Test
    void theManifestGivesTheNameAndTheVersion() throws IOException {
        Path jar = sound().titled("sound", "2.1").forApi("1.0.3").writeTo(folder.resolve("x.jar"));
        assertThat(load(jar).from(jar))
                .extracting(InstalledPlugin::name, InstalledPlugin::version, InstalledPlugin::source)
                .containsExactly(tuple("sound", Optional.of("2.1"), jar.toString()));
    }

    @Test
    void aJarWithoutAManifestIsNamedAfterItsFile() throws IOException {
        Path jar = sound().writeTo(folder.resolve("my-plugin-0.3.jar"));
        assertThat(load(jar).from(jar))
                .extracting(InstalledPlugin::name, InstalledPlugin::version)
                .containsExactly(tuple("my-plugin", Optional.empty()));
    }

    @Test
    void theApiVersionInUseIsTheOneThatTheBuildWritesInManifests() {
        assertThat(LoadFailures.API_MAJOR + "." + LoadFailures.API_MINOR)
                .isEqualTo(System.getProperty("bandit.api.version"));
    }

    @Test
    void aPathThatDoesNotExistIsBadInput() {
        assertThatThrownBy(() -> load(folder.resolve("absent.jar")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("absent.jar does not exist");
    }

    @Test
    void oddCharactersInThePathDoNoHarm() throws Exception {
        boolean unicode = System.getProperty("sun.jnu.encoding").equals("UTF-8");
        Path place = folder.resolve((unicode ? "Écran" : "Ecran") + " 100% #1+[a]");
        Path jar = sound().titled("sound", "1").writeTo(place.resolve("a b.jar"));
        assertThat(load(place).from(jar)).hasSize(1);
        assertThat(loadFromClassPath(jar).from(jar)).hasSize(1);
        Path shouted = sound().writeTo(folder.resolve("new!/a.jar"));
        assertThat(load(shouted).from(shouted)).hasSize(1);
    }

    @Test
    void notesHiddenFilesAndAJarGivenTwiceDrawNoWarning() throws IOException {
        Path jar = sound().writeTo(folder.resolve("a.jar"));
        Files.writeString(folder.resolve("README.txt"), "notes");
        Files.writeString(folder.resolve("._a.jar"), "resource fork");
        Files.createDirectory(folder.resolve("empty"));
        Discovery found = load(folder, jar, folder.resolve("empty/../a.jar"));
        assertThat(found.from(folder)).hasSize(1);
        assertThat(found.problems()).isEmpty();
    }

    @Test
    void aPoolThreadWithAnOddContextLoaderFindsTheSamePlugins() throws Exception {
        sound().writeTo(folder.resolve("a.jar"));
        List<String> expected =
                load(folder).plugins().stream().map(InstalledPlugin::source).toList();
        assertThat(expected).hasSizeGreaterThan(1);
        for (ClassLoader context : new ClassLoader[] {null, ClassLoader.getPlatformClassLoader()}) {
            assertThat(loadOnThreadWith(context, folder).plugins())
                    .extracting(InstalledPlugin::source)
                    .isEqualTo(expected);
        }
    }

    @Test
    void aBundledApiAndSlf4jGiveWayToTheHosts() throws IOException {
        String fromHost = "org.slf4j.Logger.class.getClassLoader() == getClass().getClassLoader() ? 0 : 1";
        Path jar = TestJar.compile(scratch, TestJar.plugin("Fat", "fat", fromHost))
                .withAllOf(TestJar.location(BanditPlugin.class))
                .withAllOf(TestJar.location(Logger.class))
                .writeTo(folder.resolve("fat.jar"));
        assertThat(load(jar).from(jar)).extracting(LoadingFixture::estimate).containsExactly(1.0);
    }

    @Test
    void twoPluginsEachGetTheirOwnVersionOfALibrary() throws IOException {
        for (int version = 1; version <= 2; version++) {
            String name = "User" + version;
            TestJar both = TestJar.compile(
                    scratch,
                    TestJar.plugin(name, "id" + version, "Library.version()"),
                    "public class Library { static int version() { return " + version + "; } }");
            both.copy().without("demo/Library.class").writeTo(folder.resolve(name + "/" + name + ".jar"));
            both.without("demo/" + name + ".class")
                    .without(ServiceFile.NAME)
                    .writeTo(folder.resolve(name + "/lib/library.jar"));
        }
        Discovery found = load(folder);
        assertThat(found.from(folder)).extracting(LoadingFixture::estimate).containsExactly(1.0, 2.0);
        assertThat(found.problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1.9, 1.10", "1.0-SNAPSHOT, 1.0", "unknown, 0.1"})
    void ofTwoCopiesTheNewerRunsInEitherOrder(String older, String newer) throws Exception {
        Path old = sound().titled("twice", older).writeTo(folder.resolve("old.jar"));
        Path fresh = TestJar.compile(scratch, TestJar.plugin("Sound", "one", "2"))
                .titled("twice", newer)
                .writeTo(folder.resolve("new.jar"));
        for (Discovery found : List.of(
                load(old, fresh), load(fresh, old), loadFromClassPath(old, fresh), loadFromClassPath(fresh, old))) {
            assertThat(found.from(folder)).extracting(LoadingFixture::estimate).containsExactly(2.0);
            assertThat(found.problems()).singleElement().satisfies(problem -> {
                assertThat(problem.source()).isEqualTo(old.toString());
                assertThat(problem.message()).contains(older, "newer twice " + newer, fresh.toString());
            });
        }
    }

    @Test
    void copiesWithoutManifestsAreToldApartByTheirFileNames() throws IOException {
        Path fresh = sound().writeTo(folder.resolve("p-1.10.jar"));
        sound().writeTo(folder.resolve("p-1.9.jar"));
        assertThat(load(folder).from(folder))
                .extracting(InstalledPlugin::source)
                .containsExactly(fresh.toString());
    }

    @Test
    void differentPluginsThatClaimOneIdAreBothReturned() throws IOException {
        sound().titled("first", "1").writeTo(folder.resolve("a.jar"));
        sound().titled("second", "1").writeTo(folder.resolve("b.jar"));
        Discovery found = load(folder);
        assertThat(found.from(folder)).extracting(InstalledPlugin::name).containsExactly("first", "second");
        assertThat(found.problems()).isEmpty();
    }

    @Test
    void eachListIsReadOnce() throws IOException {
        Path jar = TestJar.compile(scratch, """
                        public class Once implements BanditPlugin {
                            private int calls;
                            public List<ScheduleFactory> schedules() {
                                return List.of(ScheduleFactory.of(Declaration.of("call" + ++calls, ""), null));
                            }
                        }""").writeTo(folder.resolve("once.jar"));
        BanditPlugin provides = load(jar).from(jar).get(0).provides();
        assertThat(provides.schedules().get(0).declaration().id()).isEqualTo("call1");
    }

    @Test
    void oneBadEntryPointSparesTheOthersInItsJar() throws IOException {
        Path jar = TestJar.compile(scratch, "public class Bad {}", TestJar.plugin("Fine", "fine", "1"))
                .listing("demo.Bad\r\n  demo.Fine # the second\r\n")
                .writeTo(folder.resolve("both.jar"));
        Discovery found = load(jar);
        assertThat(found.from(jar)).extracting(InstalledPlugin::name).containsExactly("Fine");
        assertThat(found.problems()).hasSize(1);
    }

    @Test
    void onePathCanBeLoadedAlone() throws IOException {
        Path jar = sound().writeTo(folder.resolve("a.jar"));
        try (Discovery found = PluginLoader.loadOnly(jar)) {
            assertThat(found.plugins()).extracting(InstalledPlugin::source).containsExactly(jar.toString());
        }
    }
}
