package dev.rapidity.solver;

import dev.rapidity.cases.Case;
import dev.rapidity.partitioner.Exchange;
import dev.rapidity.partitioner.MemoryExchange;
import java.lang.management.ManagementFactory;
import java.util.Objects;

/** A case on this JVM's threads, with no Spark and no files: for measuring errors and speed. */
public final class Trial implements AutoCloseable {
    private final Case subject;
    private final Exchange exchange;
    private final Solver solver;

    public Trial(Case subject, Kernels kernels, int threads) {
        this(subject, kernels, new MemoryExchange(Tilings.forThreads(subject, threads), threads));
    }

    /** Sets up the initial state. The exchange is closed with the trial. */
    public Trial(Case subject, Kernels kernels, Exchange exchange) {
        this.subject = subject;
        this.exchange = exchange;
        solver = new Solver(subject, kernels, exchange);
        solver.start();
    }

    public Solver solver() {
        return solver;
    }

    public Exchange exchange() {
        return exchange;
    }

    /** Takes the step that a run would take, and tells whether there was one to take. */
    public boolean step() {
        if (!solver.hasStepsLeft()) return false;
        solver.step(subject.timing().outputAfter(solver.clock().time()));
        return true;
    }

    /** Steps, also past the end, until the JIT has next to nothing left to compile. */
    public void warmUp() {
        var jit = ManagementFactory.getCompilationMXBean();
        for (long before = -100, rounds = 0; jit.getTotalCompilationTime() - before > 20 && rounds < 100; rounds++) {
            before = jit.getTotalCompilationTime();
            double until = solver.clock().seconds() + 0.4;
            while (solver.clock().seconds() < until) solver.step(Double.MAX_VALUE);
        }
    }

    public void finish() {
        boolean stepped = true;
        while (stepped) stepped = step();
    }

    public Points.Norms error(String field) {
        return Objects.requireNonNull(
                Points.errors(subject, exchange, solver.clock().time()).get(field));
    }

    @Override
    public void close() {
        exchange.close();
    }
}
