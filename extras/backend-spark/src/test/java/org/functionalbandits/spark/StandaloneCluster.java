package org.functionalbandits.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.worker.Worker;
import org.apache.spark.rpc.RpcEnv;
import scala.Option;

/** Spark's own standalone master and worker, in this JVM and on the loopback address. Executors get their own JVMs. */
final class StandaloneCluster implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    private final SparkConf settings = new SparkConf().set("spark.master.rest.enabled", "false");
    private final RpcEnv master =
            Master.startRpcEnvAndEndpoint(HOST, 0, 0, settings)._1();
    private final List<RpcEnv> workers = new ArrayList<>();

    String url() {
        return master.address().toSparkURL();
    }

    void addWorker(int cores, Path folder) {
        workers.add(Worker.startRpcEnvAndEndpoint(
                HOST,
                0,
                0,
                cores,
                cores * 1024,
                new String[] {url()},
                folder.toString(),
                Option.empty(),
                settings,
                Option.empty()));
    }

    @Override
    public void close() {
        workers.forEach(RpcEnv::shutdown);
        master.shutdown();
    }
}
