package org.functionalbandits.spark.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.util.regex.Pattern;

/** Turns tasks, and what they return or throw, into bytes and back. */
final class Wire {
    /** The exceptions that every JVM of a run has. A plugin's own are hidden in its class loader. */
    private static final Pattern KNOWN = Pattern.compile(
            "(java\\.lang|org\\.functionalbandits\\.(api|result))\\.\\w+|java\\.util\\.concurrent\\.CancellationException");

    private Wire() {}

    static byte[] write(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    /** Writes an exception, with a stand-in for each one in its chain that the other side might not be able to read. */
    static byte[] writeThrown(Throwable thrown) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object value) {
                if (value instanceof Throwable foreign
                        && !KNOWN.matcher(value.getClass().getName()).matches()) {
                    Throwable standIn = new IllegalStateException(foreign.toString(), foreign.getCause());
                    standIn.setStackTrace(foreign.getStackTrace());
                    return standIn;
                }
                return value;
            }
        }) {
            out.writeObject(thrown);
        }
        return bytes.toByteArray();
    }

    static Object read(byte[] bytes, ClassLoader loader) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass description) throws IOException, ClassNotFoundException {
                try {
                    return Class.forName(description.getName(), false, loader);
                } catch (ClassNotFoundException perhapsPrimitive) {
                    return super.resolveClass(description);
                }
            }
        }) {
            return in.readObject();
        }
    }
}
