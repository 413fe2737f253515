package dev.rapidity.store;

import dev.rapidity.kernels.scheme.Measures;
import dev.rapidity.kernels.scheme.Measures.Measure;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A run's rows, one a step. Object stores cannot append, so they gather in a temporary file, and whole copies of that go
 * to history.csv and into each checkpoint.
 */
public final class History implements Closeable {
    public static final String FILE = "history.csv";
    public static final List<String> COLUMNS = List.of(
            "step",
            "time",
            "dt",
            "mass",
            "momentum_x",
            "momentum_y",
            "momentum_z",
            "energy",
            "entropy",
            "div_b",
            "max_lorentz",
            "min_rho",
            "min_p");

    private final FileChannel spool = FileChannel.open(
            Files.createTempFile("rapidity-history", ".csv"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    private final OutputStream rows = new BufferedOutputStream(Channels.newOutputStream(spool));

    public History() throws IOException {
        add(COLUMNS);
    }

    public static List<String> row(long step, double time, double dt, Measures measures) {
        double field = measures.get(Measure.FIELD);
        DoubleStream totals = Stream.of(
                        Measure.MASS,
                        Measure.MOMENTUM_X,
                        Measure.MOMENTUM_Y,
                        Measure.MOMENTUM_Z,
                        Measure.ENERGY,
                        Measure.ENTROPY)
                .mapToDouble(measures::get);
        DoubleStream rest = DoubleStream.of(
                field == 0 ? 0 : measures.get(Measure.DIVERGENCE) / field,
                measures.get(Measure.LORENTZ),
                -measures.get(Measure.NEGATIVE_RHO),
                -measures.get(Measure.NEGATIVE_P));
        DoubleStream numbers = DoubleStream.concat(DoubleStream.of(time, dt), DoubleStream.concat(totals, rest));
        return Stream.concat(Stream.of(Long.toString(step)), numbers.mapToObj(Double::toString))
                .toList();
    }

    public void add(List<String> row) throws IOException {
        rows.write((String.join(",", row) + "\n").getBytes(StandardCharsets.US_ASCII));
    }

    void replaceWith(InputStream stored) throws IOException {
        rows.flush();
        spool.truncate(0);
        stored.transferTo(rows);
    }

    public void copyTo(OutputStream out) throws IOException {
        rows.flush();
        var target = Channels.newChannel(out);
        for (long done = 0; done < spool.size(); ) done += spool.transferTo(done, spool.size() - done, target);
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
