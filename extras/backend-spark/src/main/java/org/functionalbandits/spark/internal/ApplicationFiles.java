package org.functionalbandits.spark.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.spark.SparkContext;

/** The code that tasks need, as it lies on this machine. */
record ApplicationFiles(List<Path> classPath, List<Path> plugins) {
    private static final String SERVICE_FILE = "META-INF/services/org.functionalbandits.api.BanditPlugin";
    private static final String ARCHIVE = "bandit-application.zip";

    /** Returns the function for executors on this machine, which read the files where they are. */
    ExecutorFunction inPlace() {
        return new ExecutorFunction(UUID.randomUUID(), null, names(classPath), names(plugins));
    }

    private static List<String> names(List<Path> paths) {
        return paths.stream().map(path -> path.toAbsolutePath().toString()).toList();
    }

    /** Has Spark copy the files to each executor, and returns a function that reads those copies. */
    ExecutorFunction ship(SparkContext context, Path temporaryFolder) throws IOException {
        // Spark takes paths for URIs, so it gets copies with plain names.
        context.addJar(Files.copy(ClassPathScanner.ownJar(), temporaryFolder.resolve("bandit-backend.jar"))
                .toString());
        Path archive = temporaryFolder.resolve(ARCHIVE);
        ExecutorFunction function;
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.setLevel(Deflater.BEST_SPEED);
            function = new ExecutorFunction(
                    UUID.randomUUID(), ARCHIVE, pack(zip, classPath, true), pack(zip, plugins, false));
        }
        context.addArchive(archive.toString());
        return function;
    }

    /** Packs each path in a folder of its own, and returns the names of those that held anything. */
    private static List<String> pack(ZipOutputStream zip, List<Path> paths, boolean onClassPath) throws IOException {
        List<String> names = new ArrayList<>();
        for (Path given : paths) {
            Path path = given.toAbsolutePath();
            String name = (onClassPath ? "classes/" : "plugins/")
                    + names.size()
                    + (Files.isDirectory(path) ? "" : "/" + path.getFileName());
            List<Path> files = Files.isDirectory(path) ? contents(path, onClassPath) : List.of(path);
            for (Path file : files) {
                String below = path.relativize(file).toString().replace(File.separatorChar, '/');
                zip.putNextEntry(new ZipEntry(below.isEmpty() ? name : name + "/" + below));
                Files.copy(file, zip);
            }
            if (!files.isEmpty()) {
                names.add(name);
            }
        }
        return names;
    }

    /** A folder of plugins, and the working directory, may hold much else: only their code leaves this machine. */
    private static List<Path> contents(Path folder, boolean onClassPath) throws IOException {
        boolean whole = (onClassPath || Files.exists(folder.resolve(SERVICE_FILE)))
                && !Files.isSameFile(folder, Path.of("").toAbsolutePath());
        Path own = ClassPathScanner.ownJar();
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> whole || isCode(folder.relativize(file), onClassPath))
                    .filter(file -> !file.normalize().equals(own)
                            && !file.normalize().startsWith(own.resolveSibling("runtime")))
                    .toList();
        }
    }

    private static boolean isCode(Path file, boolean onClassPath) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".class") || name.contains("meta-inf") || (!onClassPath && name.endsWith(".jar"));
    }
}
