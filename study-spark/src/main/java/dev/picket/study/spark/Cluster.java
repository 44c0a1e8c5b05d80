package dev.picket.study.spark;

import dev.picket.engine.Picket;
import dev.picket.engine.Plugins;
import dev.picket.io.NetworkReader;
import dev.picket.io.Scenarios;
import dev.picket.model.InvalidInputException;
import dev.picket.study.internal.StudyCase;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Solves each case as a Spark job of its own. Spark retries a case whose executor is lost, and one that fails every
 * time takes no other job with it. Scenarios travel from the driver, so executors need no shared files.
 */
final class Cluster {
    private final JavaSparkContext spark;
    private final List<NetworkReader> readers = Plugins.installed().load(NetworkReader.class, NetworkReader::name);
    private final Map<String, Broadcast<String>> scenarios = new HashMap<>();

    /** An executor's engine, which starts when its first case arrives. */
    private static final class Executor {
        static final Picket PICKET = Picket.create();
    }

    Cluster(JavaSparkContext spark) {
        this.spark = spark;
    }

    StudyCase.Row solve(StudyCase each) {
        try {
            Broadcast<String> scenario = send(each);
            return spark.parallelize(List.of(each), 1)
                    .map(sent -> sent.solve(Executor.PICKET, () -> Scenarios.fromJson(scenario.value())))
                    .first();
        } catch (InvalidInputException e) {
            return each.failure(e);
        } catch (Exception e) {
            // Scala throws SparkException undeclared. A cluster that is going down is not the case's fault.
            requireAlive();
            return each.failure(new IllegalStateException("Spark gave up on this case: " + reason(e), e));
        }
    }

    /** Reads one scenario at a time, so that the driver holds only one network in full. */
    private synchronized Broadcast<String> send(StudyCase each) {
        return scenarios.computeIfAbsent(each.file(), file -> spark.broadcast(Scenarios.toJson(each.load(readers))));
    }

    private void requireAlive() {
        try {
            spark.parallelize(List.of(0), 1).count();
        } catch (Exception e) {
            throw new IllegalStateException(
                    "the cluster has stopped working (" + reason(e) + "); run the same command again to solve the rest",
                    e);
        }
    }

    /** Spark's messages go on with stack traces. */
    private static String reason(Exception failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }
}
