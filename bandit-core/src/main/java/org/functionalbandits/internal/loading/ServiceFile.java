package org.functionalbandits.internal.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import org.functionalbandits.api.BanditPlugin;

/**
 * One jar's list of plugins, and the manifest beside it. Reading it runs none of the jar's code.
 */
final class ServiceFile {
    static final String NAME = "META-INF/services/org.functionalbandits.api.BanditPlugin";

    private final URL url;
    private final List<String> classes;
    private final Attributes manifest;

    private ServiceFile(URL url, List<String> classes, Attributes manifest) {
        this.url = url;
        this.classes = List.copyOf(classes);
        this.manifest = manifest;
    }

    static ServiceFile read(URL url) throws IOException {
        List<String> classes = new ArrayList<>();
        try (InputStream in = open(url)) {
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                int comment = line.indexOf('#');
                String name = (comment < 0 ? line : line.substring(0, comment)).strip();
                if (!name.isEmpty() && !classes.contains(name)) {
                    classes.add(name);
                }
            }
        }
        try (InputStream in = open(new URL(url, "../MANIFEST.MF"))) {
            return new ServiceFile(url, classes, new Manifest(in).getMainAttributes());
        } catch (FileNotFoundException noManifest) {
            return new ServiceFile(url, classes, new Attributes());
        }
    }

    private static InputStream open(URL url) throws IOException {
        URLConnection connection = url.openConnection();
        // A cached jar would stay open, and stale, for as long as the JVM runs.
        connection.setUseCaches(false);
        return connection.getInputStream();
    }

    /** Returns the jar or folder that holds a service file: its path if it has one, or else its URL. */
    static String source(URL url) {
        return file(url).map(Path::toString).orElseGet(() -> root(url));
    }

    static Optional<Path> file(URL url) {
        String root = root(url);
        try {
            return root.startsWith("file:") && !root.contains("!/")
                    ? Optional.of(Path.of(URI.create(root)).normalize())
                    : Optional.empty();
        } catch (IllegalArgumentException notAPath) {
            return Optional.empty();
        }
    }

    private static String root(URL url) {
        String text = url.toString();
        String root = text.endsWith(NAME) ? text.substring(0, text.length() - NAME.length()) : text;
        return root.startsWith("jar:") && root.endsWith("!/") ? root.substring(4, root.length() - 2) : root;
    }

    URL url() {
        return url;
    }

    /** Returns the entry points that it lists. */
    List<String> classes() {
        return classes;
    }

    Optional<String> attribute(String name) {
        return Optional.ofNullable(manifest.getValue(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    /** Returns a service loader that sees this file alone, so that whatever goes wrong can be laid at this jar's door. */
    ServiceLoader<BanditPlugin> services(ClassLoader loader) {
        return ServiceLoader.load(BanditPlugin.class, new ClassLoader(loader) {
            @Override
            public Enumeration<URL> getResources(String name) {
                return Collections.enumeration(List.of(url));
            }
        });
    }
}
