package org.example.trimmed;

import org.functionalbandits.testkit.PluginContract;

class TrimmedMeanPluginTest extends PluginContract {
    TrimmedMeanPluginTest() {
        super(TrimmedMeanPlugin.class);
    }
}
