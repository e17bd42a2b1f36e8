package org.functionalbandits.spark.internal;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.functionalbandits.api.InputException;

/** Where tasks run, as the user wrote it. */
public sealed interface SparkMaster {
    /** The only address on which a master on this machine listens. */
    String LOOPBACK = "127.0.0.1";

    /** Returns the URL as Spark takes it. */
    String url();

    /** Refuses at once a master that is not there, for which Spark would wait a minute. */
    default void checkReachable() {}

    /** Returns the address at which executors find this JVM. */
    default String driverAddress() {
        return LOOPBACK;
    }

    /** Reads a URL. */
    static SparkMaster parse(String text) {
        String count = " *([1-9]\\d{0,3}) *";
        if (text.matches("local(\\[(\\*|[1-9]\\d{0,3})])?")) {
            return new Threads(text);
        }
        Matcher cluster = Pattern.compile("local-cluster\\[" + count + "," + count + ", *(\\d{1,7}) *]")
                .matcher(text);
        if (cluster.matches()) {
            return new LocalCluster(
                    Integer.parseInt(cluster.group(1)),
                    Integer.parseInt(cluster.group(2)),
                    Integer.parseInt(cluster.group(3)));
        }
        Matcher standalone = Pattern.compile("spark://([\\w.-]+|\\[[\\p{XDigit}:.]+]):(\\d{1,5})/?")
                .matcher(text);
        if (standalone.matches() && Integer.parseInt(standalone.group(2)) <= 0xFFFF) {
            return new Standalone(standalone.group(1), Integer.parseInt(standalone.group(2)));
        }
        throw new InputException("In spark, master is '" + text
                + "'. Write it as local[2], local-cluster[2,1,1024] or spark://host:7077.");
    }

    /** Threads of this JVM. */
    record Threads(String url) implements SparkMaster {}

    /** JVMs on this machine, each with this many cores and this much heap. */
    record LocalCluster(int executors, int cores, int megabytes) implements SparkMaster {
        /** Spark refuses a heap under 450 MB, of which the collector keeps a part for itself. */
        private static final int LEAST_MEGABYTES = 512;

        /** Checks the heap. */
        public LocalCluster {
            if (megabytes < LEAST_MEGABYTES) {
                throw new InputException("In local-cluster, each executor has " + megabytes + " MB. Give it at least "
                        + LEAST_MEGABYTES + ".");
            }
        }

        @Override
        public String url() {
            return LocalClusterManager.URL;
        }
    }

    /** A standalone cluster. */
    record Standalone(String host, int port) implements SparkMaster {
        private static final int CONNECT_MILLISECONDS = 5000;

        @Override
        public String url() {
            return "spark://" + host + ":" + port;
        }

        @Override
        public void checkReachable() {
            driverAddress();
        }

        /** The address that reaches the master is the one most likely to be reached from its workers. */
        @Override
        public String driverAddress() {
            try (Socket socket = new Socket()) {
                socket.connect(new InetSocketAddress(host, port), CONNECT_MILLISECONDS);
                return socket.getLocalAddress().getHostAddress();
            } catch (IOException failure) {
                String reason = failure instanceof UnknownHostException ? "unknown host" : failure.getMessage();
                throw new InputException(
                        "The Spark master " + url() + " cannot be reached (" + reason
                                + "). Check that it is running, and its host and port.",
                        failure);
            }
        }
    }
}
