package org.functionalbandits.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.functionalbandits.Bandit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A journal's direction holds for its own functional, unless the reader overrides it. */
class JournalDirectionTest {
    @TempDir
    Path folder;

    private DataFile journal(Bandit bandit) {
        Path file = folder.resolve("journal");
        bandit.arm("a", "normal:mean=1")
                .arm("b", "normal:mean=9")
                .schedule("uniform")
                .budget(100)
                .seed(1)
                .journal(file)
                .run();
        return DataFile.of(file);
    }

    private static String best(DataFile file, Bandit bandit) {
        return file.readInto(bandit).rank().best().name();
    }

    @Test
    void itHoldsForRankingRunningSimulatingAndSessions() {
        DataFile file = journal(Bandit.minimizing("mean"));
        Bandit bandit = Bandit.by("mean").seed(1).budget(100);
        assertThat(best(file, bandit)).isEqualTo("a");
        assertThat(bandit.run().best().name()).isEqualTo("a");
        assertThat(bandit.simulate(2, "uniform").truth().get(0).name()).isEqualTo("a");
        Bandit asking = Bandit.by("mean").budget(100);
        file.measurements(List.of()).readInto(asking);
        assertThat(asking.start().result().best().name()).isEqualTo("a");
    }

    @Test
    void itHoldsHoweverTheFunctionalIsSpelledButNotForAnother() {
        DataFile file = journal(Bandit.maximizing("median").costs());
        assertThat(best(file, Bandit.by("p50"))).isEqualTo("b");
        assertThat(best(file, Bandit.by("mean"))).isEqualTo("a");
    }

    @Test
    void aDirectionThatIsGivenOverridesIt() {
        assertThat(best(journal(Bandit.minimizing("mean")), Bandit.maximizing("mean")))
                .isEqualTo("b");
    }
}
