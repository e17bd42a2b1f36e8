package org.functionalbandits.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.NUMBERS;
import static org.functionalbandits.io.internal.read.TestFiles.arms;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;
import static org.functionalbandits.io.internal.read.TestFiles.warnings;
import static org.functionalbandits.io.internal.read.ToolFiles.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MicrobenchmarkResultsTest {
    @Test
    void goValuesAreFoundByTheirUnit() {
        FileContents data = read(ToolFiles.GO);
        assertThat(arms(data)).isEqualTo("Sum/size=1-8=0.5,0.25 Sum/size=2-8=1");
        assertThat(data.facts().unit()).isEqualTo("s");
        assertThat(data.warnings()).isEmpty();
        assertThat(arms(ToolFiles.GO, "--value-column", "B/op", "--where", "size=2"))
                .isEqualTo("Sum/size=2-8=32");
        assertThat(read(ToolFiles.GO, "--value-column", "B/op").facts().costs()).isTrue();
        assertThat(read(ToolFiles.GO, "--value-column", "MB/s").facts().costs()).isFalse();
        assertThat(read("Unit B/op better=higher\n" + ToolFiles.GO, "--value-column", "B/op")
                        .facts()
                        .costs())
                .isFalse();
    }

    @Test
    void oneGoNameInTwoPackagesIsTwoArms() {
        assertThat(read(ToolFiles.GO + ToolFiles.GO.replace("demo/a", "demo/b"), "--where", "size=2")
                        .arms())
                .extracting(ParsedArm::name)
                .containsExactly("Sum/size=2-8[pkg=demo/a]", "Sum/size=2-8[pkg=demo/b]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"10", "10\t 12", "10\t 12 ns/o", "10\t 12 ns/op\t 6", "^Csignal: interrupt", "10\t 1,5 ns/op"})
    void aGoLineThatIsNotWholeIsLeftOutWithAWarning(String rest) {
        FileContents data = read(ToolFiles.GO + "BenchmarkSum/size=2-8 \t " + rest);
        assertThat(arms(data)).isEqualTo("Sum/size=1-8=0.5,0.25 Sum/size=2-8=1");
        assertThat(data.warnings()).singleElement().asString().contains("not whole results");
    }

    @Test
    void anIndentedGoResultIsALogUnlessAllAreIndented() {
        assertThat(arms(ToolFiles.GO + "        BenchmarkLogged 1 5 ns/op\n")).isEqualTo(arms(ToolFiles.GO));
        assertThat(arms(ToolFiles.GO.indent(4))).isEqualTo(arms(ToolFiles.GO));
    }

    @Test
    void goRunsOfTwoCommitsAreNotPooledInSilence() {
        assertThat(warnings("commit: a\n" + ToolFiles.GO + "commit: b\n" + ToolFiles.GO))
                .contains("differ in 'commit'");
        assertThat(warnings("date: 1\n" + ToolFiles.GO + "date: 2\n" + ToolFiles.GO))
                .isEmpty();
    }

    @Test
    void goEventsArePutTogetherByPackage() {
        assertThat(arms(json("""
                {'Action':'output','Package':'a','Output':'BenchmarkX \\t'}
                {'Action':'output','Package':'b','Output':'BenchmarkY \\t 1\\t 2000000000 ns/op\\n'}
                {'Action':'output','Package':'a','Output':' 1\\t 1000000000 ns/op\\n'}
                {'Action':'pass','Package':'a'}
                """))).isEqualTo("X=1 Y=2");
    }

    @Test
    void onlyGoogleBenchmarksRepetitionsAreSamples() {
        FileContents data = read(ToolFiles.GOOGLE);
        assertThat(arms(data)).isEqualTo("BM_a=0.5,1 BM_mean=2");
        assertThat(data.summary()).contains("1 skipped repetition; 1 failure");
        assertThat(arms(ToolFiles.GOOGLE, "--value-column", "cpu_time")).isEqualTo("BM_a=0.25,1 BM_mean=1");
        assertThat(arms(ToolFiles.GOOGLE, "--value-column", "hits")).isEqualTo("BM_a=3");
        assertThat(read(ToolFiles.GOOGLE, "--value-column", "items_per_second")
                        .facts()
                        .costs())
                .isFalse();
    }

    private static String oldGoogleFile(String... names) {
        return json(Stream.of(names)
                .map(name -> "{'name':'" + name + "','iterations':5,'real_time':1e9,'cpu_time':1e9}")
                .collect(Collectors.joining(",", "{'context':{},'benchmarks':[", "]}")));
    }

    @Test
    void oldAggregatesAreToldByTheirNamesAndTheirCompany() {
        assertThat(arms(oldGoogleFile("f", "f", "f_mean", "f_median", "f_stddev", "f_max", "running_mean")))
                .isEqualTo("f=1,1 running_mean=1");
        assertThat(refusal(oldGoogleFile("f_mean", "f_median", "f_stddev")))
                .contains("not samples", "--benchmark_repetitions");
    }

    @Test
    void pytestsNamesAreShortWhereTheyAreUnique() {
        assertThat(arms(ToolFiles.PYTEST)).isEqualTo("a.py::test_x[1]=0.5,0.25 b.py::test_x[1]=1");
        assertThat(arms(ToolFiles.PYTEST, "--where", "group=g")).isEqualTo("test_x[1]=0.5,0.25");
        assertThat(refusal(ToolFiles.PYTEST.replace("\"data\"", "\"other\""))).contains("--benchmark-save-data");
    }

    @Test
    void pyperfsMetadataIsInheritedAndItsValuesAreNotDividedAgain() {
        FileContents data = read(ToolFiles.PYPERF);
        assertThat(arms(data)).isEqualTo("lone=1,2,3");
        assertThat(data.facts().unit()).isEqualTo("B");
        assertThat(arms(ToolFiles.PYPERF, "--value-column", "mem_max_rss")).isEqualTo("lone=4096");
    }

    @Test
    void secondsAndBytesAreNotRankedTogether() {
        String suite = json("""
                {'benchmarks':[{'metadata':{'name':'t'},'runs':[{'values':[1]}]},
                 {'metadata':{'name':'m','unit':'byte'},'runs':[{'values':[2]}]}]}""");
        assertThat(refusal(suite)).contains("s, B", "setting `where` unit=s");
        assertThat(arms(suite, "--where", "unit=B")).isEqualTo("m=2");
    }

    @Test
    void onlyBenchmarkDotNetsWorkloadResultsAreSamples() {
        FileContents data = read(ToolFiles.DOTNET);
        assertThat(arms(data)).isEqualTo("T.M(N: 1)[job=Runtime=.NET 8.0]=0.5,0.25");
        assertThat(String.join("\n", data.warnings()))
                .contains("removed 1 outlier,", "1 of 'T.M(N: 1)[job=Short(LaunchCount=1)]'");
        assertThat(arms(ToolFiles.DOTNET, "--value-column", "allocated", "--where", "job=Runtime=.NET 8.0"))
                .isEqualTo("T.M(N: 1)=48");
    }

    @Test
    void benchmarkDotNetsBriefJsonIsReadIfItHasTheValues() {
        String brief = json(
                "{'HostEnvironmentInfo':{},'Benchmarks':[{'FullName':'T.M','Statistics':{'OriginalValues':[1e9,2e9]}}]}");
        assertThat(arms(brief)).isEqualTo("T.M=1,2");
        assertThat(refusal(brief.replace("OriginalValues", "AllOutliers"))).contains("no samples", "fulljson");
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, json(text));
    }

    @Test
    void criterionsLastRunIsReadOnce(@TempDir Path folder) throws IOException {
        write(folder.resolve("g/a__b/new/benchmark.json"), "{'group_id':'g','full_id':'g/a::b'}");
        write(folder.resolve("g/a__b/new/sample.json"), ToolFiles.CRITERION);
        write(folder.resolve("g/a__b/base/benchmark.json"), "{'group_id':'g','full_id':'g/a::b'}");
        write(folder.resolve("g/a__b/base/sample.json"), "[[1],[7e9]]");
        write(folder.resolve("g/old/new/sample.json"), "[[1,2],[2e9,6e9]]");
        assertThat(arms(read(folder, NUMBERS))).isEqualTo("g/a::b=0.5,1 g/old=2,3");
        assertThat(arms(read(folder, NUMBERS, "--format", "criterion:baseline=base")))
                .isEqualTo("g/a::b=7");
        assertThat(arms(read(folder.resolve("g/a__b/base"), NUMBERS))).isEqualTo("g/a::b=7");
        assertThat(arms(read(folder.resolve("g/a__b/base/sample.json"), NUMBERS)))
                .isEqualTo("g/a::b=7");
        write(folder.resolve("g/old/new/sample.json"), "[[1,2],[2e9");
        assertThat(refusal(() -> read(folder, NUMBERS))).contains("old", "not valid JSON");
    }

    @Test
    void aFileIsNotCriterionsByItsNameAlone(@TempDir Path folder) throws IOException {
        write(folder.resolve("benchmark.json"), "{}");
        write(folder.resolve("sample.json"), "{'a':[1,2],'b':[3,4]}");
        assertThat(arms(read(folder.resolve("sample.json"), NUMBERS))).isEqualTo("a=1,2 b=3,4");
    }

    @Test
    void criterionsCyclesAreNotSeconds(@TempDir Path folder) throws IOException {
        write(folder.resolve("f/new/sample.json"), "[[2],[50]]");
        write(
                folder.resolve("f/new/raw.csv"),
                "group,function,value,sample_measured_value,unit,iteration_count\nf,,,50,cycles,2\n");
        FileContents data = read(folder, NUMBERS);
        assertThat(arms(data)).isEqualTo("f=25");
        assertThat(data.facts().unit()).isEqualTo("cycles");
    }
}
