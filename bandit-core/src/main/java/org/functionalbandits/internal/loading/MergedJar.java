package org.functionalbandits.internal.loading;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.result.PluginProblem;
import org.slf4j.LoggerFactory;

/** Notices that a build tool has merged the libraries into one jar, and kept at most one of their service files. */
public final class MergedJar {
    private static final String CAUSE =
            "It was merged from several jars, and lost the service files of these plugins: ";

    private MergedJar() {}

    /** Returns the problem, given the entry points that the class path's service files list. */
    static Optional<PluginProblem> problem(List<String> listed) {
        Optional<String> api = location(BanditPlugin.class);
        if (api.isEmpty() || !api.equals(location(MergedJar.class))) {
            return Optional.empty();
        }
        try {
            Path jar = Path.of(new URL(api.get()).toURI());
            List<String> lost = Files.isRegularFile(jar) ? unlisted(jar, listed) : List.of();
            return lost.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new PluginProblem(
                            jar.toString(),
                            CAUSE + String.join(", ", lost)
                                    + ". Merge the service files too: with ServicesResourceTransformer"
                                    + " in Maven's shade plugin, or mergeServiceFiles() in Gradle's Shadow."));
        } catch (IOException | URISyntaxException | RuntimeException notAFile) {
            LoggerFactory.getLogger(MergedJar.class).debug("Could not look into {}", api.get(), notAFile);
            return Optional.empty();
        }
    }

    /** Returns whether a problem is this one. It is worth repeating in an error, since a library's log may go nowhere. */
    public static boolean caused(PluginProblem problem) {
        return problem.message().startsWith(CAUSE);
    }

    private static Optional<String> location(Class<?> type) {
        return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .map(URL::toString);
    }

    /** Looks only under the project's own package, wherever that was relocated to: a user's plugin may be meant for code. */
    private static List<String> unlisted(Path jar, List<String> listed) throws IOException {
        String api = BanditPlugin.class.getPackageName();
        String root = api.substring(0, api.lastIndexOf('.') + 1);
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> entry.getName().endsWith("Plugin.class"))
                    .map(entry -> entry.getName().replaceFirst("\\.class$", "").replace('/', '.'))
                    .filter(name -> name.startsWith(root) && !listed.contains(name) && isEntryPoint(name))
                    .sorted()
                    .toList();
        }
    }

    private static boolean isEntryPoint(String name) {
        try {
            Class<?> type = Class.forName(name, false, MergedJar.class.getClassLoader());
            return BanditPlugin.class.isAssignableFrom(type)
                    && !type.isInterface()
                    && Modifier.isPublic(type.getModifiers());
        } catch (ClassNotFoundException | LinkageError unusable) {
            return false;
        }
    }
}
