package org.functionalbandits.internal.loading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.functionalbandits.result.InstalledPlugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadJarTest extends LoadingFixture {
    private Path bad() {
        return folder.resolve("bad.jar");
    }

    private Path good() throws IOException {
        return sound().titled("good", "1.0").writeTo(folder.resolve("good.jar"));
    }

    private void assertOnlyTheBadJarFails(Discovery found, String cause) {
        assertThat(found.from(folder)).extracting(InstalledPlugin::name).containsExactly("good");
        assertThat(found.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.source()).isEqualTo(bad().toString());
            assertThat(problem.message()).contains(cause).doesNotContain("\n");
        });
    }

    private void assertFailsInAFolderAndOnTheClassPath(TestJar jar, String cause) throws Exception {
        jar.writeTo(bad());
        Path good = good();
        assertOnlyTheBadJarFails(load(folder), cause);
        assertOnlyTheBadJarFails(loadFromClassPath(bad(), good), cause);
        assertOnlyTheBadJarFails(loadFromClassPath(good, bad()), cause);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 300})
    void aTruncatedJarIsNamed(int length) throws IOException {
        Files.write(bad(), Arrays.copyOf(Files.readAllBytes(good()), length));
        assertOnlyTheBadJarFails(load(folder), "truncated");
    }

    @Test
    void aJarWithoutAServiceFileIsNamed() throws IOException {
        sound().without(ServiceFile.NAME).writeTo(bad());
        good();
        assertOnlyTheBadJarFails(load(folder), "no service file");
    }

    @Test
    void aServiceFileOfCommentsIsNamed() throws Exception {
        assertFailsInAFolderAndOnTheClassPath(sound().listing("# to do\n"), "no service file");
    }

    @Test
    void aMissingClassIsNotBorrowedFromAnotherJar() throws Exception {
        assertFailsInAFolderAndOnTheClassPath(sound().without("demo/Sound.class"), "demo.Sound, which is missing");
    }

    @Test
    void aJarForANewerJavaNamesBothVersions() throws Exception {
        int running = Runtime.version().feature();
        assertFailsInAFolderAndOnTheClassPath(
                sound().forJava(60), "needs Java 60 (class file version 104), and this is Java " + running);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.0", "1.99", "0.9"})
    void aJarForAnotherApiNamesBothVersionsAndNoneOfItsCodeRuns(String version) throws Exception {
        TestJar jar = TestJar.compile(
                scratch,
                "public class Eager implements BanditPlugin { static { System.setProperty(\"ran\", \"\"); } }");
        assertFailsInAFolderAndOnTheClassPath(
                jar.forApi(version), "version " + version + " of the plugin API, and the one in use is 1.");
        assertThat(System.getProperty("ran")).isNull();
    }

    @Test
    void anApiVersionThatIsNoVersionIsQuoted() throws Exception {
        assertFailsInAFolderAndOnTheClassPath(sound().forApi("${api}"), "'${api}'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            public Bad() { throw new IllegalStateException("no licence\\nmore"); }         | IllegalStateException: no licence
            static { Integer.parseInt("x"); }                                             | NumberFormatException
            private Bad() {}                                                              | constructor without parameters
            public List<Functional> functionals() { throw new AssertionError("odd"); }    | AssertionError: odd
            public List<Functional> functionals() { return functionals(); }               | StackOverflowError
            public List<BoundFactory> bounds() { return null; }                           | bounds() is null
            public List<ArmSource> armSources() { return Collections.singletonList(null); } | An item from armSources() is null
            public List<ScheduleFactory> schedules() { return List.of(ScheduleFactory.of(null, null)); } | declaration() of its schedule is null
            public List<ScheduleFactory> schedules() { return Collections.nCopies(2, ScheduleFactory.of(Declaration.of("a", ""), null)); } | schedule a twice
            """)
    void aPluginThatMisbehavesIsNamedWithWhatItDid(String body, String cause) throws Exception {
        assertFailsInAFolderAndOnTheClassPath(
                TestJar.compile(scratch, "public class Bad implements BanditPlugin {" + body + "}"), cause);
    }

    @Test
    void aListedClassThatIsNoPluginIsNamed() throws Exception {
        assertFailsInAFolderAndOnTheClassPath(
                TestJar.compile(scratch, "public class Bad {}"), "implements BanditPlugin");
    }

    @Test
    void aMissingLibraryIsNamedWhetherItFailsInLinkingOrInUse() throws Exception {
        String library = "public class Library { static double value() { return 2; } }";
        for (String plugin : new String[] {
            "public class Bad extends Library implements BanditPlugin {}",
            TestJar.plugin("Bad", "two", "Library.value()")
        }) {
            assertFailsInAFolderAndOnTheClassPath(
                    TestJar.compile(scratch, plugin, library).without("demo/Library.class"), "the class demo.Library");
        }
    }
}
