package org.functionalbandits.spark.internal;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.function.Supplier;

/** A task on its way. It is packed only as Spark launches it, so a pull of an arm that was dropped meanwhile knows. */
final class Parcel implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient Supplier<byte[]> pack;
    private transient byte[] contents = {};

    Parcel(Supplier<byte[]> pack) {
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
