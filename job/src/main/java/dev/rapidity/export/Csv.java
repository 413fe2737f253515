package dev.rapidity.export;

import dev.rapidity.contents.Contents;
import dev.rapidity.store.Snapshot;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** One table of the snapshots' columns. Every cell is a number, whose digits read back to the same bits. */
final class Csv {
    private Csv() {}

    static void write(Configuration hadoop, List<Snapshot> snapshots, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        Contents contents = snapshots.get(0).contents();
        text.write("time,i,j,k," + String.join(",", contents.labels()) + "\n");
        for (Snapshot snapshot : snapshots) {
            String time = Double.toString(snapshot.time());
            snapshot.scan(hadoop, contents.all(), (i, j, k, values) -> {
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
