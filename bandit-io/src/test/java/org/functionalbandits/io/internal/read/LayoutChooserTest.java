package org.functionalbandits.io.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.PAIRS;
import static org.functionalbandits.io.internal.read.TestFiles.arms;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;
import static org.functionalbandits.io.internal.read.TestFiles.warnings;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.Bandit;
import org.functionalbandits.io.DataFile;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a table is taken to be. A slash ends a line, and a space parts the flags. */
class LayoutChooserTest {
    private static final Pattern SETTING = Pattern.compile("setting `(\\w+)`(?: (?!setting)(?:'([^']*)'|(\\S+)))?");

    private static String lines(String text) {
        return text.replace('/', '\n');
    }

    private static String[] flags(@Nullable String text) {
        return text == null ? new String[0] : text.split(" ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fold,a,b/1,5,7/2,6,8                                      |  | a=5,6 b=7,8
            a,b,Run No./5,7,1/6,8,2                                   |  | a=5,6 b=7,8
            a,seed,b/5,42,7/6,1337,8                                  |  | a=5,6 b=7,8
            Subject,a,b/1719,5,7/1876,6,8                             |  | a=5,6 b=7,8
            a,b,customerID/5,7,K-1/6,8,Z-9                            |  | a=5,6 b=7,8
            dataset,knn,svm/iris,5,7/wine,6,8                         |  | knn=5,6 svm=7,8
            ,knn,svm/p1,5,7/p2,6,8                                    |  | knn=5,6 svm=7,8
            created_at,knn,svm/1700000900,5,7/1700000000,6,8          |  | knn=5,6 svm=7,8
            knn,svm,time/5,7,1700000000000/6,8,1700000000001          |  | knn=5,6 svm=7,8
            a,b,Total/5,7,12/6,8,14                                   |  | a=5,6 b=7,8
            knn,mice,mean/5,7,1/6,8,2                                 |  | knn=5,6 mice=7,8 mean=1,2
            Index,Fund/0.5,0.25/-0.5,0.75                             |  | Index=0.5,-0.5 Fund=0.25,0.75
            control,treatment/0,1/0,1/1,0/0,1                         |  | control=0,0,1,0 treatment=1,1,0,1
            case,control/0,1/1,0                                      |  | case=0,1 control=1,0
            latency_old,latency_new/5,7/6,8                           |  | latency_old=5,6 latency_new=7,8
            ROCKET,InceptionTime/0.5,0.75/0.25,0.5                    |  | ROCKET=0.5,0.25 InceptionTime=0.75,0.5
            north_store,south_store/5,7/6,8                           |  | north_store=5,6 south_store=7,8
            sat_solver,cp_solver,brute/5,7,9/6,8,9                    |  | sat_solver=5,6 cp_solver=7,8 brute=9,9
            low,high/5,7/6,8                                          |  | low=5,6 high=7,8
            model,fold1,fold2,mean,rank/x,5,6,5.5,2/y,7,8,7.5,1       |  | x=5,6 y=7,8
            fold,model,score/1,x,5/1,y,7/2,x,6/2,y,8                  |  | x=5,6 y=7,8
            task,lib,score/t,x,5/t,y,7/u,x,6/u,y,8                    |  | x=5,6 y=7,8
            arm,time/x,1500000000/y,1600000000                        |  | x=1500000000 y=1600000000
            latency/5/6                                               |  | latency=5,6
            id,latency/p,5/q,6                                        |  | latency=5,6
            limit,rate/10ms,5/20ms,7/10ms,6/20ms,8                    |  | 10ms=5,6 20ms=7,8
            10ms,1s/5,7/6,8                                           |  | 10ms=5,6 1s=7,8
            who,p,q,r/x,5,6,1/y,7,8,1   | --layout rows --columns p,q    | x=5,6 y=7,8
            who,p,q,r/x,5,6,1/y,7,8,1   | --layout rows --exclude r      | x=5,6 y=7,8
            who,p,q,r/x,5,6,1/y,7,8,1   | --arm-column who --columns p,q | x=5,6 y=7,8
            a1,a2,b1/5,7,1/6,8,2        | --columns A*                   | a1=5,6 a2=7,8
            a1,a2,b1/5,7,1/6,8,2        | --exclude *1                   | a2=7,8
            a*,a2,b1/5,7,1/6,8,2        | --columns a*                   | a*=5,6
            arm,v/x1,5/x2,6/y,7         | --columns x*                   | x1=5 x2=6
            version,v/1.10,5/1.1,6      | --value-column v               | 1.10=5 1.1=6
            """)
    void whatIsPlainIsRead(String text, @Nullable String flags, String expected) {
        assertThat(arms(lines(text), flags(flags)).replaceAll("(\\d)\\.(\\d)E9", "$1$200000000"))
                .isEqualTo(expected);
    }

    /** Every reading that is offered must work, and the first must be the one that a person would choose. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            variant,visitors,conversions/x,100,5/y,40,6                            | x=1,0 y=1,0
            arm,Emails sent,Opened/x,100,5/y,40,6                                  | x=1,0 y=1,0
            variant,converted/1,1/0,0/0,1/1,1                                      | 1=1,1 0=0,1
            user_id,group,spend/7,0,1.5/9,1,2.5/3,0,3.5/4,1,4.5                    | 0=1.5,3.5 1=2.5,4.5
            ph,yield/10,5/10,4/10,6/20,7/20,9/20,8                                 | 10=5,4,6 20=7,9,8
            model,mnist,cifar/x,5,6/y,7,8                                          | x=5,6 y=7,8
            land,1960,1961/x,5,6/y,7,8                                             | x=5,6 y=7,8
            model,accuracy,fit_time/x,5,6/y,7,8                                    | x=5 y=7
            benchmark,mean,max/x,5,6/y,7,8                                         | x=5,6 y=7,8
            Date,Open,Close,Volume/2024-01-02,9,10,500/2024-01-03,11,20,900        | Close=1
            knn,svm,n_samples/0.5,0.75,150/0.25,0.5,178                            | knn=0.5,0.25 svm=0.75,0.5
            Versuch,knn,svm/1,.5,3/2,.5,2/3,.5,7/4,.5,1/5,.5,9                     | knn=0.5,0.5,0.5,0.5,0.5 svm=3,2,7,1,9
            knn,svm,Umsatz/0.5,0.75,91000/0.25,0.5,17800                           | knn=0.5,0.25 svm=0.75,0.5
            treat,re78/1,9.5/0,3.5/0,4.5/1,8.5                                     | 1=9.5,8.5 0=3.5,4.5
            variant,visitors,conversions/0,100,5/1,40,6                            | 0=1,0 1=1,0
            net,cifar,mnist/resnet18,5,6/resnet50,7,8                              | resnet18=5,6 resnet50=7,8
            alpha,fold1,fold2/0.1,5,6/10,7,8                                       | 0.1=5,6 10=7,8
            Sample,Rep1,Rep2/S1,5,6/S2,7,8                                         | S1=5,6 S2=7,8
            Classifier,1,2,3/x,.5,.5,.5/y,.1,.1,.1                                 | x=0.5,0.5,0.5 y=0.1,0.1,0.1
            k,ward,kmeans/2,.5,.7/4,.6,.8/8,.4,.9                                  | ward=0.5,0.6,0.4 kmeans=0.7,0.8,0.9
            order,ups,dhl/10007,5,7/10002,6,8                                      | ups=5,6 dhl=7,8
            ,x,y/accuracy,5,7/loss,6,8                                             | x=5 y=7
            d,a,b/45292,5.5,7.5/45293,6.5,8.5                                      | a=5.5,6.5 b=7.5,8.5
            height,weight/170,60/180,80                                            | height=170,180
            split,model,optimizer,v/p,x,m,5/p,y,n,6                                | x=5 y=6
            arm,metric,value/x,acc,5/x,f1,6/y,acc,7/y,f1,8                         | x=5 y=7
            arm,value,in/x,5,ms/y,6,s/z,7,ms                                       | x=5 z=7
            """)
    void whatIsUnclearIsRefusedWithEachReading(String text, String likeliest) {
        List<String> readings = refusal(lines(text))
                .lines()
                .filter(line -> line.startsWith("    "))
                .toList();
        assertThat(readings).hasSizeGreaterThan(1);
        List<String> results = readings.stream()
                .map(reading -> arms(lines(text), flagsOf(reading)))
                .toList();
        assertThat(results.get(0)).isEqualTo(likeliest);
    }

    private static String[] flagsOf(String reading) {
        return SETTING.matcher(reading)
                .results()
                .flatMap(setting -> Stream.of(
                        "--" + setting.group(1).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT),
                        setting.group(2),
                        setting.group(3)))
                .filter(Objects::nonNull)
                .toArray(String[]::new);
    }

    @Test
    void aReadingIsTheWholeCommandWithTextKeptAsText() {
        DataFile file = DataFile.of(
                        new ByteArrayInputStream("it's $x,p1,q\nu,1,2\nv,2,2\nu,3,4\n".getBytes(UTF_8)), "input")
                .command(List.of("rank", "--by", "p90", "--", "my file.csv"));
        assertThat(refusal(() -> file.readInto(Bandit.by("mean"))))
                .contains(
                        "\n    bandit rank --by p90 setting `armColumn` 'it'\\''s $x' setting `valueColumn` p1 -- 'my file.csv'\n");
    }

    @Test
    void successesAreCountedOutOfTheirTrials() {
        String text = lines("day,v,visitors,sales/1,x,\"1,000\",50/1,y,40,6/2,x,500,0");
        FileContents data = read(text, "--value-column", "sales", "--out-of", "visitors");
        assertThat(arms(data)).isEqualTo("x=1,0 y=1,0");
        assertThat(data.arms().get(0).counts().orElseThrow()).containsExactly(50, 1450);
        assertThat(refusal(lines("v,n,k/x,10.000,5/y,400,6"), "--value-column", "k", "--out-of", "n"))
                .contains("`decimal`");
        assertThat(refusal(lines("v,n,k/x,,5/y,400,6"), "--value-column", "k", "--out-of", "n"))
                .contains("column 'n'", "missing");
        assertThat(refusal(text, "--value-column", "visitors", "--out-of", "sales"))
                .contains("line 2", "swap");
        assertThat(warnings(text, "--arm-column", "v", "--value-column", "sales"))
                .contains("'visitors'", "`outOf` visitors");
        assertThat(warnings(text, "--arm-column", "v", "--counts", "sales=1,visitors=0"))
                .contains("'visitors'", "`outOf`");
    }

    @Test
    void anIdIsNoFeatureAndAMessyColumnNamesTheWayRoundIt() {
        String features = IntStream.range(0, 30)
                .mapToObj(row -> "n" + row * 7 + "," + (5000 - 13 * row) + "," + row % 3 + "," + row % 2 + "\n")
                .collect(Collectors.joining("", "Name,account_id,site,churn\n", ""));
        assertThat(read(features, PAIRS, "--target", "churn").arms())
                .extracting(ParsedArm::name)
                .containsExactly("site");
        assertThat(refusal(lines("a,b/1,2/oops,3/4,5"))).contains("'oops'", "`exclude` a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arm,rmse/x,1/y,2               | true
            arm,val_loss/x,1/y,2           | true
            arm,latencyMs/x,1/y,2          | true
            old_ms,new_ms/1,2              | true
            arm,neg_log_loss/x,1/y,2       | false
            arm,tokens_per_s/x,1/y,2       | false
            arm,latency/x,1 ms/y,2 ms      | false
            arm,score/x,1/y,2              | false
            """)
    void aCostThatIsRankedHighestFirstGetsAWarning(String text, boolean warns) {
        assertThat(warnings(lines(text), "--rewards").contains("`costs`")).isEqualTo(warns);
        assertThat(warnings(lines(text))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model,fold,acc/x,1,5/x,2,7/x,mean,6/x,std,1.4/y,1,1/y,2,2/y,mean,1.5/y,std,0.7 | x=5,7 y=1,2
            store,week,sales/x,1,5/x,2,7/x,Total,12/y,1,1/y,2,2/y,Total,3                  | x=5,7 y=1,2
            arm,month,sales/x,Jan,50/x,Feb,7/x,Total,57/y,Jan,1/y,Feb,20/y,Total,21        | x=50,7 y=1,20
            model,task,passed/x,sort,1/x,zip,1/x,sum,1/y,sort,0/y,zip,0/y,sum,0            | x=1,1,1 y=0,0,0
            arm,pooling,score/x,max,5/x,avg,7/x,none,1/y,max,1/y,avg,2/y,none,9            | x=5,7,1 y=1,2,9
            """)
    void anArmsSummaryIsLeftOutIfItsValueAgrees(String text, String samples) {
        assertThat(arms(lines(text))).isEqualTo(samples);
        assertThat(warnings(lines(text))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arm,fold,v/x,1,5/x,2,7/x,median,9/y,1,1/y,2,2                          | v       | 'median' on line 4
            arm,stars,count/x,1.5,5/x,5,90/y,1.5,90/y,5,5                          | stars   | how often
            arm,status,latency/x,200,90/x,200,95/y,200,99/y,500,5                  | latency | status=200
            arm,at,user,v/x,p,u,1/y,p,w,2/x,q,u,3/y,q,w,4/x,r,u,5/y,r,w,9          | v       | `clusterColumn` user
            """)
    void anUnusedColumnThatChangesWhatTheRowsMeanGetsAWarning(String text, String metric, String words) {
        assertThat(warnings(lines(text), "--value-column", metric)).contains(words);
    }

    @Test
    void aMeanIsNoCountAndAQuantityIsNoName() {
        assertThat(refusal(lines("name,mean,std,n/a,10,2,100/b,30,2,100")))
                .contains("summaries")
                .doesNotContain("outOf");
        assertThat(refusal(lines("old,new/900,1.2k/950,1.1k/920,1.2k"))).contains("'1.2k' is not a number");
        assertThat(arms(lines("block,speed/4k,1/8k,2/4k,3"))).isEqualTo("4k=1,3 8k=2");
    }

    @Test
    void theWarningOfCostsEndsOnceTheDirectionIsGiven() {
        assertThat(Stream.of(Bandit.by("mean"), Bandit.by("mean").costs(), Bandit.maximizing("mean"))
                        .map(Bandit::assumesRewards))
                .containsExactly(true, false, false);
    }
}
