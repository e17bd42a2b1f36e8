package org.functionalbandits.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.functionalbandits.endtoend.Unpacked.Exit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program is packed into one jar with the library and two plugins, as a shade plugin would pack it. */
class MergedJarTest {
    private static final String RISK = "org.functionalbandits.risk.RiskPlugin";
    private static final String SCHEDULES = "org.functionalbandits.schedules.SchedulesPlugin";

    @TempDir
    Path folder;

    private Exit runWith(Path jar, String serviceFile) throws IOException, InterruptedException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Files.writeString(zip.getPath(Javac.SERVICE_FILE), serviceFile);
        }
        return Unpacked.java(folder, "-cp", jar + File.pathSeparator + Unpacked.BUILT.resolve("lib") + "/*", "App");
    }

    @Test
    void aJarThatLostServiceFilesIsToldHowToMergeThemAndThenWorks() throws Exception {
        Path source = Files.writeString(folder.resolve("App.java"), """
                public class App {
                    public static void main(String[] arguments) {
                        System.out.println(org.functionalbandits.Bandit.by("mean")
                                .arm("low", random -> 1).arm("high", random -> 2).budget(20).run().selected());
                    }
                }
                """);
        Javac.compile(List.of(source), folder.resolve("classes"));
        Path jar = Javac.pack(folder.resolve("classes"), "", folder.resolve("app.jar"));
        for (Path classes : Modules.classes("bandit-api", "bandit-core", "estimators-risk", "schedules")) {
            Javac.pack(classes, "", jar);
        }

        assertThat(runWith(jar, RISK).err())
                .contains("InputException", "ServicesResourceTransformer", SCHEDULES)
                .doesNotContain(RISK);
        Exit merged = runWith(jar, RISK + "\n" + SCHEDULES);
        assertThat(merged.out()).as(merged.err()).startsWith("[high]");
        assertThat(merged.err()).doesNotContain("merged");
    }
}
