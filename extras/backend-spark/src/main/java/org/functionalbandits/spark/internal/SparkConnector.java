package org.functionalbandits.spark.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Semaphore;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Backend;
import org.functionalbandits.api.BackendFactory;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Parameter;

/** Opens backends. Only the copy of this class that lies beside Spark's classes can. */
public final class SparkConnector implements BackendFactory {
    /** What users write. */
    public static final Declaration DECLARATION = Declaration.of(
            "spark",
            "Apache Spark's executors",
            Parameter.text("master", "local[THREADS], local-cluster[EXECUTORS,CORES,MEGABYTES] or spark://HOST:PORT")
                    .withExample("spark://host:7077"),
            Parameter.integer("wait", "the seconds to wait for an executor from a spark:// master")
                    .atLeast(1)
                    .withDefault("15"));

    /** Spark allows one context at a time, so runs take turns. */
    private final Semaphore turn = new Semaphore(1, true);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Backend create(Arguments arguments, List<Path> plugins, OptionalInt jobs) throws InterruptedException {
        SparkMaster master = SparkMaster.parse(arguments.text("master"));
        ApplicationFiles application = new ApplicationFiles(ClassPathScanner.ofHost(), plugins);
        turn.acquire();
        return SparkBackend.open(
                master, application, Duration.ofSeconds(arguments.integer("wait")), jobs, turn::release);
    }
}
