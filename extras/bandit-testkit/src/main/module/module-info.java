module org.functionalbandits.testkit {
    requires transitive org.functionalbandits.io;
    requires static org.junit.jupiter.api;
    requires commons.math3;
    requires org.slf4j;

    exports org.functionalbandits.testkit;
}
