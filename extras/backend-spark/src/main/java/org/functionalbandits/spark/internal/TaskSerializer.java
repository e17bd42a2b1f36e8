package org.functionalbandits.spark.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Turns tasks, and what they return or throw, into bytes and back. */
final class TaskSerializer {
    /** The exceptions that every JVM of a run has. A plugin's own are hidden in its class loader. */
    private static final Pattern KNOWN = Pattern.compile(
            "(java\\.lang|org\\.functionalbandits\\.(api|result))\\.\\w+|java\\.util\\.concurrent\\.CancellationException");

    private static final Pattern PRIMITIVE = Pattern.compile("boolean|byte|char|short|int|long|float|double|void");

    private TaskSerializer() {}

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
        List<ClassNotFoundException> missing = new ArrayList<>();
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass description) throws IOException, ClassNotFoundException {
                try {
                    return PRIMITIVE.matcher(description.getName()).matches()
                            ? super.resolveClass(description)
                            : Class.forName(description.getName(), false, loader);
                } catch (ClassNotFoundException absent) {
                    missing.add(absent);
                    throw absent;
                }
            }
        }) {
            return in.readObject();
        } catch (IOException | RuntimeException failure) {
            // A lambda whose class is missing shows only as a failed cast, further on.
            if (!missing.isEmpty()) {
                throw missing.get(0);
            }
            throw failure;
        }
    }
}
