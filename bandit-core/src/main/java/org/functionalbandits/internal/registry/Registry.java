package org.functionalbandits.internal.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Extension;
import org.functionalbandits.api.InputException;
import org.functionalbandits.internal.loading.PluginLoader;

/**
 * The installed extensions of one kind.
 *
 * @param kind what users call them
 * @param advice what to add when a name is not found
 */
public record Registry<T extends Extension>(String kind, List<InstalledExtension<T>> items, String advice) {

    /** Returns the extension that a spec names, or explains why there is none. */
    public ResolvedSpec<T> resolve(String spec) {
        return find(spec).orElseThrow(() -> unknown(nameOf(spec)));
    }

    /** Returns the extension that a spec names by id or alias, with {@code plugin/} before it or not. */
    public Optional<ResolvedSpec<T>> find(String spec) {
        String name = nameOf(spec);
        List<InstalledExtension<T>> matches = named(spec);
        if (matches.size() > 1) {
            throw new InputException("The " + kind + " '" + name + "' is provided by "
                    + matches.stream().map(match -> match.plugin().source()).collect(Collectors.joining(" and "))
                    + ". Remove one, or choose with "
                    + matches.stream().map(Registry::qualified).collect(Collectors.joining(" or ")) + ".");
        }
        int colon = spec.indexOf(':');
        String arguments = colon < 0 ? "" : spec.substring(colon + 1);
        return matches.stream()
                .findFirst()
                .map(match -> new ResolvedSpec<>(
                        match, match.extension().declaration().parse(arguments)));
    }

    /** Returns every extension that answers to a spec's name. */
    public List<InstalledExtension<T>> named(String spec) {
        String name = nameOf(spec);
        List<InstalledExtension<T>> matches = new ArrayList<>();
        for (InstalledExtension<T> item : items) {
            if (answersTo(item, name)) {
                // These come last, and win so that a program keeps its meaning when a later release brings the same id.
                if (PluginLoader.isInCode(item.plugin())) {
                    matches.clear();
                }
                matches.add(item);
            }
        }
        return matches;
    }

    /** Returns the name that picks this item: its id, with its plugin's name if another claims that id too. */
    public String nameFor(InstalledExtension<T> item) {
        return named(item.id()).size() > 1 ? qualified(item) : item.id();
    }

    InputException unknown(String name) {
        List<String> names = items.stream()
                .flatMap(item -> Stream.concat(Stream.of(item.id()), item.extension().declaration().aliases().stream()))
                .distinct()
                .toList();
        return new InputException(InputException.unknown(kind, name, names).getMessage() + advice);
    }

    static String nameOf(String spec) {
        int colon = spec.indexOf(':');
        return (colon < 0 ? spec : spec.substring(0, colon)).strip();
    }

    private static boolean answersTo(InstalledExtension<?> item, String name) {
        int slash = name.lastIndexOf('/');
        String id = name.substring(slash + 1);
        Declaration declaration = item.extension().declaration();
        return (declaration.id().equals(id) || declaration.aliases().contains(id))
                && (slash < 0 || name.substring(0, slash).equals(item.plugin().name()));
    }

    private static String qualified(InstalledExtension<?> item) {
        return item.plugin().name() + "/" + item.id();
    }
}
