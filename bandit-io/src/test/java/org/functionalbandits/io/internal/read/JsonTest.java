package org.functionalbandits.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.arms;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;
import static org.functionalbandits.io.internal.read.TestFiles.taking;

import org.functionalbandits.api.SampleType;
import org.functionalbandits.arm.Sampling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private static String json(String text) {
        return text.replace('\'', '"');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'a':[1.5,2.5],'b':[3,null,NaN,4],'title':'x'}",
                "{'data':{'a':[1.5,2.5],'b':[3,4]},'version':1}",
                "// note\n[{'a':1.5,'b':'3'},{'b':4,'a':2.5},]",
                "{'a':1.5}\n{'a':2.5,'b':3}\n\n{'b':4}",
                "{'n':4,'rows':[{'arm':'a','ms':1.5},{'arm':'b','ms':3},{'arm':'a','ms':2.5},{'arm':'b','ms':4}],'ok':true}",
                "[{'name':'a','tags':['x','y'],'runs':[1.5,2.5]},{'name':'b','runs':[3,4]}]",
                "{'a':{'times':[1.5,2.5]},'b':{'times':[3,4]}}",
                "{'arm':['a','b','a','b'],'value':[1.5,3,2.5,4]}",
                "[['a','b'],[1.5,3],[2.5,4]]",
                "['a','b']\n[1.5,3]\n[2.5,4]",
                "{'a':{'0':1.5,'1':2.5},'b':{'0':3,'1':4}}",
                "{'0':{'a':1.5,'b':3},'1':{'a':2.5,'b':4}}",
                "{'columns':['a','b'],'index':[0,1],'data':[[1.5,3],[2.5,4]]}",
                "{'schema':{'fields':[{'name':'a'}]},'data':[{'index':0,'a':1.5,'b':3},{'index':1,'a':2.5,'b':4}]}"
            })
    void everyUsualShapeGivesTheSameArms(String text) {
        assertThat(arms(json(text))).isEqualTo("a=1.5,2.5 b=3,4");
    }

    @Test
    void aListIsAVectorWhereTheFunctionalTakesOne() {
        String lines = json("{'arm':'a','value':[1,2]}\n{'arm':'b','value':[3,4]}\n{'arm':'a','value':[5,6]}");
        FileContents data = read(lines, taking(SampleType.NUMBER, SampleType.VECTOR));
        assertThat(arms(data)).isEqualTo("a=1,2,5,6 b=3,4");
        assertThat(data.arms().get(0).samples().dimension()).isEqualTo(2);
        assertThat(refusal(() -> read(lines + json("\n{'arm':'b','value':[7]}"), taking(SampleType.VECTOR))))
                .contains("line 4", "length");
    }

    @Test
    void nestedFieldsAreColumns() {
        assertThat(arms(json("{'t':{'k':1},'m':{'v':2}}\n{'t':{'k':2},'m':{'v':3}}"), "--arm-column", "t.k"))
                .isEqualTo("1=2 2=3");
    }

    @Test
    void brokenJsonIsRefusedWithItsLine() {
        assertThat(refusal(json("{'a':1,'b':2}\n{'a':1,'b':2}\n{'a':1,"))).contains("line 3", "not valid JSON");
        assertThat(refusal(json("{'a':1,'b':2}\n{'a':1,'b':2}\n{'a':'x','b':2}")))
                .contains("line 3, column 'a'");
        assertThat(refusal(json("[{'a':1,'b':2}"))).contains("not valid JSON");
        assertThat(refusal(json("{'a':[1],'a':[2]}"))).contains("Duplicate");
        assertThat(refusal("[".repeat(100_000))).contains("nesting");
        assertThat(refusal(json("{'a':").repeat(100_000))).contains("nesting");
    }

    @Test
    void hyperfinesFailedRunsAreNotFastSuccesses() {
        String export = json("""
                {'results':[
                 {'command':'sort','times':[0.5,0.001,0.002],'exit_codes':[0,1,null],'parameters':{'n':'1'}},
                 {'command':'sort','times':[0.75],'exit_codes':[0],'parameters':{'n':'2'}},
                 {'command':'crash','times':[0.001],'exit_codes':[127]}]}""");
        FileContents data = read(export);
        assertThat(arms(data)).isEqualTo("sort[n=1]=0.5 sort[n=2]=0.75");
        assertThat(data.arms()).extracting(DataArm::failed).containsExactly(2L, 0L);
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

    @ParameterizedTest
    @ValueSource(
            strings = {"", "timeStamp,elapsed,label,responseCode,responseMessage,threadName,dataType,success,bytes\n"})
    void jmetersFailedRequestsAreLeftOutWithOrWithoutAHeader(String header) {
        FileContents data = read(
                header + "1700000000000,2,home,Non HTTP response code,\"refused, twice\",T 1-1,text,false,0\n"
                        + "1700000000001,80,home,200,OK,T 1-1,text,true,10\n1700000000002,90,404,200,OK,T 1-1,,true,10\n");
        assertThat(arms(data)).isEqualTo("home=80 404=90");
        assertThat(data.arms()).extracting(DataArm::failed).containsExactly(1L, 0L);
        assertThat(data.facts().costs()).isTrue();
        assertThat(data.facts().unit()).isEqualTo("ms");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "drop | unused | x | a=1,2 b=3 | 1",
                "worst | worst-value | Infinity | a=1,2 b=Infinity,3 | 0",
                "worst | worst-value | -Infinity | a=1,2 b=-Infinity,3 | 0",
                "worst | worst-value | 9.0 | a=1,2 b=9,3 | 0"
            })
    void aJournalIsReadInPullOrder(String onFailure, String key, String value, String expected, long failed) {
        FileContents data =
                read(json("{'journal':'functional-bandits','version':1,'settings':{'costs':'true','unit':'s',"
                        + "'sample-type':'NUMBER','arm.a':'x','arm.b':'y','on-failure':'" + onFailure + "','" + key
                        + "':'"
                        + value + "'}}\n"
                        + "{'arm':'a','pull':1,'value':2}\n{'arm':'b','pull':0,'failed':'why'}\n{'arm':'a','pull':0,'value':1}\n"
                        + "{'arm':'b','pull':1,'value':3}\n{'arm':'b','pu"));
        assertThat(arms(data)).isEqualTo(expected);
        assertThat(data.arms().get(1).failed()).isEqualTo(failed);
        assertThat(data.facts().costs()).isTrue();
        assertThat(data.facts().unit()).isEqualTo("s");
        assertThat(data.sampling()).isEqualTo(Sampling.ADAPTIVE);
    }
}
