package org.functionalbandits.io.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.arms;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;
import static org.functionalbandits.io.internal.read.ToolFiles.json;

import java.io.ByteArrayInputStream;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.api.format.InputFile;
import org.functionalbandits.api.format.Observations;
import org.functionalbandits.io.internal.read.format.InstalledFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which format reads a file, and what happens when none can. */
class FormatChoiceTest {
    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "command,time_wall_clock_unit,time_wall_clock_mean,time_wall_clock_stddev~a,s,1,2~b,s,3,4 => --export-json",
                "Benchmark,Mode,Threads,Score,Unit~a,avgt,1,2,s/op~b,avgt,1,3,s/op => -rf json",
                "Label,# Samples,Average,Median~a,100,10,9~TOTAL,100,10,9 => -l log.jtl",
                "Type,Name,Request Count,Failure Count,50%~GET,/,9,0,3~,Aggregated,9,0,3 => events.request",
                "This is ApacheBench, Version 2.3~Concurrency Level: 1 => -g FILE",
                "Percentage served,Time in ms~0,0.1~1,0.2 => -g FILE",
                "Running 1s test~  Thread Stats   Avg~    Req/Sec    16.33 => k6 run",
                "name,iterations,real_time,cpu_time,time_unit~f,9,1,1,ns~f_mean,9,1,1,ns => --benchmark_out",
                "Method,Job,Mean,Error~A,Default,1.5 ns,0.1 ns => fulljson",
                "{'metrics':{'http_req_duration':{'avg':1,'p(95)':2}}} => --out json",
                "{'mean':{'confidence_interval':{'lower_bound':1},'point_estimate':2}} => target/criterion"
            })
    void summariesAreRefusedWithTheWayToGetSamples(String file, String remedy) {
        assertThat(refusal(json(file.replace('~', '\n')))).contains(remedy);
    }

    @Test
    void aSummaryIsReadWhenTheUserNamesItsColumns() {
        assertThat(arms(
                        "command,mean,stddev,median\nx,1,2,3\ny,4,5,6\n",
                        "--arm-column",
                        "command",
                        "--value-column",
                        "mean"))
                .isEqualTo("x=1 y=4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'suite':[{'name':'a','config':{'threads':8},'stats':{'ops':90}},{'name':'b','config':{'threads':8},'stats':{'ops':50}}]}",
                "[{'name':'a','stats':{'ops':90,'mean':0.01}},{'name':'b','stats':{'ops':50,'mean':0.02}}]",
                "[{'name':'a','threads':8,'runs':[{'t':1},{'t':2}]},{'name':'b','threads':4,'runs':[{'t':3}]}]",
                "{'config':{'threads':8,'size':100},'totals':{'requests':900,'seconds':3}}",
                "{'b':[{'r':[{'v':1}]}]}",
                "{'threads':[1,8],'results':{'a':{'mean':1},'b':{'mean':2}}}",
                "{'tool':'x','threads':8,'latency':{'mean':3,'max':9}}"
            })
    void settingsAndTotalsOfAnUnknownToolAreNoArms(String report) {
        assertThat(refusal(json(report))).contains("setting `");
    }

    @Test
    void nestedJsonIsReadIfOneFieldHoldsSamplesOrTheUserSaysWhich() {
        assertThat(arms(json(
                        "[{'name':'a','stats':{'ms':1}},{'name':'a','stats':{'ms':2}},{'name':'b','stats':{'ms':3}}]")))
                .isEqualTo("a=1,2 b=3");
        assertThat(arms(json("[{'ms':{'a':1,'b':2}},{'ms':{'a':3,'b':4}}]"))).isEqualTo("ms.a=1,3 ms.b=2,4");
        assertThat(arms(
                        json("[{'name':'a','stats':{'ops':9,'ms':1}},{'name':'b','stats':{'ops':5,'ms':2}}]"),
                        "--arm-column",
                        "name",
                        "--value-column",
                        "stats.ms"))
                .isEqualTo("a=1 b=2");
    }

    @Test
    void aFormatCanBeNamed() {
        String bare = "label,elapsed\na,1\n";
        assertThat(read(bare, "--format", "jmeter").facts().unit()).isEqualTo("ms");
        assertThat(arms(ToolFiles.JMETER, "--format", "table", "--arm-column", "label", "--value-column", "elapsed"))
                .isEqualTo("a=10,1,0 b=20,30");
        assertThat(refusal(bare, "--format", "jmetr")).contains("Did you mean 'jmeter'");
        assertThat(refusal(bare, "--format", "jmeter:x=1")).contains("takes no parameters");
        assertThat(refusal(ToolFiles.PYPERF, "--format", "jmh")).contains("holds no result", "setting `format`");
    }

    /** A format that says yes, or fails, when it sees a file. */
    private record Claiming(String id, Predicate<InputFile> test) implements DataFormat {
        @Override
        public Declaration declaration() {
            return Declaration.of(id, "For tests");
        }

        @Override
        public boolean recognizes(InputFile file) {
            return test.test(file);
        }

        @Override
        public void read(Arguments arguments, InputFile file, Observations observations) {
            throw new IllegalStateException("out of order");
        }
    }

    private static FileContents readWith(DataFormat... formats) {
        ReadSettings settings = new ReadSettings();
        settings.formats = Stream.of(formats)
                .map(format -> new InstalledFormat("mine", format))
                .toList();
        return DataFileReader.read(new ByteArrayInputStream("a,b\n1,2\n".getBytes(UTF_8)), "f.csv", settings);
    }

    @Test
    void aFaultyOrRivalFormatIsNamed() {
        FileContents passedOver = readWith(new Claiming("x", file -> Integer.parseInt(file.head()) > 0));
        assertThat(arms(passedOver)).isEqualTo("a=1 b=2");
        assertThat(passedOver.warnings()).singleElement().asString().contains("format x of the plugin mine");
        assertThat(refusal(() -> readWith(new Claiming("x", file -> true))))
                .contains("f.csv", "plugin mine", "out of order");
        assertThat(refusal(() -> readWith(new Claiming("x", file -> file.open() == null))))
                .contains("before it was chosen");
        assertThat(refusal(() -> readWith(new Claiming("x", file -> true), new Claiming("y", file -> true))))
                .contains("setting `format` mine/x or setting `format` mine/y");
    }
}
