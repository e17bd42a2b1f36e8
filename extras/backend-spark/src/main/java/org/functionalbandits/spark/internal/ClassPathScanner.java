package org.functionalbandits.spark.internal;

import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.functionalbandits.api.Backend;
import org.jspecify.annotations.Nullable;

/** Finds the jars and folders that classes come from. */
public final class ClassPathScanner {
    private ClassPathScanner() {}

    /** Returns this plugin's jar. */
    public static Path ownJar() {
        return Path.of(URI.create(ClassPathScanner.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
    }

    /** Returns the files as a class loader takes them. */
    public static URL[] urls(List<Path> files) {
        return files.stream().map(ClassPathScanner::url).toArray(URL[]::new);
    }

    private static URL url(Path file) {
        try {
            // In a jar: URL, "!/" ends the file's name.
            return URI.create(file.toUri().toString().replace("!", "%21")).toURL();
        } catch (MalformedURLException impossible) {
            throw new IllegalArgumentException(impossible);
        }
    }

    /** Returns where the core and the calling program come from. */
    static List<Path> ofHost() {
        Set<Path> files = new LinkedHashSet<>();
        add(Backend.class.getClassLoader(), files);
        add(Thread.currentThread().getContextClassLoader(), files);
        return List.copyOf(files);
    }

    /** Returns where Spark and this plugin come from. */
    static List<Path> ofSpark() {
        Set<Path> files = new LinkedHashSet<>();
        add(ClassPathScanner.class.getClassLoader(), files);
        return List.copyOf(files);
    }

    private static void add(@Nullable ClassLoader loader, Set<Path> files) {
        if (loader == null) {
            return;
        }
        add(loader.getParent(), files);
        if (loader instanceof URLClassLoader listed) {
            for (URL url : listed.getURLs()) {
                add(url, files);
            }
        } else if (loader.equals(ClassLoader.getSystemClassLoader())) {
            for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
                add(url(new File(entry).getAbsoluteFile().toPath()), files);
            }
        }
    }

    /** Adds a file, and those that its manifest lists. Like the JVM, it passes over what cannot be read. */
    private static void add(URL url, Set<Path> files) {
        if (!url.getProtocol().equals("file")) {
            return;
        }
        try {
            Path file = Path.of(URI.create(url.toString().replace(" ", "%20"))).normalize();
            if (!Files.exists(file) || !files.add(file) || Files.isDirectory(file)) {
                return;
            }
            try (JarFile jar = new JarFile(file.toFile())) {
                Manifest manifest = jar.getManifest();
                String listed =
                        manifest == null ? null : manifest.getMainAttributes().getValue("Class-Path");
                for (String entry :
                        listed == null ? new String[0] : listed.strip().split("\\s+", -1)) {
                    add(new URL(url, entry), files);
                }
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            // If a task needs a class from it, that class is named then.
        }
    }
}
