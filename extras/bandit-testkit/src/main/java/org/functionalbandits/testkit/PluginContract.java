package org.functionalbandits.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.internal.loading.Discovery;
import org.functionalbandits.internal.loading.PluginLoader;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The checks of {@code bandit plugins check}, as JUnit 5 tests. Extend it and name the plugin:
 *
 * <pre>{@code
 * class MyPluginTest extends PluginContract {
 *     MyPluginTest() {
 *         super(MyPlugin.class);
 *     }
 * }
 * }</pre>
 */
public abstract class PluginContract {
    private final Class<? extends BanditPlugin> plugin;

    /** Names the entry point, which the checks then find as a user's JVM would: through its service file. */
    protected PluginContract(Class<? extends BanditPlugin> plugin) {
        this.plugin = plugin;
    }

    /** Returns a test for each check that applies to what the plugin provides. */
    @TestFactory
    public final Stream<DynamicTest> keepsTheContract() {
        Discovery installed = PluginLoader.load(List.of());
        return PluginCheckFactory.ofEntryPoint(plugin.getName(), installed).stream()
                .map(check -> DynamicTest.dynamicTest(check.toString(), () -> run(check)))
                .onClose(installed::close);
    }

    private static void run(PluginCheck check) throws InterruptedException {
        CheckResult result = check.run();
        String message = check + ": " + result.detail();
        if (result.status() == CheckResult.Status.FAILED) {
            Assertions.fail(message, result.thrown().orElse(null));
        }
        Assumptions.assumeTrue(result.status() == CheckResult.Status.PASSED, message);
    }
}
