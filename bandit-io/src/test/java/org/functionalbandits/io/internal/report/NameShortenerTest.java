package org.functionalbandits.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NameShortenerTest {
    @Test
    void aLongSharedStartIsGivenOnce() {
        NameShortener names = new NameShortener(List.of("org.example.Benchmark.read", "org.example.Benchmark.reset"));
        assertThat(names.of("org.example.Benchmark.read")).hasToString("<bdi>…read</bdi>");
        assertThat(names.note().toString()).contains("<code>org.example.Benchmark.</code>");
        assertThat(new NameShortener(List.of("v1.a", "v1.b")).of("v1.a")).hasToString("<bdi>v1.a</bdi>");
    }
}
