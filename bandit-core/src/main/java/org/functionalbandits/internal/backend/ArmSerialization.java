package org.functionalbandits.internal.backend;

import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.List;
import org.functionalbandits.api.InputException;
import org.functionalbandits.internal.settings.ArmDefinition;

/** Serializes what holds arms, so that one that cannot be sent to another JVM is named. */
public final class ArmSerialization {
    private ArmSerialization() {}

    /** Does the work of {@code writeObject} for an object whose fields hold these arms. */
    public static void writeFields(ObjectOutputStream out, List<ArmDefinition> arms) throws IOException {
        try {
            out.defaultWriteObject();
        } catch (NotSerializableException refused) {
            for (ArmDefinition arm : arms) {
                check(arm);
            }
            throw refused;
        }
    }

    private static void check(ArmDefinition arm) throws IOException {
        try (ObjectOutputStream nowhere = new ObjectOutputStream(OutputStream.nullOutputStream())) {
            nowhere.writeObject(arm);
        } catch (NotSerializableException refused) {
            throw new InputException(
                    "Arm '" + arm.name() + "' cannot be sent to the backend, because " + refused.getMessage()
                            + " is not serializable.\nMake the arm and all that it captures Serializable,"
                            + " or run without a backend.",
                    refused);
        }
    }
}
