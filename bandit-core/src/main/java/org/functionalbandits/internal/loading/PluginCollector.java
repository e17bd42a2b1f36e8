package org.functionalbandits.internal.loading;

import java.io.Closeable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.result.PluginProblem;
import org.slf4j.LoggerFactory;

/** Creates the plugins that a search comes across, under guard, and keeps the newest copy of each. */
final class PluginCollector {
    private final List<LoadedPlugin> candidates = new ArrayList<>();
    private final List<PluginProblem> problems = new ArrayList<>();
    private final List<Closeable> loaders = new ArrayList<>();

    void problem(String source, String message) {
        PluginProblem problem = new PluginProblem(source, message);
        if (!problems.contains(problem)) {
            problems.add(problem);
        }
    }

    void keepOpen(Closeable loader) {
        loaders.add(loader);
    }

    void load(ServiceFile file, ClassLoader loader) {
        String source = ServiceFile.source(file.url());
        Optional<String> mismatch = file.attribute("Bandit-Api-Version").flatMap(LoadFailures::ofApiVersion);
        if (mismatch.isPresent() || file.classes().isEmpty()) {
            problem(source, mismatch.orElseGet(LoadFailures::ofNoServiceFile));
            return;
        }
        for (String name : file.classes()) {
            String resource = name.replace('.', '/') + ".class";
            // A jar with a loader of its own must not borrow its entry point from a copy on the class path.
            if ((loader instanceof PluginClassLoader own ? own.findResource(resource) : loader.getResource(resource))
                    == null) {
                problem(source, LoadFailures.ofMissingClass(name));
                return;
            }
        }
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            instantiate(file, loader, source);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private void instantiate(ServiceFile file, ClassLoader loader, String source) {
        Iterator<ServiceLoader.Provider<BanditPlugin>> providers =
                file.services(loader).stream().iterator();
        int failures = 0;
        while (failures < file.classes().size()) {
            try {
                if (!providers.hasNext()) {
                    return;
                }
                ServiceLoader.Provider<BanditPlugin> provider = providers.next();
                // Providers on the module path turn up whichever service file is asked for.
                if (file.classes().contains(provider.type().getName())) {
                    add(LoadedPlugin.of(provider.get(), file));
                }
            } catch (Throwable thrown) { // Errors too: hasNext() links classes, and a plugin may throw anything.
                failures++;
                problem(source, LoadFailures.of(thrown));
                LoggerFactory.getLogger(PluginCollector.class).debug("Could not load {}", source, thrown);
            }
        }
    }

    private void add(LoadedPlugin found) {
        for (int i = 0; i < candidates.size(); i++) {
            LoadedPlugin earlier = candidates.get(i);
            if (found.isCopyOf(earlier)) {
                boolean keepEarlier = earlier.isNewerThan(found);
                LoadedPlugin kept = keepEarlier ? earlier : found;
                LoadedPlugin dropped = keepEarlier ? found : earlier;
                candidates.set(i, kept);
                problem(
                        dropped.plugin().source(),
                        "The same plugin is installed twice: " + dropped.describe() + " is passed over for "
                                + (kept.isNewerThan(dropped) ? "the newer " : "") + kept.describe() + " in "
                                + kept.plugin().source() + ". Remove one of them.");
                return;
            }
        }
        candidates.add(found);
    }

    Discovery discovery() {
        return new Discovery(candidates.stream().map(LoadedPlugin::plugin).toList(), problems, loaders);
    }
}
