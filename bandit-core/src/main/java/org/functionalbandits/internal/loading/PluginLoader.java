package org.functionalbandits.internal.loading;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.InputException;
import org.functionalbandits.result.InstalledPlugin;
import org.slf4j.LoggerFactory;

/** Searches for plugins. One that cannot be used becomes a problem, and the others load. */
public final class PluginLoader {
    /** The source of a plugin that has no jar. */
    private static final String IN_CODE = "made in code";

    /** How far below a plugin's subfolder its libraries may lie. */
    private static final int LIBRARY_DEPTH = 3;

    private final ClassLoader host =
            Objects.requireNonNullElse(PluginLoader.class.getClassLoader(), ClassLoader.getSystemClassLoader());
    private final PluginCollector findings = new PluginCollector();
    private final Set<Path> visited = new HashSet<>();

    private PluginLoader() {}

    /**
     * Loads the plugins on the class path, then those in each path: a jar, or a folder of jars and of subfolders that
     * each hold one plugin with its libraries. Of two copies of a plugin the newer is kept, or else the later.
     *
     * @throws InputException if a path does not exist
     */
    public static Discovery load(List<Path> paths) {
        paths.forEach(PluginLoader::requireExists);
        PluginLoader search = new PluginLoader();
        search.searchClassPath();
        paths.forEach(search::search);
        return search.findings.discovery();
    }

    /**
     * Loads the plugins in one path alone, whatever copies of them are installed elsewhere.
     *
     * @throws InputException if the path does not exist
     */
    public static Discovery loadOnly(Path path) {
        requireExists(path);
        PluginLoader search = new PluginLoader();
        search.search(path);
        return search.findings.discovery();
    }

    /**
     * Checks a plugin that was made in code, as one from a jar is.
     *
     * @throws InputException if it breaks the API's contract
     */
    public static InstalledPlugin adopt(BanditPlugin plugin) {
        String name = plugin.getClass().getSimpleName().isEmpty()
                ? "unnamed"
                : plugin.getClass().getSimpleName();
        try {
            PluginSnapshot snapshot = PluginSnapshot.of(plugin);
            snapshot.claims();
            return new InstalledPlugin(name, Optional.empty(), IN_CODE, snapshot);
        } catch (PluginSnapshot.BrokenContract broken) {
            throw new InputException(
                    "The plugin " + name + ", " + IN_CODE + ", cannot be used. " + broken.getMessage() + ".", broken);
        }
    }

    /** Returns whether a plugin was made in code. */
    public static boolean isInCode(InstalledPlugin plugin) {
        return plugin.source().equals(IN_CODE);
    }

    private static void requireExists(Path path) {
        if (!Files.exists(path)) {
            throw new InputException(
                    "The plugin path " + path + " does not exist. Give a plugin's jar, or a folder of them.");
        }
    }

    private void searchClassPath() {
        Map<ServiceFile, ClassLoader> files = new LinkedHashMap<>();
        Set<String> sources = new HashSet<>();
        for (ClassLoader loader : classPathLoaders()) {
            for (URL url : serviceFiles(loader)) {
                if (sources.add(ServiceFile.source(url))
                        && ServiceFile.file(url).map(this::isFirstVisit).orElse(true)) {
                    read(url).ifPresent(file -> files.put(file, loader));
                }
            }
        }
        List<String> listed =
                files.keySet().stream().flatMap(file -> file.classes().stream()).toList();
        files.forEach((file, loader) -> {
            // One class loader can hold only the first class of a name, so rival jars each get their own.
            boolean rival = file.classes().stream().anyMatch(name -> Collections.frequency(listed, name) > 1);
            Optional<Path> jar = ServiceFile.file(file.url());
            if (rival && jar.filter(Files::isRegularFile).isPresent()) {
                isolate(jar.get(), List.of(jar.get()), loader);
            } else {
                findings.load(file, loader);
            }
        });
        MergedJar.problem(listed).ifPresent(problem -> findings.problem(problem.source(), problem.message()));
        // The JVM passes over a damaged jar in silence, and it may be the plugin that the user is looking for.
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            if (entry.endsWith(".jar") && new File(entry).isFile()) {
                isReadable(Path.of(entry).toAbsolutePath().normalize());
            }
        }
    }

    /** A container shows an application's plugins only to the context loader; a pool thread's may be any, or none. */
    private List<ClassLoader> classPathLoaders() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        try {
            return context != null
                            && !context.equals(host)
                            && context.loadClass(BanditPlugin.class.getName()) == BanditPlugin.class
                    ? List.of(host, context)
                    : List.of(host);
        } catch (ClassNotFoundException | LinkageError | RuntimeException unrelatedLoader) {
            return List.of(host);
        }
    }

    private static List<URL> serviceFiles(ClassLoader loader) {
        try {
            return Collections.list(loader.getResources(ServiceFile.NAME));
        } catch (IOException | RuntimeException failure) {
            LoggerFactory.getLogger(PluginLoader.class).warn("Could not search {} for plugins", loader, failure);
            return List.of();
        }
    }

    private void search(Path given) {
        Path path = given.toAbsolutePath().normalize();
        if (!Files.exists(path)) {
            // Normalizing goes astray where ".." follows a symbolic link.
            path = given.toAbsolutePath();
        }
        if (!Files.isDirectory(path) || holdsClasses(path)) {
            loadPlugin(path);
            return;
        }
        for (Path entry : list(path, 1)) {
            if (isJar(entry) || Files.isDirectory(entry)) {
                loadPlugin(entry);
            }
        }
    }

    private void loadPlugin(Path place) {
        if (!isFirstVisit(place)) {
            return;
        }
        List<Path> files = new ArrayList<>();
        if (!Files.isDirectory(place) || holdsClasses(place)) {
            files.add(place);
        } else {
            list(place, LIBRARY_DEPTH).stream().filter(PluginLoader::isJar).forEach(files::add);
        }
        boolean damaged = files.removeIf(file -> !Files.isDirectory(file) && !isReadable(file));
        if (!damaged && !files.isEmpty()) {
            isolate(place, files, host);
        }
    }

    private void isolate(Path place, List<Path> files, ClassLoader parent) {
        try {
            PluginClassLoader loader = new PluginClassLoader(files, parent);
            findings.keepOpen(loader);
            List<URL> urls = Collections.list(loader.findResources(ServiceFile.NAME));
            if (urls.isEmpty()) {
                findings.problem(place.toString(), LoadFailures.ofNoServiceFile());
            }
            urls.forEach(url -> read(url).ifPresent(file -> findings.load(file, loader)));
        } catch (IOException failure) {
            findings.problem(place.toString(), LoadFailures.ofUnreadable(failure));
        } catch (RuntimeException failure) {
            findings.problem(place.toString(), LoadFailures.of(failure));
        }
    }

    private Optional<ServiceFile> read(URL url) {
        try {
            return Optional.of(ServiceFile.read(url));
        } catch (IOException failure) {
            findings.problem(ServiceFile.source(url), LoadFailures.ofUnreadable(failure));
        } catch (RuntimeException failure) { // A signed jar that was altered throws SecurityException.
            findings.problem(ServiceFile.source(url), LoadFailures.of(failure));
        }
        return Optional.empty();
    }

    private boolean isReadable(Path jar) {
        try {
            new ZipFile(jar.toFile()).close();
            return true;
        } catch (IOException failure) {
            findings.problem(jar.toString(), LoadFailures.ofUnreadable(failure));
        } catch (RuntimeException failure) { // A name that the locale cannot encode throws InvalidPathException.
            findings.problem(jar.toString(), LoadFailures.ofUnreadable(new IOException(failure.getMessage(), failure)));
        }
        return false;
    }

    private boolean isFirstVisit(Path place) {
        try {
            return visited.add(place.toRealPath());
        } catch (IOException brokenLink) {
            return visited.add(place);
        }
    }

    /** Lists a folder in order of name, without hidden files such as the "._x.jar" that macOS leaves. */
    private List<Path> list(Path folder, int depth) {
        try (Stream<Path> entries = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return entries.skip(1)
                    .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            findings.problem(folder.toString(), LoadFailures.ofUnreadable(failure));
        } catch (UncheckedIOException failure) {
            findings.problem(
                    folder.toString(), LoadFailures.ofUnreadable(new IOException(failure.getMessage(), failure)));
        }
        return List.of();
    }

    private static boolean isJar(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".jar") && !Files.isDirectory(path);
    }

    /** Returns whether it is an unpacked jar, such as a build's target/classes. */
    private static boolean holdsClasses(Path folder) {
        return Files.isRegularFile(folder.resolve(ServiceFile.NAME));
    }
}
