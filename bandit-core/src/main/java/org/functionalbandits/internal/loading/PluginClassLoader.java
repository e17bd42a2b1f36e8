package org.functionalbandits.internal.loading;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One plugin's classes. Its own libraries come before the host's, so that two plugins may need different versions of
 * one. The API and SLF4J come from the host even if the plugin bundles them, since both sides must mean the same types.
 */
final class PluginClassLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final ClassLoader host;

    PluginClassLoader(List<Path> files, ClassLoader host) throws MalformedURLException {
        super(urls(files), getPlatformClassLoader());
        this.host = host;
    }

    private static URL[] urls(List<Path> files) throws MalformedURLException {
        URL[] urls = new URL[files.size()];
        for (int i = 0; i < urls.length; i++) {
            // In a jar: URL, "!/" ends the file's name.
            urls[i] = URI.create(files.get(i).toUri().toString().replace("!", "%21"))
                    .toURL();
        }
        return urls;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("org.functionalbandits.api.")) {
            return host.loadClass(name);
        }
        // A bridge such as org.slf4j.bridge may be the plugin's alone.
        boolean hostFirst = name.startsWith("org.slf4j.");
        try {
            return hostFirst ? host.loadClass(name) : super.loadClass(name, resolve);
        } catch (ClassNotFoundException absent) {
            return hostFirst ? super.loadClass(name, resolve) : host.loadClass(name);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = super.getResource(name);
        return own != null ? own : host.getResource(name);
    }

    /** Never mixes the two: the host's service providers would not fit the plugin's copy of a library. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        Enumeration<URL> own = super.getResources(name);
        return own.hasMoreElements() ? own : host.getResources(name);
    }
}
