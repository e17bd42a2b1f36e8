package org.functionalbandits.cli.internal.flags;

import java.util.Locale;
import java.util.regex.Pattern;

/** The libraries' messages name settings, as in "setting `untilDecided`". The command shows those as its flags. */
public final class FlagSpelling {
    private static final Pattern SETTING = Pattern.compile("\\b[Ss]etting `([a-z][A-Za-z]*)`");

    private FlagSpelling() {}

    /** Returns the text with each setting that has a flag spelled as that flag. */
    public static String of(String text) {
        return SETTING.matcher(text).replaceAll(setting -> {
            String flag = "--" + setting.group(1).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
            return Flags.NAMES.contains(flag) ? flag : setting.group();
        });
    }
}
