package org.functionalbandits.internal.loading;

import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.result.InstalledPlugin;

/**
 * A plugin that has loaded, with what it takes to tell whether another is a copy of it.
 *
 * @param titled whether its name comes from its manifest
 * @param release its manifest's version, or else the one in its jar's name
 */
record LoadedPlugin(
        InstalledPlugin plugin, String entryPoint, Set<String> claims, boolean titled, Optional<String> release) {

    static LoadedPlugin of(BanditPlugin instance, ServiceFile file) {
        PluginSnapshot snapshot = PluginSnapshot.of(instance);
        Optional<String> jar = ServiceFile.file(file.url())
                .map(Path::getFileName)
                .map(Path::toString)
                .filter(name -> name.endsWith(".jar"))
                .map(name -> name.substring(0, name.length() - ".jar".length()));
        // Where several plugins were merged into one jar, its name is not theirs.
        boolean alone = file.classes().size() == 1;
        Optional<String> title = file.attribute("Implementation-Title").filter(unused -> alone);
        Optional<String> version = file.attribute("Implementation-Version");
        String name = title.or(() -> jar.filter(unused -> alone).map(stem -> stem.replaceFirst("(?<=.)-\\d.*", "")))
                .orElseGet(() -> instance.getClass().getSimpleName());
        return new LoadedPlugin(
                new InstalledPlugin(name, version, ServiceFile.source(file.url()), snapshot),
                instance.getClass().getName(),
                snapshot.claims(),
                title.isPresent(),
                version.or(() -> jar.map(stem -> stem.replaceFirst("^.*?-(?=\\d)", ""))));
    }

    /** No one sign is enough: authors who start from one template share a title or a class name. */
    boolean isCopyOf(LoadedPlugin other) {
        boolean sameClass = entryPoint.equals(other.entryPoint);
        boolean sameIds = !Collections.disjoint(claims, other.claims);
        return plugin.name().equals(other.plugin.name())
                ? sameClass || sameIds
                : sameClass && sameIds && !(titled && other.titled);
    }

    /** Compares as Java does modules: 1.10 is newer than 1.9, and 1.0 than 1.0-SNAPSHOT. Any version beats none. */
    boolean isNewerThan(LoadedPlugin other) {
        Optional<ModuleDescriptor.Version> theirs = other.comparableRelease();
        return comparableRelease()
                .filter(mine -> theirs.isEmpty() || mine.compareTo(theirs.get()) > 0)
                .isPresent();
    }

    private Optional<ModuleDescriptor.Version> comparableRelease() {
        try {
            return release.map(text -> ModuleDescriptor.Version.parse(text.replaceFirst("^[vV]", "")));
        } catch (IllegalArgumentException notAVersion) {
            return Optional.empty();
        }
    }

    String describe() {
        return plugin.name() + plugin.version().map(version -> " " + version).orElse("");
    }
}
