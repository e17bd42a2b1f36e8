package org.functionalbandits.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.arms;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;
import static org.functionalbandits.io.internal.read.TestFiles.warnings;
import static org.functionalbandits.io.internal.read.ToolFiles.json;

import org.functionalbandits.arm.ArmData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HyperfineAndJmhTest {
    @Test
    void hyperfinesFailedRunsAreNotFastSuccesses() {
        String export = json("""
                {'results':[
                 {'command':'sort','times':[0.5,0.001,0.002],'exit_codes':[0,1,null],'parameters':{'n':'1'}},
                 {'command':'sort','times':[0.75],'exit_codes':[0],'parameters':{'n':'2'}},
                 {'command':'crash','times':[0.001],'exit_codes':[127]}]}""");
        FileContents data = read(export);
        assertThat(arms(data)).isEqualTo("sort[n=1]=0.5 sort[n=2]=0.75");
        assertThat(data.arms()).extracting(ParsedArm::failed).containsExactly(2L, 0L);
        assertThat(data.facts().costs()).isTrue();
        assertThat(data.facts().unit()).isEqualTo("s");
        assertThat(data.warnings().get(0)).contains("2 of 'sort[n=1]'", "1 of 'crash'");
        assertThat(arms(export, "--where", "n=2")).isEqualTo("sort=0.75");
    }

    @Test
    void hyperfinesSecondSchemaIsRead() {
        String export = json("""
                {'schema_version':2,'results':[{'command':'x y','name':'x','measurements':[
                 {'time_wall_clock':{'value':0.5,'unit':'second'},'exit_code':0},
                 {'time_wall_clock':{'value':0.1,'unit':'second'},'exit_code':2}]}]}""");
        assertThat(arms(export)).isEqualTo("x=0.5");
        assertThat(refusal("command,mean,stddev,median\nx,1,2,3\ny,1,2,3\n")).contains("--export-json");
    }

    @Test
    void jmhUnitsAreConvertedButNotMixed() {
        String results = json("""
                [{'benchmark':'p.B.f','mode':'avgt','primaryMetric':{'scoreUnit':'ms/op','rawData':[[1,'NaN'],[2]]}},
                 {'benchmark':'p.B.g','mode':'avgt','primaryMetric':{'scoreUnit':'us/op','rawData':[[500]]}},
                 {'benchmark':'p.B.f','mode':'thrpt','primaryMetric':{'scoreUnit':'ops/s','rawData':[[900]]}},
                 {'benchmark':'p.B.g','mode':'thrpt','primaryMetric':{'scoreUnit':'ops/ms','rawData':[[2]]}}]""");
        assertThat(refusal(results)).contains("ms/op", "ops/s", "`where` mode=avgt");
        FileContents times = read(results, "--where", "mode=avgt");
        assertThat(arms(times)).isEqualTo("B.f=1,2 B.g=0.5");
        assertThat(times.facts().costs()).isTrue();
        FileContents rates = read(results, "--where", "mode=thrpt");
        assertThat(arms(rates)).isEqualTo("B.f=900 B.g=2000");
        assertThat(rates.facts().costs()).isFalse();
        assertThat(rates.facts().unit()).isEqualTo("ops/s");
    }

    @Test
    void jmhHistogramsStayCounts() {
        FileContents data = read(json("""
                [{'benchmark':'p.B.f','mode':'sample','params':{'n':'1','same':'x'},
                  'primaryMetric':{'scoreUnit':'s/op','rawDataHistogram':[[[[1.5,1000000],[2,3]],[[4,1]]]]}},
                 {'benchmark':'p.B.f','mode':'sample','params':{'n':'2','same':'x'},
                  'primaryMetric':{'scoreUnit':'s/op','rawDataHistogram':[[[[5,2]]]]}}]"""));
        assertThat(arms(data)).isEqualTo("B.f[n=1]=1.5,2,4 B.f[n=2]=5");
        assertThat(data.arms().get(0).counts().orElseThrow()).containsExactly(1_000_000, 3, 1);
    }

    @Test
    void aStatusThatEveryRunSharesIsNormalUnlessItIsTheShells() {
        String export = json("""
                {'results':[{'command':'diff','times':[1,2],'exit_codes':[1,1]},
                 {'command':'flaky','times':[3,4],'exit_codes':[1,2]},
                 {'command':'segv','times':[5,6],'exit_codes':[139,139]},
                 {'command':'killed','times':[7,8],'exit_codes':[null,null]}]}""");
        assertThat(arms(export)).isEqualTo("diff=1,2");
        assertThat(warnings(export))
                .contains("'diff' exited with status 1", "2 of 'flaky', 2 of 'segv', 2 of 'killed'");
    }

    @Test
    void hyperfinesPrimaryMetricIsRankedUnlessAnotherIsNamed() {
        FileContents memory = read(ToolFiles.HYPERFINE_2);
        assertThat(arms(memory)).isEqualTo("a=64");
        assertThat(memory.facts().unit()).isEqualTo("B");
        assertThat(memory.warnings()).singleElement().asString().contains("memory_peak_resident");
        assertThat(arms(ToolFiles.HYPERFINE_2, "--value-column", "time_wall_clock", "--where", "n=1"))
                .isEqualTo("a=0.5");
        assertThat(refusal(ToolFiles.HYPERFINE_2, "--value-column", "time_wallclock"))
                .contains("Did you mean 'time_wall_clock'");
    }

    @Test
    void hyperfine1sMemoryComesWithItsCaveat() {
        assertThat(warnings(ToolFiles.HYPERFINE)).isEmpty();
        assertThat(arms(ToolFiles.HYPERFINE, "--value-column", "memory_peak_resident"))
                .isEqualTo("a=10,20 b=30,30");
        assertThat(warnings(ToolFiles.HYPERFINE, "--value-column", "memory_peak_resident"))
                .contains("an earlier one");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[A,B]", "A\nB\n", "{'title':'t','runs':[A,B]}"})
    void resultsMayBeTakenOutOfTheirDocument(String shape) {
        assertThat(arms(json(
                        shape.replace("A", "{'command':'a','times':[1]}").replace("B", "{'command':'b','times':[2]}"))))
                .isEqualTo("a=1 b=2");
    }

    @Test
    void aSecondaryMetricHasItsOwnUnitAndDirection() {
        FileContents bytes = read(ToolFiles.JMH, "--value-column", "gc.alloc.rate.norm", "--where", "mode=thrpt");
        assertThat(arms(bytes)).isEqualTo("B.f=24,24,32");
        assertThat(bytes.facts().unit()).isEqualTo("B/op");
        assertThat(bytes.facts().costs()).isTrue();
    }

    @Test
    void aParameterMayBeCalledMode() {
        String results = json("""
                [{'benchmark':'p.B.f','mode':'avgt','params':{'mode':'fast'},'primaryMetric':{'scoreUnit':'s/op','rawData':[[1]]}},
                 {'benchmark':'p.B.f','mode':'avgt','params':{'mode':'safe'},'primaryMetric':{'scoreUnit':'s/op','rawData':[[2]]}},
                 {'benchmark':'p.B.f','mode':'thrpt','params':{'mode':'safe'},'primaryMetric':{'scoreUnit':'ops/s','rawData':[[3]]}}]""");
        assertThat(refusal(results)).contains("setting `where` jmh.mode=avgt");
        assertThat(arms(results, "--where", "jmh.mode=avgt")).isEqualTo("B.f[mode=fast]=1 B.f[mode=safe]=2");
        assertThat(warnings(results, "--where", "jmh.mode=avgt")).isEmpty();
    }

    @Test
    void forksReachTheCoreAsClustersOfEveryMetric() {
        ArmData iterations =
                read(ToolFiles.JMH, "--where", "mode=thrpt").arms().get(0).data();
        assertThat(iterations.clusters().orElseThrow()).containsExactly(0, 0, 1);
        assertThat(iterations.clusterWord()).isEqualTo("fork");
        ArmData histogram =
                read(ToolFiles.JMH, "--where", "mode=sample").arms().get(0).data();
        assertThat(histogram.clusters().orElseThrow()).containsExactly(0, 0, 0, 1);
        assertThat(histogram.isCosts()).isTrue();
        ArmData bytes = read(ToolFiles.JMH, "--where", "mode=thrpt", "--value-column", "gc.alloc.rate.norm")
                .arms()
                .get(0)
                .data();
        assertThat(bytes.clusters().orElseThrow()).containsExactly(0, 0, 1);
        assertThat(bytes.unit()).isEqualTo("B/op");
    }
}
