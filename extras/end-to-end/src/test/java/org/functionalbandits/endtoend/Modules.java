package org.functionalbandits.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds what the build has compiled. */
final class Modules {
    private Modules() {}

    /** Returns the folders of these modules' classes. */
    static List<Path> classes(String... modules) {
        return Stream.of(modules)
                .map(module -> Unpacked.ROOT.resolve(module + "/target/classes"))
                .toList();
    }

    /** Returns the folder at this path in every module that has one. */
    static List<Path> each(String path) throws IOException {
        try (Stream<Path> modules = Files.walk(Unpacked.ROOT, 2)) {
            return modules.filter(module -> Files.exists(module.resolve("pom.xml")))
                    .map(module -> module.resolve(path))
                    .filter(Files::isDirectory)
                    .toList();
        }
    }

    /** Returns the files under a folder whose names end so. */
    static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .toList();
        }
    }
}
