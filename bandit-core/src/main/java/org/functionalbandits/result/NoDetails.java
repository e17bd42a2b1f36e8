package org.functionalbandits.result;

/** The details of a result that was made without any. */
enum NoDetails implements ArmDetails, ResultDetails {
    INSTANCE
}
