package org.functionalbandits.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.functionalbandits.Bandit;
import org.junit.jupiter.api.Test;

/** A file's way in and a result's way out, as a Java program takes them. */
class OutputTest {
    private static DataSet read(String text, Bandit bandit) {
        return DataFile.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "times")
                .exclude("c")
                .readInto(bandit);
    }

    @Test
    void aFileIsRankedAndWrittenInEveryForm() throws IOException {
        DataSet data = read("a,=b,c\n1,5,0\n2,-999,0\n3,7,0\n", Bandit.minimizing("mean"));
        Output output = Output.of(data.rank()).data(data);

        assertThat(data.arms()).containsExactly("a", "=b");
        assertThat(output.summary()).startsWith("=b has the lowest mean: -329.");
        assertThat(output.summary()).contains("=b is lower than a by 331 (");
        assertThat(output.text().replaceAll("\\R", " "))
                .startsWith(output.summary())
                .contains("6 samples");
        assertThat(output.csv()).contains("\r\n'=b,-329.0,");
        assertThat(output.warnings()).anyMatch(warning -> warning.contains("setting `missing` -999"));
        assertThat(output.html())
                .contains("Read times: wide, 2 arms", "setting `missing` -999")
                .doesNotContain("<pre>");
        JsonNode json = new ObjectMapper().readTree(output.json());
        assertThat(json.get("read").asText()).isEqualTo(data.summary());
        assertThat(json.get("warnings")).hasSameSizeAs(output.warnings());
    }

    @Test
    void spellingRewritesMessagesButNoArmsName() {
        DataSet data = read("setting `all`,b,c\n1,5,0\n2,6,0\n30,7,0\n", Bandit.by("mean"));
        Output output = Output.of(data.rank()).spelling(text -> text.replace("setting `", "flag `"));
        assertThat(output.text()).contains("setting `all` has the highest", "flag `tolerance`");
    }

    @Test
    void aPlanHasAPageToo() {
        Output output = Output.of(
                Bandit.by("mean").range(0, 1).planning().arms(4).gap(0.1).plan());
        assertThat(output.html()).contains(output.summary(), "pulls each");
    }
}
