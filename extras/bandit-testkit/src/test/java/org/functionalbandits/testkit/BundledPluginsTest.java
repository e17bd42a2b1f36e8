package org.functionalbandits.testkit;

import org.functionalbandits.formats.FormatsPlugin;
import org.functionalbandits.info.InformationPlugin;
import org.functionalbandits.risk.RiskPlugin;
import org.functionalbandits.schedules.SchedulesPlugin;
import org.junit.jupiter.api.Nested;

/** The bundled plugins pass the same kit as anyone's. */
class BundledPluginsTest {
    @Nested
    class Risk extends PluginContract {
        Risk() {
            super(RiskPlugin.class);
        }
    }

    @Nested
    class Information extends PluginContract {
        Information() {
            super(InformationPlugin.class);
        }
    }

    @Nested
    class Schedules extends PluginContract {
        Schedules() {
            super(SchedulesPlugin.class);
        }
    }

    @Nested
    class Formats extends PluginContract {
        Formats() {
            super(FormatsPlugin.class);
        }
    }
}
