package dev.rapidity.export;

import dev.rapidity.store.Column;
import dev.rapidity.store.Snapshot;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;

/** One table of the snapshots' columns. Every cell is a number, whose digits read back to the same bits. */
final class Csv {
    private Csv() {}

    static void write(Configuration hadoop, List<Snapshot> snapshots, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        text.write(Column.ALL.stream().map(Column::label).collect(Collectors.joining(",", "time,i,j,k,", "\n")));
        for (Snapshot snapshot : snapshots) {
            String time = Double.toString(snapshot.time());
            snapshot.scan(hadoop, Column.ALL, (i, j, k, values) -> {
                text.write(time + "," + i + "," + j + "," + k);
                for (double value : values) {
                    text.write(',');
                    text.write(Double.toString(value));
                }
                text.write('\n');
            });
        }
        text.flush();
    }
}
