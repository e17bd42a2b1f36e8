package org.functionalbandits.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.functionalbandits.api.BanditPlugin;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class RiskReferenceValuesTest {
    @TestFactory
    Stream<DynamicTest> estimatesMatchTheDefinitions() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        JsonNode reference;
        try (InputStream in = getClass().getResourceAsStream("/estimates.json")) {
            reference = mapper.readTree(in);
        }
        return reference
                .get("cases")
                .valueStream()
                .map(each -> DynamicTest.dynamicTest(each.toString(), () -> {
                    double[] samples = mapper.treeToValue(
                            reference.get("samples").get(each.get("sample").asText()), double[].class);
                    FakeRiskContext setting = FakeRiskContext.of(each.get("by").asText())
                            .withCosts(each.path("costs").asBoolean());
                    assertThat(setting.estimate(samples))
                            .isCloseTo(each.get("expected").asDouble(), withinPercentage(1e-10));
                }));
    }

    @Test
    void theServiceLoaderFindsThePlugin() {
        assertThat(ServiceLoader.load(BanditPlugin.class)).singleElement().isInstanceOf(RiskPlugin.class);
    }
}
