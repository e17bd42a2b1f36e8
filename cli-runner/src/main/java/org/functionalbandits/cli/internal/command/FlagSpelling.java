package org.functionalbandits.cli.internal.command;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The libraries' messages name settings, as in "setting `untilDecided`". The command shows those as its flags. */
public final class FlagSpelling {
    private static final Pattern SETTING = Pattern.compile("\\b[Ss]etting `([a-z][A-Za-z]*)`");

    private FlagSpelling() {}

    /** Returns the text with each setting that has a flag spelled as that flag. */
    public static String of(String text) {
        return SETTING.matcher(text).replaceAll(setting -> {
            String flag = "--" + setting.group(1).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
            return KnownFlags.ALL.contains(flag) ? flag : setting.group();
        });
    }

    /** Listing the flags takes reflection over every command, so it waits until a message names a setting. */
    private static final class KnownFlags {
        static final Set<String> ALL = RootCommand.withAllCommands().getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
                .collect(Collectors.toUnmodifiableSet());
    }
}
