package dev.rapidity.partitioner;

import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The caller and some more threads, which share the tiles. A tile stays with one thread, and so in its core's cache,
 * unless another has run out of work. */
final class Crew implements AutoCloseable {
    private final int threads;
    private final Phaser barrier;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile IntConsumer share = thread -> {};

    Crew(int threads) {
        this.threads = threads;
        barrier = new Phaser(threads);
        for (int n = 1; n < threads; n++) {
            int thread = n;
            Thread worker = new Thread(() -> work(thread), "rapidity-tiles-" + n);
            worker.setDaemon(true);
            worker.start();
        }
    }

    private void work(int thread) {
        while (meet()) {
            perform(thread);
            meet();
        }
    }

    /** Waits for the others, and tells whether the crew is still at work. Waking a parked thread takes too long. */
    private boolean meet() {
        int phase = barrier.arrive();
        long patience = System.nanoTime() + 300_000;
        while (phase >= 0 && barrier.getPhase() == phase && System.nanoTime() < patience) Thread.onSpinWait();
        return barrier.awaitAdvance(phase) >= 0;
    }

    private void perform(int thread) {
        try {
            share.accept(thread);
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    /** Returns a result for each tile once all are done, or throws what one of them threw. */
    <T> List<T> map(int tiles, IntFunction<T> job) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(tiles);
        AtomicIntegerArray taken = new AtomicIntegerArray(tiles);
        IntConsumer take = tile -> {
            if (taken.compareAndSet(tile, 0, 1)) results.set(tile, job.apply(tile));
        };
        share = thread -> {
            for (int tile = tiles * thread / threads; tile < tiles * (thread + 1) / threads; tile++) take.accept(tile);
            for (int tile = tiles - 1; tile >= 0 && tiles > threads; tile--) take.accept(tile);
        };
        meet();
        perform(0);
        meet();
        Throwable thrown = failure.getAndSet(null);
        if (thrown instanceof Error error) throw error;
        if (thrown instanceof RuntimeException exception) throw exception;
        return IntStream.range(0, tiles).mapToObj(results::get).toList();
    }

    @Override
    public void close() {
        barrier.forceTermination();
    }
}
