package org.functionalbandits.io.internal.read;

import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.internal.settings.TimeUnits;
import org.functionalbandits.io.internal.read.cells.DateParser;
import org.functionalbandits.io.internal.read.cells.Words;

/** What the names of columns suggest. A name alone decides nothing: those who ask also look at the values. */
public final class ColumnNames {
    /** Among more names than this, one holds a telling word by chance. */
    static final int MANY_COLUMNS = 8;

    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\p{N}#%]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");

    /** Endings that only say that a column holds names or numbers, as in "model_name" and "Run No.". */
    private static final Set<String> ENDINGS = set("id uuid guid name no nr num number # index idx key code label");

    private static final Set<String> IDS = set("id uuid guid uid pid rowid userid customerid seed");

    private static final Set<String> ARMS =
            set("arm variant variation version group treat treatment treated condition cohort"
                    + " bucket model algorithm algo method solver strategy policy estimator classifier optimizer approach system"
                    + " config configuration setting option candidate implementation impl library tool compiler prompt design"
                    + " campaign creative ad fund ticker symbol portfolio dose drug threads workers level");

    /** What is repeated to get more samples. These are counted, as in "fold 3". */
    private static final Set<String> REPEATS = set("fold split run trial rep replicate replication repeat repetition"
            + " iteration iter epoch step round episode sample obs observation measurement attempt try pull seed"
            + " row line record index idx no nr # rank batch fork lap game resample");

    /** What all arms are tried on. */
    private static final Set<String> INSTANCES = set(
            "instance problem fold split dataset task benchmark test testcase case"
                    + " input file filename query question item example document image workload scenario seed resample");

    /** What gives several samples that are alike. */
    private static final Set<String> CLUSTERS = set(
            "cluster user client account session run fork process pid host machine server device batch site plot store school day");

    private static final Set<String> PEOPLE =
            set("visitor customer subject subj participant patient person student respondent animal mouse");

    private static final Set<String> PERIODS =
            set("year quarter month week day period jan january feb february mar march"
                    + " apr april may jun june jul july aug august sep sept september oct october nov november dec december mon"
                    + " monday tue tuesday wed wednesday thu thursday fri friday sat saturday sun sunday");

    private static final Set<String> SIDES = set("control ctrl baseline base placebo original reference old new before"
            + " after pre post treatment treated test candidate case variant champion challenger");

    private static final Set<String> NOTES = set("note notes remark remarks comment comments description");

    private static final Set<String> TRIALS = set("visitors visits users sessions impressions views pageviews trials"
            + " attempts tries n total count samples size sent delivered recipients emails exposures exposed shown"
            + " participants subjects patients customers leads requests games played shots runs tests cases questions"
            + " clicks opens enrolled assigned traffic");

    /** Amounts that stand beside measurements, and dwarf them. */
    private static final Set<String> AMOUNTS =
            set("volume age bytes rows iterations tokens params parameters population");

    private static final Set<String> TIMES =
            set("time times latency duration elapsed runtime walltime delay wait ttfb ttft");
    private static final Set<String> COSTS =
            set("rmse mse mae mape smape rmsle loss logloss error errors err cost costs"
                    + " perplexity ppl wer cer brier regret memory rss failures");
    private static final Set<String> OTHER_QUANTITIES = set(
            "accuracy acc precision recall auc auroc f bleu rouge score"
                    + " reward throughput ops qps rps tps speed rate ctr cvr conversions converted conversion successes success"
                    + " wins losses purchases orders signups clicked outcome bought purchased retained churned subscribed survived revenue sales profit spend amount price salary"
                    + " quantity qty height weight length width depth temperature humidity pressure cpu std stdev stddev sd stderr");
    private static final Set<String> PRICES = set("open high low close adj");

    private static final Set<String> UNITS =
            set("ns us \u00b5s ms s sec secs seconds min minutes hours b kb mb gb kib mib gib"
                    + " mg g kg lb lbs mm cm km usd eur gbp % pct percent bps");

    private ColumnNames() {}

    private static Set<String> set(String words) {
        return Set.of(words.split(" "));
    }

    /** Returns the words of "customerID", "fold_3" or "Adj Close", in lower case. */
    static List<String> words(String name) {
        return BETWEEN_WORDS
                .splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(Words::folded)
                .toList();
    }

    /** Returns what a column names or numbers: "user" for "user_id", and "model" for "Base model". */
    static String subject(String name) {
        List<String> words = words(name);
        int last = words.size() - 1;
        return last < 0 ? "" : words.get(last > 0 && ENDINGS.contains(words.get(last)) ? last - 1 : last);
    }

    /** "Index" may be a market's, but "index" is what data frames write. */
    static boolean isId(String name) {
        List<String> words = words(name);
        return name.equals("index")
                || name.startsWith("Unnamed: ")
                || name.equals("random_state")
                || (!words.isEmpty() && !isArm(name) && IDS.contains(words.get(words.size() - 1)));
    }

    static boolean isArm(String name) {
        return ARMS.contains(subject(name));
    }

    static boolean isRepeat(String name) {
        return REPEATS.contains(subject(name));
    }

    static boolean isInstance(String name) {
        return INSTANCES.contains(subject(name));
    }

    static boolean isCluster(String name) {
        return CLUSTERS.contains(subject(name)) || isPerson(name);
    }

    static boolean isPerson(String name) {
        return PEOPLE.contains(subject(name));
    }

    /** Returns whether a name's subject says what its column is. That of "cold_run" does not beside "warm_run", nor among many others. */
    static boolean standsApart(String name, List<String> all) {
        List<String> words = words(name);
        return words.isEmpty()
                || words.get(0).equals(subject(name))
                || isId(name)
                || (all.size() <= MANY_COLUMNS
                        && all.stream()
                                        .filter(other -> subject(other).equals(subject(name)))
                                        .count()
                                == 1);
    }

    /** Returns whether it names an occasion on which arms are measured, of any kind. */
    static boolean isTrial(String name) {
        return isId(name) || isRepeat(name) || isInstance(name) || isCluster(name) || PERIODS.contains(subject(name));
    }

    /** Returns whether it names one occasion of several, as "fold3", "split0_test_score", "March" and "2024" do. */
    static boolean isOneTrial(String name) {
        List<String> words = words(name);
        return DateParser.isDate(name)
                || name.matches("(?:19|20)\\d\\d|[Qq]\\d+")
                || (words.size() == 1 && PERIODS.contains(words.get(0)))
                || IntStream.range(1, words.size())
                        .anyMatch(at -> Character.isDigit(words.get(at).charAt(0))
                                && (isRepeat(words.get(at - 1))
                                        || isInstance(words.get(at - 1))
                                        || (words.size() == 2 && PERIODS.contains(words.get(0)))));
    }

    static boolean isClosingPrice(String name) {
        return words(name).contains("close") || words(name).equals(List.of("price"));
    }

    static boolean isNote(String name) {
        return NOTES.contains(subject(name));
    }

    /** Returns whether its cells would say what each row measures. */
    static boolean isKindOfValue(String name) {
        return Set.of("unit", "units", "metric", "measure", "statistic").contains(subject(name));
    }

    static boolean isFrequency(String name) {
        return Set.of("count", "counts", "frequency", "freq", "occurrences").contains(Words.folded(name));
    }

    static boolean isStatus(String name) {
        return Set.of("status", "success", "ok", "failed", "exit").contains(subject(name));
    }

    static boolean isNumberOfTrials(String name) {
        return words(name).stream().anyMatch(TRIALS::contains);
    }

    static boolean isAmount(String name) {
        return isNumberOfTrials(name) || words(name).stream().anyMatch(AMOUNTS::contains);
    }

    static boolean isTime(String name) {
        List<String> words = words(name);
        return words.stream().anyMatch(TIMES::contains)
                || (words.size() == 1 && TimeUnits.inName(words.get(0)).isPresent());
    }

    /** Returns whether less of it is better. Of "neg_log_loss" and "time_saved", more is. */
    public static boolean isCost(String name) {
        List<String> words = words(name);
        return (isTime(name)
                        || name.matches("(?:[nu\u00b5m]?s|B|allocs)/\\w+")
                        || TimeUnits.inName(name).isPresent()
                        || words.stream().anyMatch(COSTS::contains))
                && Collections.disjoint(words, Set.of("neg", "negative", "saved", "reduction", "per", "profit"));
    }

    /** Returns the words that say what a column measures. "Low" does so only beside "Close". */
    static Set<String> quantities(String name, boolean prices) {
        Set<String> found = new TreeSet<>();
        for (String word : words(name)) {
            if (Stream.of(TRIALS, AMOUNTS, TIMES, COSTS, OTHER_QUANTITIES).anyMatch(set -> set.contains(word))
                    || (prices && PRICES.contains(word))) {
                found.add(word);
            }
        }
        return found.isEmpty() && isTime(name) ? Set.of("time") : found;
    }

    /** Returns the unit that a name ends in, as "size (MB)" does, or an empty text. The b of "model_b" is none. */
    static String unit(String name) {
        List<String> words = words(name);
        String last = words.size() < 2 ? "" : words.get(words.size() - 1);
        boolean plain = last.length() > 1 || last.equals("%") || name.matches(".*(?:_s|[(\\[].[)\\]])");
        return plain && UNITS.contains(last)
                ? TimeUnits.inName(name).map(TimeUnits::symbol).orElse(last)
                : "";
    }

    /** Returns whether these plainly name options: "a" and "b", "old" and "new", or "model_1" and "model_2". */
    static boolean areOptions(List<String> names) {
        // In "t, a, b" or "o, h, l, c" the letters stand for words.
        IntSummaryStatistics letters = names.stream()
                .mapToInt(name -> name.matches("\\p{L}") ? Character.toLowerCase(name.charAt(0)) : 0)
                .summaryStatistics();
        return (letters.getMin() > 0 && letters.getMax() - letters.getMin() < names.size())
                || names.stream().map(ColumnNames::words).allMatch(words -> !Collections.disjoint(words, SIDES))
                || names.stream()
                        .map(ColumnNames::words)
                        .allMatch(words -> words.size() > 1 && ARMS.contains(words.get(0)));
    }

    /** Returns whether these differ only in a number or in their last word, as "i0" and "i1" do. */
    static boolean shareStem(List<String> names) {
        return names.stream().map(ColumnNames::words).allMatch(words -> words.size() > 1)
                && names.stream().map(name -> words(name).get(0)).distinct().count() == 1;
    }
}
