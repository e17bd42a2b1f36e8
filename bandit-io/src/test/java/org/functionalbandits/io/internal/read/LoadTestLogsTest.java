package org.functionalbandits.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.arms;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;
import static org.functionalbandits.io.internal.read.TestFiles.warnings;
import static org.functionalbandits.io.internal.read.ToolFiles.json;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoadTestLogsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"", "timeStamp,elapsed,label,responseCode,responseMessage,threadName,dataType,success,bytes\n"})
    void jmetersFailedRequestsAreLeftOutWithOrWithoutAHeader(String header) {
        FileContents data = read(
                header + "1700000000000,2,home,Non HTTP response code,\"refused, twice\",T 1-1,text,false,0\n"
                        + "1700000000001,80,home,200,OK,T 1-1,text,true,10\n1700000000002,90,404,200,OK,T 1-1,,true,10\n");
        assertThat(arms(data)).isEqualTo("home=80 404=90");
        assertThat(data.arms()).extracting(ParsedArm::failed).containsExactly(1L, 0L);
        assertThat(data.facts().costs()).isTrue();
        assertThat(data.facts().unit()).isEqualTo("ms");
    }

    @Test
    void anEmptyTransactionIsNoSample() {
        FileContents data = read(ToolFiles.JMETER);
        assertThat(arms(data)).isEqualTo("a=10 b=20,30");
        assertThat(data.summary())
                .contains("JMeter's log, 'elapsed' by 'label', 2 arms, 3 rows", "1 empty transaction; 1 failure");
    }

    @Test
    void anOutcomeCountsEveryRequest() {
        FileContents success = read(ToolFiles.JMETER, "--value-column", "success");
        assertThat(arms(success)).isEqualTo("a=1,0 b=1,1");
        assertThat(success.facts().costs()).isFalse();
        assertThat(success.warnings()).isEmpty();
        FileContents failed = read(ToolFiles.JMETER, "--value-column", "failed");
        assertThat(arms(failed)).isEqualTo("a=0,1 b=0,0");
        assertThat(failed.facts().costs()).isTrue();
    }

    @Test
    void anyColumnOfJmetersLogPicksRowsArmsOrValues() {
        assertThat(arms(ToolFiles.JMETER, "--where", "THREADNAME=T1")).isEqualTo("a=10 b=30");
        assertThat(arms(ToolFiles.JMETER, "--arm-column", "threadName", "--value-column", "latency"))
                .isEqualTo("T1=4,6 T2=5");
        assertThat(refusal(ToolFiles.JMETER, "--where", "threadNam=T1")).contains("Did you mean 'threadName'");
        assertThat(refusal(ToolFiles.JMETER, "--where", "threadName=T3")).contains("'T3'", "T1");
    }

    @Test
    void aBatchIsDividedByItsCount() {
        String log = """
                timeStamp,elapsed,label,success,SampleCount,ErrorCount
                1700000000000,1000,a,true,100,0
                1700000000001,900,a,false,100,25
                1700000000002,20,b,true,1,0
                """;
        assertThat(arms(log)).isEqualTo("a=10 b=20");
        assertThat(warnings(log)).contains("SampleCount");
        assertThat(arms(log, "--value-column", "failed")).isEqualTo("a=0,0.25 b=0");
    }

    @Test
    void aLogThatASpreadsheetSavedIsReadOrAsks() {
        String log =
                "Load test\n\ntimeStamp;elapsed;label;success\n1700000000000;10;a;WAHR\n1700000000001;1.250;b;WAHR\n1700000000002;;b;WAHR\n";
        assertThat(refusal(log)).contains("line 5, column 'elapsed'", "'1.250'", "setting `decimal`");
        FileContents data = read(log, "--decimal", "comma");
        assertThat(arms(data)).isEqualTo("a=10 b=1250");
        assertThat(data.summary()).contains("1 missing value");
        assertThat(refusal(log.replace("1.250", "slow"))).contains("line 5, column 'elapsed': 'slow' is not a number");
    }

    @Test
    void jmetersLogMayHaveBecomeJson() {
        assertThat(arms(json("[{'label':'a','elapsed':1,'success':false},{'label':'a','elapsed':7,'success':true}]")))
                .isEqualTo("a=7");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void k6sRequestsAreInSecondsByName(boolean asJson) {
        String log = asJson ? ToolFiles.K6_JSON : ToolFiles.K6_CSV;
        FileContents data = read(log);
        assertThat(arms(data)).isEqualTo("a=0.5 b=2");
        assertThat(data.facts().unit()).isEqualTo("s");
        assertThat(data.facts().costs()).isTrue();
        assertThat(data.arms()).extracting(ParsedArm::failed).containsExactly(1L, 0L);
        assertThat(arms(log, "--value-column", "http_req_waiting")).isEqualTo("a=0.25");
        assertThat(arms(log, "--value-column", "failed")).isEqualTo("a=0,1 b=0");
        assertThat(arms(log, "--arm-column", "variant")).isEqualTo("x=0.5 y=2");
        assertThat(arms(log, "--where", "variant=y")).isEqualTo("b=2");
    }

    @Test
    void aScriptsOwnMetricIsATimeIfItWasDeclaredOne() {
        assertThat(arms(ToolFiles.K6_JSON, "--value-column", "mine")).isEqualTo("default=4");
    }

    @Test
    void onlyTheLastLineOfK6sLogMayBeCutShort() {
        String last = json("{'metric':'http_req_duration','type':'Point','data':{'value':12.5,'tags':{'name':'b'}}}");
        for (int length = 1; length < last.length(); length++) {
            FileContents data = read(ToolFiles.K6_JSON + last.substring(0, length));
            assertThat(arms(data)).isEqualTo("a=0.5 b=2");
            assertThat(data.warnings()).anyMatch(warning -> warning.contains("cut short"));
        }
        assertThat(refusal(ToolFiles.K6_JSON + "{\"metric\":oops}\n" + last)).contains("line 9 is not valid JSON");
    }

    @Test
    void namingBothColumnsReadsThePlainTable() {
        String[] flags = {
            "--arm-column", "name", "--value-column", "metric_value", "--where", "metric_name=http_req_duration"
        };
        assertThat(arms(ToolFiles.K6_CSV, flags)).isEqualTo("a=500,0 b=2000");
        assertThat(warnings(ToolFiles.K6_CSV, flags)).contains("plain table");
    }
}
