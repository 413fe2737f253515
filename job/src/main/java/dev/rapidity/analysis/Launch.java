package dev.rapidity.analysis;

import dev.rapidity.input.Entry;
import dev.rapidity.input.TomlFile;
import dev.rapidity.run.Interruption;
import dev.rapidity.run.Progress;
import dev.rapidity.store.Output;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import scala.Console;

/** A run or a sweep that is about to start. Each method but {@link #into} gives a new one. */
public final class Launch<T> implements Serializable {
    interface Start<T> extends Serializable {
        T start(List<Entry> overrides, Output output, String directory) throws IOException;
    }

    private final Start<T> start;
    private final List<Entry> overrides;
    private final Output output;

    Launch(Start<T> start) {
        this(start, List.of(), Output.FRESH);
    }

    private Launch(Start<T> start, List<Entry> overrides, Output output) {
        this.start = start;
        this.overrides = overrides;
        this.output = output;
    }

    /** As {@code --set}: a number, a word, a formula, or a TOML list such as {@code "[64, 64]"}. */
    public Launch<T> set(String key, Object value) {
        Entry entry = new Entry(key, TomlFile.value(value.toString()), "set");
        return new Launch<>(
                start, Stream.concat(overrides.stream(), Stream.of(entry)).toList(), output);
    }

    public Launch<T> resume() {
        return new Launch<>(start, overrides, Output.RESUME);
    }

    public Launch<T> overwrite() {
        return new Launch<>(start, overrides, Output.OVERWRITE);
    }

    /** Runs to the end in this directory, and opens it. If it is cancelled, it writes a checkpoint and throws a CancellationException. */
    public T into(String directory) throws IOException {
        // A notebook shows what Scala's console prints, and not standard error.
        Progress.divert(Console.out().equals(System.out) && !isInZeppelin() ? null : Console.out());
        try {
            T result = start.start(overrides, output, directory);
            if (Interruption.clear()) throw Interruption.stopped();
            return result;
        } finally {
            Interruption.clear();
            Progress.divert(null);
        }
    }

    private static boolean isInZeppelin() {
        return String.valueOf(SparkContext.getOrCreate().getLocalProperty("spark.jobGroup.id"))
                .startsWith("zeppelin");
    }
}
