package org.functionalbandits.spark.internal;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.function.Supplier;

/** A task's bytes, made only when Spark launches it. By then the task may know that its arm was dropped. */
final class LazyTaskBytes implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient Supplier<byte[]> pack;
    private transient byte[] contents = {};

    LazyTaskBytes(Supplier<byte[]> pack) {
        this.pack = pack;
    }

    byte[] contents() {
        return contents;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(pack.get());
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        contents = (byte[]) in.readObject();
    }
}
