package org.functionalbandits.formats;

import java.util.List;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.format.DataFormat;

/** Provides the formats of benchmark tools. */
public final class FormatsPlugin implements BanditPlugin {
    @Override
    public List<DataFormat> dataFormats() {
        return List.of(
                new HyperfineFormat(),
                new JmhFormat(),
                new JmeterFormat(),
                new GoFormat(),
                new GoogleBenchmarkFormat(),
                new PytestBenchmarkFormat(),
                new PyperfFormat(),
                new BenchmarkDotNetFormat(),
                new CriterionFormat(),
                new K6Format(),
                new LoadSummaryFormat());
    }
}
