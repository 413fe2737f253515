package dev.rapidity.cli;

import dev.rapidity.cases.Case;
import dev.rapidity.files.Storage;
import dev.rapidity.partitioner.Exchange;
import dev.rapidity.partitioner.MemoryExchange;
import dev.rapidity.plot.FinalPicture;
import dev.rapidity.solver.Kernels;
import dev.rapidity.solver.Solver;
import dev.rapidity.solver.Tilings;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import org.apache.hadoop.conf.Configuration;
import org.tomlj.Toml;

/** Work that a command will need, done on another core while it waits for something else. Its faults show when the command gets there. */
final class Headstart {
    /** A larger mesh warms the kernels within its own first step. */
    private static final int MOST_POINTS = 20_000;

    private Headstart() {}

    /** While the arguments are parsed. */
    static void ofFiles() {
        begin(() -> {
            Logging.load();
            return new Storage(new Configuration()).path(".");
        });
        begin(() -> Toml.parse("[a]\nb = [1.5, \"c\"]"));
    }

    /** While Spark starts: the kernels are compiled and warmed, and the fonts are found. */
    static void ofRun(Case subject, Kernels kernels, BooleanSupplier inTime) {
        begin(() -> {
            try (Exchange exchange = new MemoryExchange(Tilings.forThreads(subject, 1), 1)) {
                Solver solver = new Solver(subject, kernels, exchange);
                if (subject.points() <= MOST_POINTS && subject.imports().seed() == null && inTime.getAsBoolean())
                    solver.start();
            }
            return FinalPicture.hasFonts();
        });
    }

    private static void begin(Callable<?> work) {
        Thread thread = new Thread(new FutureTask<>(work), "rapidity-headstart");
        thread.setDaemon(true);
        thread.start();
    }
}
