package org.functionalbandits.info;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.Samples;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class InformationReferenceValuesTest {
    @TestFactory
    Stream<DynamicTest> estimatesMatchTheDefinitions() throws IOException {
        JsonNode reference = new ObjectMapper().readTree(getClass().getResourceAsStream("/estimates.json"));
        JsonNode named = reference.get("samples");
        return reference
                .get("cases")
                .valueStream()
                .map(each -> DynamicTest.dynamicTest(each.toString(), () -> {
                    JsonNode rows = named.get(each.get("sample").asText());
                    String by = each.get("by").asText();
                    Samples samples = by.equals("mutual-information")
                            ? Samples.ofPairs(column(rows, 0), column(rows, 1))
                            : samples(rows);
                    FakeInformationContext setting =
                            FakeInformationContext.of(by, each.get("estimator").asText(), samples.type());
                    if (each.has("reference")) {
                        setting = setting.from(
                                samples(named.get(each.get("reference").asText())));
                    }
                    assertThat(setting.create().estimate(samples))
                            .isCloseTo(each.get("expected").asDouble(), withinPercentage(1e-7));
                }));
    }

    private static Samples samples(JsonNode rows) {
        return rows.get(0).isTextual()
                ? Samples.ofSymbols(rows.valueStream()
                        .mapToInt(row -> row.asText().charAt(0))
                        .toArray())
                : Samples.ofVectors(
                        rows.get(0).size(),
                        rows.valueStream()
                                .flatMap(JsonNode::valueStream)
                                .mapToDouble(JsonNode::asDouble)
                                .toArray());
    }

    private static Samples column(JsonNode rows, int index) {
        return rows.get(0).get(index).isTextual()
                ? Samples.ofSymbols(rows.valueStream()
                        .mapToInt(row -> row.get(index).asText().charAt(0))
                        .toArray())
                : Samples.ofNumbers(rows.valueStream()
                        .mapToDouble(row -> row.get(index).asDouble())
                        .toArray());
    }

    @Test
    void theServiceLoaderFindsThePlugin() {
        assertThat(ServiceLoader.load(BanditPlugin.class)).singleElement().isInstanceOf(InformationPlugin.class);
    }
}
