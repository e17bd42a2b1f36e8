package org.functionalbandits.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Markdown pages at the root, in docs/ and in examples/. */
final class Manual {
    private Manual() {}

    /** Returns the paths, from the root, of the pages that have such a block. */
    static Stream<String> pagesWith(Pattern block) throws IOException {
        List<String> pages = new ArrayList<>();
        for (String folder : List.of("", "docs", "examples")) {
            try (Stream<Path> files = Files.list(Unpacked.ROOT.resolve(folder))) {
                for (Path page : files.sorted().toList()) {
                    if (page.toString().endsWith(".md")
                            && block.matcher(Files.readString(page)).find()) {
                        pages.add(Unpacked.ROOT.relativize(page).toString());
                    }
                }
            }
        }
        return pages.stream();
    }
}
