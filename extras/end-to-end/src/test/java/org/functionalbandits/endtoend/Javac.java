package org.functionalbandits.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles and packs sources as a stranger's build would. */
final class Javac {
    static final String SERVICE_FILE = "META-INF/services/org.functionalbandits.api.BanditPlugin";

    private Javac() {}

    static void compile(List<Path> sources, Path classes) throws IOException {
        compile(sources, classes, "-cp", System.getProperty("java.class.path"));
    }

    /** Compiles against a class path or a module path, as the option says. */
    static void compile(List<Path> sources, Path classes, String option, String path) throws IOException {
        Files.createDirectories(classes);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StringWriter errors = new StringWriter();
        List<String> options = List.of("--release", "17", "-proc:none", "-d", classes.toString(), option, path);
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            boolean compiled = compiler.getTask(
                            errors, files, null, options, null, files.getJavaFileObjectsFromPaths(sources))
                    .call();
            assertThat(compiled).withFailMessage("%s", errors).isTrue();
        }
    }

    static Path pack(Path classes, String serviceFile, Path jar) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"));
                Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path entry = zip.getPath("/", classes.relativize(file).toString());
                Files.createDirectories(entry.getParent());
                Files.copy(file, entry, StandardCopyOption.REPLACE_EXISTING);
            }
            Files.createDirectories(zip.getPath(SERVICE_FILE).getParent());
            Files.writeString(zip.getPath(SERVICE_FILE), serviceFile);
        }
        return jar;
    }
}
