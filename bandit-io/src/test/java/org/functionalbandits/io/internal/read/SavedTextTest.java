package org.functionalbandits.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.NUMBERS;
import static org.functionalbandits.io.internal.read.TestFiles.arms;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;
import static org.functionalbandits.io.internal.read.TestFiles.warnings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b\n1.5,3\n2.5,4\n",
                "\ufeffa,b\r\n1.5,3\r\n2.5,4",
                "a,b\r1.5,3\r2.5,4\r",
                "a,b\r\r\n1.5,3\r\r\n2.5,4\r\r\n",
                "a;b\n1,5;3\n2,5;4\n;\n",
                "a\tb\n1,5\t3\n2,5\t4\n",
                "a,b\n\"1,5\",3\n\"2,5\",4\n",
                "a|b\n1.5|3\n2.5|4\n",
                "a:b\n1.5:3\n2.5:4\n",
                "  a    b\n1.5    3\n 2.5 \t4 \n",
                "a b\n1,5 3\n2,5 4\n",
                "sep=;\na;b\n1.5;3\n2.5;4\n",
                "\"a\", \"b\"\n\"1.5\", \"3\"\n 2.5 , 4\u00a0\n",
                "a,b,\n1.5,3,\n2.5,4,\n",
                "a,b\n1.5,3,\n2.5,4,\n",
                ",,\n,a,b\n,1.5,3\n,2.5,4\n",
                "a,,b\n1.5,,3\n,,\n  \n2.5,,4\n",
                "| a | b |\n|---|--:|\n| 1.5 | 3 |\n| 2.5 | 4 |\n",
                "```csv\na,b\n1.5,3\n2.5,4\n```\n",
                "# a,b\n1.5,3\n# half way, so far\n2.5,4\n",
                "# a b\n1.5 3\n2.5 4\n",
                "Results, 2024\n\na,b\n1.5,3\n2.5,4\n\nSource: our books, audited\n",
                "\"Best\" funds\na,b\n1.5,3\n2.5,4\nCopyright 2024 by us\n",
                "Title,,\n,,\ndate,a,b\n2020-01-31,1.5,3\n2020-02-29,2.5,4\n,,\nNotes,,\n",
                "Account,12345\nCurrency,EUR\n\ndate,a,b\n2020-01-31,1.5,3\n2020-02-29,2.5,4\n",
                "Name,Jo\nAccount,12345\n\nday,a,b\n1,1.5,3\n2,2.5,4\n",
                "# Exported: Jan 3, 2024\n# Source: us\na,b\n1.5,3\n2.5,4\n",
                "Details,Values,\ndate,a,b\n31 Jan 2020,1.5,3\n29 Feb 2020,2.5,4\n",
                "a,b\nms,ms\n1.5,3\n2.5,4\n",
                "date,a,b\n,[%],[%]\n1/31/2020,1.5,3\n2/29/2020,2.5,4\nTotal,4,7\nStd. dev.,0.7,0.7\n",
                "Price,Close,Close\nTicker,a,b\nDate,,\n2020-01-31,1.5,3\n2020-02-29,2.5,4\n",
                "a,b\n1.5,3\na,b\n2.5,4\n",
                "Unnamed: 0,a,b\n0,1.5,3\n1,2.5,4\n",
                "\"\",\"a\",\"b\"\n\"1\",1.5,3\n\"2\",2.5,4\n",
                "\"a\" \"b\"\n\"1\" 1.5 3\n\"2\" 2.5 4\n",
                "Date,a,b\n43861,1.5,3\n43890,2.5,4\n",
                "when,a,b\n20200131,1.5,3\n20200229,2.5,4\n",
                "b2,a,b\nfirst,1.5,3\nsecond,2.5,4\n",
                "a,b,Remarks\n1.5,3,checked\n2.5,4,checked\n",
                "a,b\n1.5,NA\n#N/A,3\n-,null\n2.5,4\n",
                "arm,ms\na,1.5\nb,3\na,2.5\nb,4\n",
                "ms;Variant\n1,5;a\n3;b\n2,5;a\n4;b\n",
                "Seed,42\narm,ms\na,1.5\nb,3\na,2.5\nb,4\nTotal,11\n",
                "a,1.5\nb,3\na,2.5\nb,4\n",
                "a,b\n1.5,3\n2.5,4\n(2 rows)\n",
                "a,b\n1.5,3\n2.5,4\n\nSource,our books\nPage,1\n",
                ",a,b\n0,1.5,3\n1,2.5,4\nmin,1.5,3\nmax,2.5,4\n",
                "run,a,b\nfirst,1.5,3\n\nsecond,2.5,4\n",
                "Year,Month,a,b\n2019,12,1.5,3\n2020,1,2.5,4\n",
                "time,a,b\n1700000000,1.5,3\n1700000060,2.5,4\n",
                "Price,a,b\nTicker,XYZ,XYZ\nDate,,\n2020-01-31,1.5,3\n2020-02-29,2.5,4\n",
                "It holds the returns of two funds, by month\nfrom 1, 2, and so on\n\n,a,b\n192607,1.5,3\n192608,2.5,4\n",
                "Exported,2024-01-02\nserver,ms\na,1.5\nb,3\na,2.5\nb,4\n\nRows exported,4\n",
                "when,arm,ms,note\n9:00,a,1.5,\"x,\ny\"\n9:01,b,3,\n9:02,a,2.5,z\n9:03,b,4,\n",
                "arm,ms\na,1.5\na,2.5\n\nb,\nb,3\nb,4\n"
            })
    void theSameDataGivesTheSameArmsHoweverItIsSaved(String text) {
        assertThat(arms(text)).isEqualTo("a=1.5,2.5 b=3,4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void namesSurviveEveryUsualEncoding(String encoding) {
        byte[] bytes = "café,th€\n1,2\n".getBytes(Charset.forName(encoding));
        FileContents data = read(bytes, NUMBERS);
        assertThat(arms(data)).isEqualTo("café=1 th€=2");
        assertThat(data.warnings()).hasSize(encoding.equals("windows-1252") ? 1 : 0);
    }

    @Test
    void anotherCodePageNeedsItsFlag() {
        byte[] bytes = "Альфа,Бета\n1,2\n".getBytes(Charset.forName("windows-1251"));
        assertThat(refusal(() -> read(bytes, NUMBERS))).contains("`encoding`");
        assertThat(arms(read(bytes, NUMBERS, "--encoding", "cp1251"))).isEqualTo("Альфа=1 Бета=2");
    }

    @Test
    void rowsAndCharactersMayStraddleBuffers() {
        FileContents data = read("arm,value\r\n" + "\"é\"\"\n€\",1.25\r\nb,2\r\n".repeat(40_000));
        assertThat(data.arms()).extracting(ParsedArm::name).containsExactly("é\"\n€", "b");
        assertThat(data.arms().get(0).samples().toArray()).hasSize(40_000).containsOnly(1.25);
        assertThat(refusal("arm,value\r\n" + "\"x\ny\",1\r\n".repeat(40_000) + "b,oops"))
                .contains("line 80002");
    }

    @Test
    void namesAreKeptAsWritten() {
        assertThat(arms("arm,v\n1.10,1\n1.1,2\n007,3\nNone,4\n#1,5\n=SUM(A1),6\n"))
                .isEqualTo("1.10=1 1.1=2 007=3 None=4 #1=5 =SUM(A1)=6");
        assertThat(arms("version,ms\n1.10,1\nbeta,2\n1.2.10,3\n")).isEqualTo("1.10=1 beta=2 1.2.10=3");
        assertThat(arms("arm,v\né,1\ne\u0301,2\nb,3\n")).isEqualTo("é=1,2 b=3");
        assertThat(arms("pool,v\nmean,1\nmax,2\nsum,3\nsum,4\n")).isEqualTo("mean=1 max=2 sum=3,4");
    }

    @Test
    void numbersMayNameColumns() {
        assertThat(arms("date,2019,2020\n2020-01-31,1,2\n2020-02-29,3,4\n")).isEqualTo("2019=1,3 2020=2,4");
        assertThat(arms(",0,1\n0,1.5,2\n1,3,4\n")).isEqualTo("0=1.5,3 1=2,4");
        assertThat(arms("0,1\n1.5,2.5\n3.5,4.5\n")).isEqualTo("0=1.5,3.5 1=2.5,4.5");
        assertThat(arms("Source,us\n\nland,1960,1961\nx,1,2\ny,3,4\n", "--layout", "wide"))
                .isEqualTo("1960=1,3 1961=2,4");
        assertThat(arms("control,10\n1,2\n3,4\n")).isEqualTo("control=1,3 10=2,4");
        assertThat(refusal("10,20\n1.5,2.5\n")).contains("line 1", "`header` 1", "`header` none");
        assertThat(arms("10,20\n1.5,2.5\n", "--header", "1")).isEqualTo("10=1.5 20=2.5");
    }

    @Test
    void aFileWithNoHeaderLosesNoRow() {
        assertThat(arms("1.5,2\n3,4\n")).isEqualTo("column 1=1.5,3 column 2=2,4");
        assertThat(warnings("1.5,2\n3,4\n")).contains("`header` 1");
    }

    @Test
    void ofSeveralTablesTheFirstIsReadWithAWarning() {
        String tables = """
                This file was made from the 202401 database, by us.
                Missing data are -99.99.

                  Monthly
                ,Lo,Hi
                192607,  1.5, -99.99
                192608,  2.5,   4

                  Annual
                ,Lo,Hi
                1927,  30,  40

                Copyright 2024
                """;
        assertThat(arms(tables, "--missing", "-99.990")).isEqualTo("Lo=1.5,2.5 Hi=4");
        assertThat(warnings(tables)).contains("first table", "line 9", "`missing` -99.99");
        assertThat(arms(tables, "--header", "10")).isEqualTo("Lo=30 Hi=40");
        assertThat(arms("g,v\na,1\nb,2\n\ng,w\na,3\nb,4\nc,5\nd,6\n")).isEqualTo("a=1 b=2");
        assertThat(arms("a,b\n1,2\n\nc,d,e\n3,4,5\n")).isEqualTo("a=1 b=2");
    }

    @Test
    void aMarkThatCouldGroupThousandsIsSettledOrRefused() {
        assertThat(refusal("a\tb\n1,234\t5\n")).contains("line 2", "'a'", "'1,234'", "`decimal`");
        assertThat(refusal("a;b\n1.234;5\n987;6\n")).contains("'1.234'", "`decimal`");
        assertThat(arms("a\tb\n1,234\t5\n", "--decimal", "comma")).isEqualTo("a=1.234 b=5");
        assertThat(arms("a\tb\n1,234\t5\n", "--decimal", "point")).isEqualTo("a=1234 b=5");
        assertThat(arms("a\tb\n1,234\t5.5\n")).isEqualTo("a=1234 b=5.5");
        assertThat(arms("a;b\n1.234;5\n2,5;6\n")).isEqualTo("a=1234,2.5 b=5,6");
        assertThat(arms("a,b\n1.234,5\n987,6\n")).isEqualTo("a=1.234,987 b=5,6");
        assertThat(refusal("a;b\n1.5;5\n2,5;6\n")).contains("line 3", "'2,5'", "'1.5'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    a,b/1,2/oops,3/4,5         | line 3, column 'a': 'oops' is not a number
                    a,b/oops,2/1,3/4,5         | line 2, column 'a': 'oops'
                    a,b/1,2/4,5/6,oops         | line 4, column 'b': 'oops'
                    a,b/1,2/timed out at last,/4,5 | line 3, column 'a'
                    arm,v/a,oops/b,1/a,2       | line 2, column 'v': 'oops'
                    arm,v/a,1/b,oops/c,2       | line 3, column 'v': 'oops'
                    a,b/1.5,2/yes,3/4,5        | 'yes' is not a number
                    a,b/1,2/2,3,75             | line 3: the row has 3 cells
                    a,b/1,5,3/2,5,4            | line 2: the row has 3 cells
                    a b c/1 2 3/4 5/6 7 8      | line 3: the row has 2 cells
                    a,b/1,2/"3,4/5,6           | line 3: the quote
                    a,a,b/1,2,3                | columns 1 and 2 are both named 'a'
                    a,b                        | no rows
                    /                          | no rows
                    a,b/NA,/,NA                | no arm has a value
                    arm,v/a,1/,2/,3            | line 3, column 'arm'
                    <?xml version=1?>          | XML
                    """)
    void aFaultIsRefusedWithItsPlace(String text, String message) {
        assertThat(refusal(text.replace('/', '\n'))).contains(message);
    }

    @Test
    void whatIsLeftOutIsSaid() {
        FileContents data = read("Title\n\ndate,a,b,c\n2020-01-31,1,#DIV/0!,\n2020-02-29,3,4,\nTotal,4,4,\n");
        assertThat(data.summary())
                .isEqualTo("Read standard input: wide, 2 arms, 2 rows. Left out: 1 line above the table;"
                        + " 1 line of notes, units or totals; column 'date' (dates); 3 missing values.");
        assertThat(String.join("\n", data.warnings())).contains("'Total'", "#DIV/0!", "no data: 'c'");
    }

    @Test
    void anEndlessLineIsRefused() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'x';
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                Arrays.fill(target, offset, offset + length, (byte) 'x');
                return length;
            }
        };
        assertThat(refusal(() -> read(endless, NUMBERS))).contains("line 1", "16 MB");
        assertThat(refusal("1,".repeat(300_000))).contains("200,000 cells");
    }

    @Test
    void aMissingFileIsNamedWithItsNearestNeighbour(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("data.csv"), "");
        String file = folder.resolve("dta.csv").toString();
        assertThat(refusal(() -> read(Path.of(file), NUMBERS)))
                .endsWith("dta.csv does not exist. Did you mean 'data.csv'?");
    }
}
