package dev.rapidity.store;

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

/**
 * A run's rows, one a step. Object stores cannot append, so they gather in a temporary file, and whole copies of that go
 * to history.csv and into each checkpoint.
 */
public final class History implements Closeable {
    public static final String FILE = "history.csv";

    private final FileChannel spool = FileChannel.open(
            Files.createTempFile("rapidity-history", ".csv"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    private final OutputStream rows = new BufferedOutputStream(Channels.newOutputStream(spool));

    public History(List<String> columns) throws IOException {
        add(columns);
    }

    public void add(List<String> row) throws IOException {
        rows.write((String.join(",", row) + "\n").getBytes(StandardCharsets.UTF_8));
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
