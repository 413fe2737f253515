package dev.rapidity.fields;

import dev.rapidity.files.Storage;
import dev.rapidity.sampling.Slab;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** A snapshot, cut into slabs that Spark's tasks read where they run. */
public record Slabs(Storage storage, Snapshot snapshot) implements Serializable {
    interface Adding extends Serializable {
        void add(Slab slab, double[] sums) throws IOException;
    }

    Configuration hadoop() {
        return storage.hadoop();
    }

    Domain grid() {
        return snapshot.grid();
    }

    static JavaSparkContext spark() {
        return JavaSparkContext.fromSparkContext(SparkContext.getOrCreate());
    }

    JavaRDD<Slab> tasks() {
        List<Slab> all = new ArrayList<>(Slab.of(grid()));
        // Numbers, since the session's serializer may be one that cannot copy records.
        return spark().parallelize(
                        IntStream.range(0, all.size()).boxed().toList(),
                        Math.min(all.size(), 4 * spark().defaultParallelism()))
                .map(n -> all.get(n));
    }

    /** So many sums over all slabs. */
    double[] sum(int count, Adding adding) {
        return sum(tasks().mapPartitions(slabs -> {
            double[] sums = new double[count];
            while (slabs.hasNext()) adding.add(slabs.next(), sums);
            return List.of(sums).iterator();
        }));
    }

    static double[] sum(JavaRDD<double[]> parts) {
        return parts.treeReduce((a, b) ->
                IntStream.range(0, a.length).mapToDouble(n -> a[n] + b[n]).toArray());
    }
}
