package dev.rapidity.run;

import dev.rapidity.files.Storage;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;

/** With speculation on, Spark starts a second copy of a slow task. That must leave a directory to the first for as long as it lives. */
public final class Vigil {
    /** A run renews its history three times within this. */
    private static final Duration SILENCE = Duration.ofSeconds(60);

    private Vigil() {}

    /** Returns when Spark ends this task, which it does once the other is done, or when the other has fallen silent. */
    public static void keep(Job job) throws IOException {
        TaskContext task = TaskContext.get();
        if (task != null && task.attemptNumber() > 0 && SparkEnv.get().conf().getBoolean("spark.speculation", false)) {
            awaitSilence(job.storage(), job.directory(), SILENCE);
        }
    }

    static void awaitSilence(Storage storage, Path directory, Duration silence) throws IOException {
        long newest = -1;
        long noticed = System.nanoTime();
        while (System.nanoTime() - noticed < silence.toNanos() && !Interruption.isRequested()) {
            long written = storage.list(directory).stream()
                    .mapToLong(FileStatus::getModificationTime)
                    .max()
                    .orElse(0);
            if (written != newest) noticed = System.nanoTime();
            newest = written;
            LockSupport.parkNanos(silence.toNanos() / 60);
        }
    }
}
