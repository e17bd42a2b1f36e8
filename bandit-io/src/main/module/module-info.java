module org.functionalbandits.io {
    requires transitive org.functionalbandits.core;
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.aalto;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.jr.ob;
    requires com.google.common;
    requires java.xml;
    requires org.slf4j;
    requires org.yaml.snakeyaml;

    exports org.functionalbandits.io;
}
