package dev.rapidity.run;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.SparkException;
import org.apache.spark.TaskContext;

/** Holds SIGTERM and Ctrl-C back until the run has finished its step and written a checkpoint. */
public final class Interruption {
    /** Before Spark's own hook, which stops the context at 40. */
    private static final int PRIORITY = 100;

    private static volatile boolean requested;
    private static final ThreadLocal<Boolean> CANCELLED = ThreadLocal.withInitial(() -> false);

    private final CountDownLatch done = new CountDownLatch(1);

    public interface Work {
        int run() throws IOException;
    }

    private Interruption() {}

    public static int heldBack(Work work) throws IOException {
        Interruption interruption = new Interruption();
        ShutdownHookManager.get().addShutdownHook(interruption::waitForRun, PRIORITY, 10, TimeUnit.MINUTES);
        try {
            return work.run();
        } finally {
            interruption.done.countDown();
        }
    }

    /** Whether this JVM is shutting down, or Spark has cancelled this thread's task or job. */
    public static boolean isRequested() {
        TaskContext task = TaskContext.get();
        return requested || CANCELLED.get() || (task != null && task.isInterrupted());
    }

    static void requestHere() {
        CANCELLED.set(true);
    }

    /** Tells whether this thread's work was cancelled, and lets it start anew. */
    public static boolean clear() {
        boolean cancelled = CANCELLED.get();
        CANCELLED.remove();
        return cancelled;
    }

    static boolean isCancellation(Throwable failure) {
        return failure instanceof SparkException
                && String.valueOf(failure.getMessage())
                        .matches("(?s)(\\[\\w+] )?Job \\d+ cancelled (?!because SparkContext).*");
    }

    public static CancellationException stopped() {
        CancellationException stop = new CancellationException("Stopped, with a checkpoint. Resume to go on");
        stop.setStackTrace(new StackTraceElement[0]);
        return stop;
    }

    private void waitForRun() {
        if (done.getCount() == 0) return;
        System.err.println("\nStopping after this step, with a checkpoint.");
        requested = true;
        try {
            done.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
