package org.functionalbandits.cli.internal.terminal;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import org.functionalbandits.cli.internal.flags.FlagSpelling;
import org.functionalbandits.io.ConsoleText;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends logs to standard error. Logback finds it as a service; code starts much faster than an XML file. */
public final class Logging extends ContextAwareBase implements Configurator {
    /** The runner shows a plugin's problems as warnings of its own. */
    private static final String LOADING = "org.functionalbandits.internal.registry";

    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                System.err.println(
                        ConsoleText.escape((event.getLevel().equals(Level.WARN) ? "Warning: " : event.getLevel() + " ")
                                + FlagSpelling.of(event.getFormattedMessage())));
                if (event.getThrowableProxy() != null
                        && loggers.getLogger(Logger.ROOT_LOGGER_NAME).isInfoEnabled()) {
                    System.err.println(ThrowableProxyUtil.asString(event.getThrowableProxy()));
                }
            }
        };
        appender.setContext(loggers);
        appender.start();
        loggers.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
        loggers.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.WARN);
        loggers.getLogger(LOADING).setLevel(Level.ERROR);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    /** Lets through what {@code --verbose} shows. */
    public static void beVerbose() {
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext loggers) {
            loggers.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.INFO);
            loggers.getLogger("org.functionalbandits").setLevel(Level.DEBUG);
            loggers.getLogger(LOADING).setLevel(Level.DEBUG);
        }
    }
}
