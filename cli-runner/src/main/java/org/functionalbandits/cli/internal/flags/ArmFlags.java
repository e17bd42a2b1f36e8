package org.functionalbandits.cli.internal.flags;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.functionalbandits.Bandit;
import org.functionalbandits.api.InputException;

/** Reads {@code --arm} and {@code --grid}, whose values are checked against each other and an experiment's arms. */
public final class ArmFlags {
    private ArmFlags() {}

    /** Adds an experiment file's arms and the flags' to a bandit, and returns their specs. A flag replaces its namesake. */
    public static Collection<String> addTo(Bandit bandit, FlagValues flags, Map<String, String> fromFile) {
        Map<String, String> specs = new LinkedHashMap<>(fromFile);
        Set<String> named = new HashSet<>();
        for (String arm : flags.all("--arm", String.class)) {
            int equals = endOfName(arm);
            if (equals <= 0) {
                throw new InputException(
                        "--arm '" + arm + "' has no name. Write it as NAME=ARM, such as --arm a=normal:mean=1.");
            }
            String name = arm.substring(0, equals);
            if (!named.add(name)) {
                throw new InputException("Two arms are named '" + name + "'. Give each its own name.");
            }
            specs.put(name, arm.substring(equals + 1));
        }
        specs.forEach(bandit::arm);
        Set<String> axes = new HashSet<>();
        for (String axis : flags.all("--grid", String.class)) {
            int equals = axis.indexOf('=');
            if (equals <= 0 || equals == axis.length() - 1 || !axes.add(axis.substring(0, equals))) {
                throw new InputException(
                        "--grid '" + axis + "' must give one new name and its values, as in --grid level=1,6,9.");
            }
            bandit.grid(axis.substring(0, equals), ValueParser.list(axis.substring(equals + 1)));
        }
        return specs.values();
    }

    /** A name may hold = itself, as in {@code k=3=time:…}, so it ends at the first = that a spec follows. */
    private static int endOfName(String arm) {
        Matcher spec = Pattern.compile("=\\s*[A-Za-z][\\w./-]*(:|\\s*$)").matcher(arm);
        if (spec.find()) {
            return spec.start();
        }
        return arm.matches("(?s)[a-z-]+:.*") ? -1 : arm.indexOf('=');
    }
}
