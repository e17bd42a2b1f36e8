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
