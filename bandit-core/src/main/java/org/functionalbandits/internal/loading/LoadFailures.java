package org.functionalbandits.internal.loading;

import java.io.IOException;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;

/** Says why a jar cannot be used, and what to do about it. */
final class LoadFailures {
    static final int API_MAJOR = 1;
    static final int API_MINOR = 1;

    private static final String API = API_MAJOR + "." + API_MINOR;
    private static final String TELL_AUTHOR = " Ask its author for a fix, or remove it.";
    /** Java N writes class files of version N + 44. */
    private static final int CLASS_FILE_OFFSET = 44;

    private LoadFailures() {}

    /** Returns what is wrong with a manifest's {@code Bandit-Api-Version}, if anything. */
    static Optional<String> ofApiVersion(String needed) {
        if (needed.equals(API)) {
            return Optional.empty();
        }
        Matcher version =
                Pattern.compile("(\\d{1,9})(?:\\.(\\d{1,9}))?(?:[.-].*)?").matcher(needed);
        if (!version.matches()) {
            return Optional.of("Its manifest gives Bandit-Api-Version as '" + needed
                    + "'. Rebuild it with a major and a minor version; the one in use is " + API + ".");
        }
        int major = Integer.parseInt(version.group(1));
        int minor = version.group(2) == null ? 0 : Integer.parseInt(version.group(2));
        if (major == API_MAJOR && minor <= API_MINOR) {
            return Optional.empty();
        }
        return Optional.of("It needs version " + needed + " of the plugin API, and the one in use is " + API + ". "
                + (major < API_MAJOR ? "Get" : "Upgrade Functional Bandits, or get")
                + " a build of the plugin for API " + API + ".");
    }

    static String ofUnreadable(IOException failure) {
        return failure instanceof ZipException
                ? "It is not a jar, or is truncated or corrupt (" + failure.getMessage()
                        + "). Download or build it again."
                : "It cannot be read (" + oneLine(failure) + "). Check the file and its permissions, or remove it.";
    }

    static String ofNoServiceFile() {
        return "It has no service file, " + ServiceFile.NAME + ", that names a plugin class. Add one;"
                + " or, if this is a library, put it in a subfolder together with the plugin that needs it.";
    }

    static String ofMissingClass(String name) {
        return "Its service file lists the class " + name + ", which is missing from it. Correct the name in "
                + ServiceFile.NAME + ", or rebuild the jar.";
    }

    /** Explains what was thrown while a plugin was being created or asked what it provides. */
    static String of(Throwable thrown) {
        Throwable cause = thrown;
        while ((cause instanceof ServiceConfigurationError || cause instanceof ExceptionInInitializerError)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        String message = String.valueOf(cause.getMessage());
        if (cause instanceof UnsupportedClassVersionError) {
            return ofNewerJava(message);
        }
        if (cause instanceof NoClassDefFoundError || cause instanceof ClassNotFoundException) {
            return ofMissingLibrary(message.replace('/', '.'));
        }
        if (cause instanceof IncompatibleClassChangeError) {
            return "It was built against another version of a library, or of the plugin API, which is " + API
                    + " here (" + oneLine(cause) + "). Rebuild it, or get a build that matches.";
        }
        if (cause instanceof LinkageError) {
            return "A class in it is corrupt or cannot be linked (" + oneLine(cause) + "). Download or build it again.";
        }
        if (cause instanceof ServiceConfigurationError
                || (thrown instanceof ServiceConfigurationError && cause instanceof ReflectiveOperationException)) {
            return "Its service file must name a public class that implements BanditPlugin and has a public"
                    + " constructor without parameters (" + oneLine(thrown) + ")." + TELL_AUTHOR;
        }
        if (cause instanceof PluginSnapshot.BrokenContract) {
            return message + "." + TELL_AUTHOR;
        }
        return "It threw " + oneLine(cause) + " while loading." + TELL_AUTHOR;
    }

    private static String ofNewerJava(String message) {
        int running = Runtime.version().feature();
        Matcher version = Pattern.compile("class file version (\\d+)").matcher(message);
        int needed = version.find() ? Integer.parseInt(version.group(1)) - CLASS_FILE_OFFSET : 0;
        String remedy = "rebuild the plugin with --release " + running + ".";
        return needed > running
                ? "It needs Java " + needed + " (" + version.group() + "), and this is Java " + running
                        + ". Point JAVA_HOME at a newer Java, or " + remedy
                : "Java " + running + " cannot run it (" + message + "). Without preview features, " + remedy;
    }

    private static String ofMissingLibrary(String name) {
        return name.startsWith("org.functionalbandits.api.")
                ? "It needs " + name + ", which version " + API + " of the plugin API lacks."
                        + " Upgrade Functional Bandits, or get a build of the plugin for API " + API + "."
                : "It needs the class " + name + ", which is missing. Put the plugin and the library"
                        + " that has this class together in one subfolder, or bundle the library in the jar.";
    }

    private static String oneLine(Throwable thrown) {
        return String.valueOf(thrown.toString()).lines().findFirst().orElse("");
    }
}
