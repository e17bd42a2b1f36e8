package org.functionalbandits.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.PAIRS;
import static org.functionalbandits.io.internal.read.TestFiles.arms;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;
import static org.functionalbandits.io.internal.read.TestFiles.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.io.internal.read.TestFiles.Purpose;
import org.junit.jupiter.api.Test;

/** Clusters, instances, metrics and order, as they reach the core. */
class RowKeysTest {
    private static final String USERS = "user_id,arm,v\n007,a,1\n7,a,2\n007,a,3\n8,b,4\n8,b,5\n9,b,6\n";

    private static ArmData arm(FileContents contents, int position) {
        return contents.arms().get(position).data();
    }

    @Test
    void aNamedColumnGivesClustersAndAnUnnamedOneAWarning() {
        FileContents named = read(USERS, "--cluster-column", "USER_ID");
        assertThat(arm(named, 0).clusters().orElseThrow()).containsExactly(0, 1, 0);
        assertThat(arm(named, 0).clusterWord()).isEqualTo("user");
        assertThat(named.warnings()).isEmpty();
        assertThat(warnings(USERS)).contains("`clusterColumn` user_id");
        assertThat(warnings(USERS, "--arm-column", "arm", "--value-column", "v"))
                .contains("`clusterColumn` user_id");
        assertThat(warnings("run,a,b\n1,5,6\n1,6,7\n2,3,1\n2,4,4\n")).contains("`clusterColumn` run");
        assertThat(warnings("user_id,arm,v\n1,a,1\n2,a,2\n3,b,4\n4,b,5\n")).isEmpty();
        assertThat(refusal(USERS + ",b,7\n", "--cluster-column", "user_id")).contains("line 8", "blank");
    }

    @Test
    void aColumnThatGivesEveryArmEachValueOncePairsThem() {
        String text = "town,arm,v\nx,a,1\ny,a,2\nz,a,NA\nz,b,3\nx,b,4\ny,b,5\n";
        FileContents found = read(text, "--arm-column", "arm", "--value-column", "v");
        assertThat(found.summary()).contains("paired by 'town'");
        assertThat(arm(found, 0).instances().orElseThrow()).containsExactly(0, 1);
        assertThat(arm(found, 1).instances().orElseThrow()).containsExactly(2, 0, 1);
        assertThat(arm(read(text.replace("y,b", "w,b")), 0).instances()).isEmpty();
        assertThat(arm(read(text.replace("y,b", "w,b"), "--instance-column", "town"), 1)
                        .instances()
                        .orElseThrow())
                .containsExactly(2, 0, 3);
        assertThat(warnings(text.replace("y,b", "w,b").replace("town", "task"))).contains("`instanceColumn` task");
    }

    @Test
    void theRowsOfAWideTableAndTheColumnsOfATableOfRowsAreInstances() {
        assertThat(arm(read("a,b\n1,\n2,3\n,4\n"), 1).instances().orElseThrow()).containsExactly(1, 2);
        assertThat(arm(read("k,p,q,r\na,1,2,3\nb,4,,6\n", "--layout", "rows"), 1)
                        .instances()
                        .orElseThrow())
                .containsExactly(0, 2);
    }

    @Test
    void aSessionsFileNamesItsInstances() {
        Purpose next = new Purpose(Set.of(SampleType.NUMBER), Optional.empty(), true, List.of("a", "b"));
        ArmData data = arm(read("arm,instance,value\na,p17,1\nb,04,2\nb,p17,3\n", next), 1);
        assertThat(Arrays.stream(data.instances().orElseThrow()).mapToObj(data.instanceNames()::get))
                .containsExactly("04", "p17");
    }

    @Test
    void metricsComeFromTheSameRowsWithTheirOwnUnits() {
        String text = "model,score,wait\na,1,5 ms\na,2,\na,NA,6 ms\nb,3,7 ms\n";
        FileContents data = read(text, "--further", "Wait");
        assertThat(arms(data)).isEqualTo("a=1 b=3");
        ArmData wait = arm(data, 0).metrics().get("Wait");
        assertThat(wait.samples().toArray()).containsExactly(0.005);
        assertThat(wait.unit()).isEqualTo("s");
        assertThat(wait.isCosts()).isTrue();
        assertThat(data.facts().costs()).isFalse();
        assertThat(data.warnings()).singleElement().asString().contains("lack 'wait'", "line 3");
        assertThat(refusal(text, "--further", "wiat")).contains("metric", "Did you mean 'wait'");
    }

    @Test
    void theOrderOfASortedTableMeansNothing() {
        assertThat(arm(read("a,b\n1,5\n2.5,3\n3,9\n4,4\n7,6\n"), 1).isOrdered()).isFalse();
        assertThat(arm(read("a,b\n1,5\n3,3\n2,9\n4,4\n7,6\n"), 1).isOrdered()).isTrue();
        assertThat(arm(read("a,b\n0,5\n0,3\n0,9\n0,4\n1,6\n"), 1).isOrdered()).isTrue();
        assertThat(arm(read("f,t\np,u\nq,u\np,v\np,v\n", PAIRS, "--target", "t"), 0)
                        .isOrdered())
                .isFalse();
        assertThat(arm(read("f,t\np,u\nq,v\np,u\np,v\n", PAIRS, "--target", "t"), 0)
                        .isOrdered())
                .isTrue();
    }
}
