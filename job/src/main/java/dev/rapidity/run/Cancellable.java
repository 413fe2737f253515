package dev.rapidity.run;

import dev.rapidity.partitioner.Exchange;
import dev.rapidity.partitioner.Phase;
import dev.rapidity.partitioner.Shared;
import dev.rapidity.partitioner.Tiling;
import dev.rapidity.partitioner.Visitor;
import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;

/** Takes the cancelling of one of its Spark jobs, as a notebook's button does it, for Ctrl-C: the job is done again, and the run then stops. */
record Cancellable(Exchange exchange) implements Exchange {
    private static <T> T finishing(Supplier<T> job) {
        try {
            return job.get();
        } catch (Exception e) { // Spark throws a checked exception that it does not declare.
            if (!Interruption.isCancellation(e) || Interruption.isRequested()) throw e;
            Interruption.requestHere();
            return job.get();
        }
    }

    @Override
    public <R extends Serializable> List<R> attempt(List<Phase<R>> phases) {
        return finishing(() -> exchange.attempt(phases));
    }

    @Override
    public <T extends Serializable> List<T> visit(Visitor<T> visitor) {
        return finishing(() -> exchange.visit(visitor));
    }

    @Override
    public <T extends Serializable> Shared<T> share(T value) {
        return exchange.share(value);
    }

    @Override
    public Tiling tiling() {
        return exchange.tiling();
    }

    @Override
    public void accept() {
        exchange.accept();
    }

    @Override
    public void close() {
        exchange.close();
    }
}
