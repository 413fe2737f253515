package dev.rapidity.partitioner;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** A value that each executor fetches and unpacks once. */
public final class Broadcasted<T extends Serializable> implements Shared<T>, AutoCloseable {
    private static final Map<byte[], Object> UNPACKED = Collections.synchronizedMap(new WeakHashMap<>());

    private final Broadcast<byte[]> packed;

    public Broadcasted(JavaSparkContext spark, T value) {
        packed = spark.broadcast(Packed.bytes(value));
    }

    @Override
    @SuppressWarnings("unchecked")
    public T get() {
        return (T) UNPACKED.computeIfAbsent(packed.value(), Packed::value);
    }

    @Override
    public void close() {
        packed.unpersist(false);
    }
}
