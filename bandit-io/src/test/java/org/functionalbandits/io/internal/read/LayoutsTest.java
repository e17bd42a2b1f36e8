package org.functionalbandits.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.PAIRS;
import static org.functionalbandits.io.internal.read.TestFiles.SYMBOLS;
import static org.functionalbandits.io.internal.read.TestFiles.arms;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;
import static org.functionalbandits.io.internal.read.TestFiles.taking;
import static org.functionalbandits.io.internal.read.TestFiles.values;
import static org.functionalbandits.io.internal.read.TestFiles.warnings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.io.internal.read.TestFiles.Purpose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutsTest {
    private static final String GROUPS = "city,kind,x,y\nA,p,1,5\nB,p,2,6\nA,q,3,7\nB,q,4,8\n";

    @Test
    void flagsPickColumnsArmsAndRowsInAnyCase() {
        assertThat(arms(GROUPS, "--arm-column", "CITY", "--value-column", "Y")).isEqualTo("A=5,7 B=6,8");
        assertThat(arms(GROUPS, "--columns", "X,y", "--where", "Kind=q")).isEqualTo("x=3,4 y=7,8");
        assertThat(arms(GROUPS, "--exclude", "y", "--where", "kind=p")).isEqualTo("A=1 B=2");
        assertThat(arms("arm,v\na,1\nb,2\nc,3\n", "--columns", "A,c")).isEqualTo("a=1 c=3");
        assertThat(arms("arm,v\na,1\nb,2\nc,3\n", "--exclude", "b")).isEqualTo("a=1 c=3");
        assertThat(arms("\"x, y\",b,c\n1,2,3\n", "--columns", "x, y,c")).isEqualTo("x, y=1 c=3");
        assertThat(arms("id,a,b\n7,1,2\n", "--exclude", "id")).isEqualTo("a=1 b=2");
    }

    @Test
    void aTypingErrorGetsTheNearestName() {
        assertThat(refusal(GROUPS, "--arm-column", "ctiy")).contains("Did you mean 'city'");
        assertThat(refusal("alpha,beta\n1,2\n", "--columns", "alpha,btea")).contains("Did you mean 'beta'");
        assertThat(refusal("alpha,beta\n1,2\n", "--columns", "btea")).contains("Did you mean 'beta'");
        assertThat(refusal("alpha,beta\n1,2\n", "--exclude", "btea")).contains("Did you mean 'beta'");
        assertThat(refusal(GROUPS, "--date-order", "dym")).contains("Did you mean 'dmy'");
        assertThat(refusal(GROUPS, "--where", "kind=r")).contains("'r'", "p, q");
        assertThat(refusal(GROUPS, "--where", "knid=p")).contains("Did you mean 'kind'");
    }

    @Test
    void anUnclearLayoutNamesTheFlags() {
        assertThat(refusal("g,x,y\na,1,2\nb,3,4\na,5,6\n")).contains("`armColumn`", "`valueColumn`", "`layout`");
        assertThat(refusal("arm,x,y\na,1,2\nb,3,4\n")).contains("`valueColumn`", "'x', 'y'");
        assertThat(refusal("x,y\na,b\nc,d\n")).contains("words", "`by` entropy");
        assertThat(read("x,y\na,b\nc,d\n", SYMBOLS).warnings().get(0)).contains("`armColumn`");
    }

    @Test
    void booleansAreOutcomesButCodesAreNot() {
        assertThat(arms("v,won\nold,TRUE\nnew,no\nold,false\n")).isEqualTo("old=1,0 new=0");
        assertThat(refusal("v,won\nold,t\nnew,f\n")).contains("words");
    }

    @Test
    void gapsAreReportedOnlyWhenArmsLackDifferentRows() {
        assertThat(read("a,b\n1,\n,2\n3,4\n").sampling()).isEqualTo(Sampling.DEPENDENT);
        assertThat(read("a,b,c\n1,2,\nNA,NA,\n3,4,\n").sampling()).isEqualTo(Sampling.PAIRED);
        assertThat(read("a,b\n1,2\n").sampling()).isEqualTo(Sampling.PAIRED);
        assertThat(read("arm,v\na,1\nb,2\n").sampling()).isEqualTo(Sampling.INDEPENDENT);
    }

    @Test
    void symbolsAreNumberedAcrossTheFile() {
        assertThat(arms(read("x,y,z\np,q,1\nq,NA,1.0\n?,p,01\n", SYMBOLS, "--columns", "x,y,z")))
                .isEqualTo("x=0,1,2 y=1,0 z=3,3,4");
        assertThat(arms(read("a,b\na,b\nb,b\n", SYMBOLS))).isEqualTo("a=0,1 b=1,1");
    }

    @Test
    void theReferenceIsKeptApartWhateverColumnsSays() {
        Purpose any = new Purpose(Set.of(SampleType.SYMBOL, SampleType.NUMBER), Optional.of("R"), false, List.of());
        FileContents data = read("x,y,z,r\n1.5,2,3,4\n", any, "--columns", "x,y");
        assertThat(arms(data)).isEqualTo("x=1.5 y=2");
        assertThat(values(data.reference().orElseThrow().samples())).isEqualTo("4");
        assertThat(read("x,y,r\n1,2,1\n2,2,1\n1,1,2\n", any)
                        .arms()
                        .get(0)
                        .samples()
                        .type())
                .isEqualTo(SampleType.SYMBOL);
    }

    @Test
    void eachArmIsPairedWithTheTargetInItsOwnType() {
        FileContents data = read("w,n,k,t\na,1.5,1,u\nb,,2,v\na,3.5,1,u\n", PAIRS, "--target", "t");
        assertThat(data.arms())
                .extracting(arm -> arm.samples().type())
                .containsExactly(
                        SampleType.SYMBOL_AND_SYMBOL, SampleType.NUMBER_AND_SYMBOL, SampleType.SYMBOL_AND_SYMBOL);
        assertThat(values(data.arms().get(1).samples())).isEqualTo("1.5,3.5&2,2");
        assertThat(refusal(() -> read("a,b\n1,2\n", PAIRS))).contains("`target`");
    }

    @Test
    void severalValueColumnsMakeAVectorOrAPair() {
        String[] flags = {"--arm-column", "city", "--value-column", "x,y"};
        assertThat(arms(read(GROUPS, taking(SampleType.NUMBER, SampleType.VECTOR), flags)))
                .isEqualTo("A=1,5,3,7 B=2,6,4,8");
        assertThat(arms(read(GROUPS, PAIRS, flags))).isEqualTo("A=1,3&5,7 B=2,4&6,8");
        assertThat(refusal(GROUPS, flags)).contains("vector");
    }

    @Test
    void countsAreNotExpanded() {
        String[] flags = {"--arm-column", "id", "--counts", "good=3,BAD=1"};
        FileContents data = read("id,good,bad\n1,5000000000,2\n2,0,7\n2,,1\n3,0,0\n", flags);
        assertThat(arms(data)).isEqualTo("1=3,1 2=1");
        assertThat(data.arms().get(0).counts().orElseThrow()).containsExactly(5_000_000_000L, 2);
        assertThat(data.arms().get(1).counts().orElseThrow()).containsExactly(8);
        assertThat(refusal("id,good,bad\n1,2.5,2\n", flags)).contains("line 2", "'2.5' is not a count");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    2020-01-31           | 2020-02-29           | 2020-03-31
                    31.12.2019           | 01.02.2020           | 02.02.2020
                    12/31/99             | 1/2/00               | 2/1/00
                    31/12/2019           | 02/01/2020           | 01/02/2020
                    01/11/2019           | 01/12/2019           | 01/01/2020
                    Dec 31, 2019         | Jan 2, 2020          | Feb 1, 2020
                    31-Dec-19            | 02-Jan-20            | 01-Feb-20
                    Dec-19               | Jan-20               | Feb-20
                    20191231             | 20200102             | 20200201
                    2019Q4               | 2020Q1               | 2020Q2
                    2020-01-01T10:00+02:00 | 2020-01-01T09:00Z  | 2020-01-01 1:00 PM
                    """)
    void pricesBecomeReturnsInTheOrderOfTheirDates(String first, String second, String third) {
        String text = "when;a;b\n" + third + ";99;54\n" + second + ";110;45\n" + first + ";100;50\n";
        assertThat(arms(text, "--prices")).isEqualTo("a=0.1,-0.1 b=-0.1,0.2");
    }

    @Test
    void datesThatCanBeOrderedInTwoWaysNeedTheFlag() {
        String text = "date,a,b\n01/02/2020,100,50\n02/01/2020,200,25\n";
        assertThat(refusal(text, "--prices")).contains("'02/01/2020'", "`dateOrder`");
        assertThat(arms(text, "--prices", "--date-order", "mdy")).isEqualTo("a=1 b=-0.5");
        assertThat(arms(text, "--prices", "--date-order", "dmy")).isEqualTo("a=-0.5 b=1");
    }

    @Test
    void yearsAndMonthsInTwoColumnsOrderPrices() {
        assertThat(arms("month,year,a,b\n1,2020,2,1\n12,2019,1,2\n", "--prices"))
                .isEqualTo("a=1 b=-0.5");
    }

    @Test
    void longPricesAreOrderedWithinEachArm() {
        String text = "date,ticker,close\n2020-01-03,a,3\n2020-01-03,b,1\n2020-01-02,a,2\n2020-01-02,b,4\n";
        assertThat(arms(text, "--prices")).isEqualTo("a=0.5 b=-0.75");
        assertThat(refusal(text + "2020-01-02,b,5\n", "--prices")).contains("line 6", "line 5");
        assertThat(refusal(text + "2020-01-04,b,0\n", "--prices")).contains("line 6", "not a price");
    }

    @Test
    void suspectNumbersGetAWarningAndOrdinaryOnesNone() {
        assertThat(warnings("date,a,b\n2020-01-01,100,50\n2020-01-02,101,49\n2020-01-03,103,51\n"))
                .contains("`prices`");
        assertThat(warnings("a,b\n1,2\n-999,3\n")).contains("`missing` -999");
        assertThat(warnings("a,b\n1,5\n3,2\n2,2\n6,9\n")).contains("sum");
        assertThat(warnings("arm,v\nold,1\nOld,2\n")).contains("letter case");
        assertThat(warnings("date,a,b\n2020-01-01,0.01,999\n2020-01-02,-0.02,700\n2020-01-03,0.03,1200\n"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    /                          |       | ''
                    arm,value                  |       | ''
                    variant,ms                 | a,b   | ''
                    a,1.5                      |       | a=1.5
                    1,0/2,0.5/1,1              |       | 1=0,1 2=0.5
                    dose,yield/1.10,3/1.1,4    |       | 1.10=3 1.1=4
                    5,10/7,20                  | 10,20 | 10=5 20=7
                    arm,value/a,1/arm,value/b,2|       | a=1 b=2
                    arm,value/a,1//total,2     |       | a=1 total=2
                    arm,pull,value/a,0,7/b,0,8 |       | a=7 b=8
                    id,ms/a,7/b,8              |       | a=7 b=8
                    a,NaN/b,8/a,7              | a,b   | a=7 b=8
                    a,true/b,false             |       | a=1 b=0
                    """)
    void measurementsAreAlwaysLong(String text, String names, String expected) {
        List<String> known = names == null ? List.of() : List.of(names.split(","));
        Purpose purpose = new Purpose(Set.of(SampleType.NUMBER), Optional.empty(), true, known);
        assertThat(arms(read(text.replace('/', '\n'), purpose))).isEqualTo(expected);
    }

    @Test
    void missingMeasurementsAreTheStart(@TempDir Path folder) {
        Purpose purpose = new Purpose(Set.of(SampleType.SYMBOL), Optional.empty(), true, List.of("a", "b"));
        String file = folder.resolve("none.csv").toString();
        assertThat(read(Path.of(file), purpose).arms()).isEmpty();
        assertThat(arms(read("a,x\nb,y\n", purpose))).isEqualTo("a=0 b=1");
    }
}
