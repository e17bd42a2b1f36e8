package org.functionalbandits.spark.internal;

import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.util.Utils;

/** Spark's configuration. System properties that start with {@code spark.} come first, except those that would break a run. */
final class SparkSettings {
    private SparkSettings() {}

    static SparkConf of(SparkMaster master, Path temporaryFolder) {
        boolean local = !(master instanceof SparkMaster.Standalone);
        String address = local
                ? SparkMaster.LOOPBACK
                : Objects.requireNonNullElseGet(System.getProperty("spark.driver.host"), master::driverAddress);
        // Otherwise Spark searches the network's interfaces, and asks a name server about what it finds.
        Utils.setCustomHostname(address);
        SparkConf settings = new SparkConf()
                .setMaster(master.url())
                .set("spark.driver.host", address)
                .set("spark.ui.enabled", "false")
                .set("spark.ui.showConsoleProgress", "false")
                // A second copy of a slow pull would run its command twice at once.
                .set("spark.speculation", "false")
                // Kryo would skip the writeObject of LazyTaskBytes. Only byte arrays travel, so it would gain nothing.
                .set("spark.serializer", JavaSerializer.class.getName())
                .setIfMissing("spark.app.name", "bandit")
                .setIfMissing("spark.local.dir", temporaryFolder.toString())
                // A task carries its arms' data; this is the most that Spark allows, in MB.
                .setIfMissing("spark.rpc.message.maxSize", "2047")
                // Spark would keep the history of a thousand jobs, for pages that are never shown.
                .setIfMissing("spark.ui.retainedJobs", "10")
                .setIfMissing("spark.ui.retainedStages", "10")
                .setIfMissing("spark.ui.retainedTasks", "1000");
        if (local) {
            // The secret keeps this machine's other users out.
            settings.set("spark.driver.bindAddress", address)
                    .set("spark.authenticate", "true")
                    .set(LocalExecutors.SECRET, UUID.randomUUID().toString());
        }
        if (master instanceof SparkMaster.LocalCluster cluster) {
            settings.set("spark.executor.cores", Integer.toString(cluster.cores()))
                    .set("spark.executor.memory", cluster.megabytes() + "m");
        }
        return settings;
    }
}
