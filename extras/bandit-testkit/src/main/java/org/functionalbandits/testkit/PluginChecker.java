package org.functionalbandits.testkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.functionalbandits.Plugins;
import org.functionalbandits.internal.loading.Discovery;
import org.functionalbandits.internal.loading.PluginLoader;

/**
 * Checks a packaged plugin, as {@code bandit plugins check} does. From JUnit, extend {@link PluginContract} instead.
 *
 * @since 1.1
 */
public final class PluginChecker {
    private PluginChecker() {}

    /**
     * Runs every check that applies, and returns the results. A problem with loading the jar is a failed check.
     *
     * @param jar a plugin's jar, or a folder of plugins
     * @param others the installed plugins, whose functionals the jar may add estimators or bounds to
     * @param listener is told each result as soon as it is known
     * @throws org.functionalbandits.api.InputException if the path does not exist
     */
    public static List<CheckResult> check(Path jar, Plugins others, Consumer<CheckResult> listener)
            throws InterruptedException {
        List<CheckResult> results = new ArrayList<>();
        try (Discovery found = PluginLoader.loadOnly(jar)) {
            for (PluginCheck check : PluginCheckFactory.ofJar(jar.toString(), found, others.installed())) {
                CheckResult result = check.run();
                listener.accept(result);
                results.add(result);
            }
        }
        return List.copyOf(results);
    }
}
