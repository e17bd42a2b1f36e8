package org.functionalbandits.cli.internal.flags;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Writes the manual's reference from the declarations of the flags, and fails while the page differs. */
class FlagReferenceTest {
    private static final Path PAGE = Path.of(System.getProperty("project.root"), "docs/flags.md");
    private static final String REWRITE = "mvn -q -Dquick -pl cli-runner -am test -Dtest=FlagReferenceTest"
            + " -Dsurefire.failIfNoSpecifiedTests=false -Drewrite";

    @Test
    void theManualListsTheFlagsAsTheyAreDeclared() throws IOException {
        if (System.getProperty("rewrite") != null) {
            Files.writeString(PAGE, reference());
        }
        assertThat(PAGE)
                .as("docs/flags.md is stale. Rewrite it with:%n%s%n", REWRITE)
                .hasContent(reference());
    }

    private static String reference() {
        StringBuilder page = new StringBuilder("""
                <!-- Generated from the runner's Flags.java by: %s -->
                # Flags

                `bandit COMMAND --help` gives those of one command. Without its dashes, each is also a key of an
                [experiment file](command-line.md#experiment-files).
                """.formatted(REWRITE));
        for (Flags.Group group : Flags.GROUPS) {
            page.append("\n## " + group.title() + "\n\n| Flag | Meaning | Commands |\n|---|---|---|\n");
            for (Flag<?> flag : group.flags()) {
                String usage = (flag.name + " " + flag.label).strip().replace("|", "\\|");
                String help = flag.help().replaceAll("[|*<\\\\]", "\\\\$0").replaceAll("--[a-z-]+", "`$0`");
                String commands = flag.commands().size() == Command.values().length
                        ? "all"
                        : flag.commands().stream()
                                .sorted()
                                .map(Command::toString)
                                .collect(joining(", "));
                page.append("| `" + usage + "` | " + help + " | " + commands + " |\n");
            }
        }
        return page.toString();
    }
}
