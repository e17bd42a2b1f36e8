package org.functionalbandits.internal.loading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.functionalbandits.api.BanditPlugin;
import org.slf4j.Logger;

/** Builds a real jar from source. */
final class TestJar {
    private static final Pattern TYPE = Pattern.compile("(?:class|interface) (\\w+)");

    private final Map<String, byte[]> entries = new TreeMap<>();
    private final Map<String, String> manifest = new LinkedHashMap<>();

    /** Compiles types into the package {@code demo}. The first is named in the service file. */
    static TestJar compile(Path scratch, String... types) throws IOException {
        Path classes = Files.createTempDirectory(scratch, "classes");
        List<JavaFileObject> sources = new ArrayList<>();
        for (String type : types) {
            sources.add(
                    new SimpleJavaFileObject(
                            URI.create("string:///" + nameOf(type) + ".java"), JavaFileObject.Kind.SOURCE) {
                        @Override
                        public CharSequence getCharContent(boolean ignoreErrors) {
                            return "package demo; import java.util.*; import org.functionalbandits.api.*;" + type;
                        }
                    });
        }
        String classPath = location(BanditPlugin.class) + File.pathSeparator + location(Logger.class);
        StringWriter errors = new StringWriter();
        List<String> options = List.of("-proc:none", "-d", classes.toString(), "-cp", classPath);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .getTask(errors, null, null, options, null, sources)
                        .call())
                .as("%s", errors)
                .isTrue();
        return new TestJar().withAllOf(classes).listing("demo." + nameOf(types[0]));
    }

    /** Returns the source of a plugin with one functional, whose estimate is a Java expression. */
    static String plugin(String name, String id, String estimate) {
        return """
                public class %s implements BanditPlugin {
                    public List<Functional> functionals() {
                        double value = %s;
                        return List.of(Functional.of(Declaration.of("%s", "a test"), context -> samples -> value));
                    }
                }""".formatted(name, estimate, id);
    }

    static Path location(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static String nameOf(String type) {
        Matcher name = TYPE.matcher(type);
        assertThat(name.find()).isTrue();
        return name.group(1);
    }

    TestJar copy() {
        TestJar copy = new TestJar();
        copy.entries.putAll(entries);
        copy.manifest.putAll(manifest);
        return copy;
    }

    /** Adds the classes of a folder or a jar. */
    TestJar withAllOf(Path place) throws IOException {
        if (!Files.isDirectory(place)) {
            try (var jar = FileSystems.newFileSystem(place)) {
                return withAllOf(jar.getPath("/"));
            }
        }
        try (Stream<Path> files = Files.walk(place)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                entries.put(place.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return this;
    }

    TestJar listing(String text) {
        entries.put(ServiceFile.NAME, text.getBytes(UTF_8));
        return this;
    }

    TestJar without(String entry) {
        assertThat(entries.remove(entry)).isNotNull();
        return this;
    }

    TestJar titled(String title, String version) {
        manifest.put("Implementation-Title", title);
        manifest.put("Implementation-Version", version);
        return this;
    }

    TestJar forApi(String version) {
        manifest.put("Bandit-Api-Version", version);
        return this;
    }

    TestJar forJava(int release) {
        entries.replaceAll((name, bytes) -> {
            byte[] patched = bytes.clone();
            if (name.endsWith(".class")) {
                patched[7] = (byte) (release + 44);
            }
            return patched;
        });
        return this;
    }

    Path writeTo(Path file) throws IOException {
        Map<String, byte[]> all = new LinkedHashMap<>();
        if (!manifest.isEmpty()) {
            StringBuilder text = new StringBuilder("Manifest-Version: 1.0\n");
            manifest.forEach((key, value) -> text.append(key + ": " + value + "\n"));
            all.put("META-INF/MANIFEST.MF", text.toString().getBytes(UTF_8));
        }
        all.putAll(entries);
        Files.createDirectories(file.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : all.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file;
    }
}
