package dev.rapidity.cli;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import dev.rapidity.run.Layout;
import dev.rapidity.solver.Kernels;
import dev.rapidity.store.Output;
import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a run or a sweep computes and writes. */
final class LaunchOptions {
    private static final int MOST_THREADS = 4096;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The output directory. Default: out/NAME, after the file.")
    @Nullable
    String out;

    @Option(names = "--resume", description = "Go on from the last checkpoint, or start if there is none.")
    boolean resume;

    @Option(names = "--overwrite", description = "First remove what an earlier run wrote there.")
    boolean overwrite;

    @Option(names = "--master", paramLabel = "URL", description = "Spark's master. Default: embedded, on loopback.")
    @Nullable
    String master;

    @Option(names = "--threads", paramLabel = "N", description = "The threads on this machine. Default: all cores.")
    @Nullable
    Integer threads;

    @Option(
            names = "--exchange",
            paramLabel = "auto|memory|join",
            description = "How halos travel: within one task, or by Spark's shuffle.")
    Layout.Exchanges exchange = Layout.Exchanges.AUTO;

    @Option(names = "--kernels", paramLabel = "auto|vector|scalar", description = "Both give the same bits.")
    Kernels kernels = Kernels.AUTO;

    static int checked(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads + ".");
        }
        return threads;
    }

    Layout layout(String tiles) {
        return new Layout(exchange, kernels, threads == null ? 0 : checked(threads), tiles);
    }

    Output output() {
        if (resume && overwrite) throw new BadInputException("Give --resume or --overwrite, not both.");
        if (overwrite && Submission.inCluster()) {
            throw new BadInputException(
                    "In cluster deploy mode a restarted driver would --overwrite its own checkpoints. Use --resume, and a new --out.");
        }
        return resume || Submission.isRetry() ? Output.RESUME : overwrite ? Output.OVERWRITE : Output.FRESH;
    }

    Path directory(Storage storage, String file) throws IOException {
        String name = Storage.parse(file).getName().replaceFirst("(?<=.)\\.[^.]*$", "");
        return storage.path(out != null ? out : "out/" + name);
    }

    Engine engine(InputOptions input) {
        return new Engine(
                master,
                threads == null ? null : checked(threads),
                input.file.replaceFirst("(?s).*/", ""),
                input.files.settings);
    }
}
