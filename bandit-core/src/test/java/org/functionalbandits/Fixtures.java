package org.functionalbandits;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.Samples;
import org.functionalbandits.result.Simulation;

/** Bandits that share one loading of the plugins. */
final class Fixtures {
    static final Plugins BUNDLED = Plugins.load();

    private Fixtures() {}

    /** Arms named a0, a1 and so on, with seed 1. */
    static Bandit bandit(String by, String... arms) {
        Bandit bandit = Bandit.by(by).plugins(BUNDLED).seed(1);
        for (int i = 0; i < arms.length; i++) {
            bandit.arm("a" + i, arms[i]);
        }
        return bandit;
    }

    /** One arm, then copies of another. */
    static Bandit oneAmong(String by, String best, int others, String other) {
        return bandit(
                by,
                Stream.concat(Stream.of(best), Collections.nCopies(others, other).stream())
                        .toArray(String[]::new));
    }

    static Simulation.Performance simulate(Bandit bandit, int runs) {
        return bandit.simulate(runs, "adaptive").results().get(0);
    }

    /** Loads plugins of the test's own, each from a jar. */
    static Plugins with(Path folder, Class<?>... plugins) throws IOException {
        for (Class<?> plugin : plugins) {
            try (JarOutputStream jar =
                    new JarOutputStream(Files.newOutputStream(folder.resolve(plugin.getSimpleName() + ".jar")))) {
                jar.putNextEntry(new JarEntry("META-INF/services/" + BanditPlugin.class.getName()));
                jar.write(plugin.getName().getBytes(StandardCharsets.UTF_8));
                jar.putNextEntry(new JarEntry(plugin.getName().replace('.', '/') + ".class"));
                try (InputStream code = plugin.getResourceAsStream(plugin.getSimpleName() + ".class")) {
                    code.transferTo(jar);
                }
            }
        }
        return Plugins.load(folder);
    }

    static Samples normals(long seed, int size, double mean) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values =
                DoubleStream.generate(random::nextGaussian).limit(size).toArray();
        double average = DoubleStream.of(values).average().orElseThrow();
        double deviation = Math.sqrt(
                DoubleStream.of(values).map(x -> Math.pow(x - average, 2)).sum() / (size - 1));
        // Standardised, so that the sample has exactly this mean and a deviation of 1.
        return Samples.ofNumbers(DoubleStream.of(values)
                .map(x -> mean + (x - average) / deviation)
                .toArray());
    }
}
