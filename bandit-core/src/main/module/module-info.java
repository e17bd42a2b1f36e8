/** It is open, because Guice calls its constructors. */
open module org.functionalbandits.core {
    requires transitive org.functionalbandits.api;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.jr.ob;
    requires com.google.common;
    requires com.google.guice;
    requires commons.math3;
    requires jakarta.inject; // Guice needs it, but is an automatic module and cannot say so.
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.sampling;
    requires org.slf4j;

    exports org.functionalbandits;
    exports org.functionalbandits.arm;
    exports org.functionalbandits.result;
    exports org.functionalbandits.internal.journal to org.functionalbandits.io;
    exports org.functionalbandits.internal.settings to org.functionalbandits.io;
    exports org.functionalbandits.internal.loading to org.functionalbandits.testkit;

    uses org.functionalbandits.api.BanditPlugin;
}
