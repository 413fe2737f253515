package dev.rapidity.export;

import dev.rapidity.contents.Contents;
import dev.rapidity.fields.Table;
import dev.rapidity.sampling.Field;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Tables in which every cell is a number, whose digits read back to the same bits. */
public final class Csv {
    private Csv() {}

    static void write(List<Source> sources, OutputStream out) throws IOException {
        Contents contents = sources.get(0).snapshot().contents();
        Writer text = headed(
                Stream.of(
                                List.of("time", "i", "j", "k"),
                                contents.labels(),
                                sources.get(0).added().stream()
                                        .map(Field::label)
                                        .toList())
                        .flatMap(List::stream),
                out);
        for (Source source : sources) {
            String time = Double.toString(source.snapshot().time());
            List<Field> fields = Stream.concat(
                            Field.stored(contents.all()).stream().skip(3), source.added().stream())
                    .toList();
            Field.scan(
                    source.hadoop(),
                    source.snapshot(),
                    fields,
                    (i, j, k, values) -> row(time + "," + i + "," + j + "," + k, values, text));
        }
        text.flush();
    }

    /** One reduction for each time. */
    public static void write(Map<Double, Table> tables, OutputStream out) throws IOException {
        Writer text = headed(Stream.concat(Stream.of("time"), tables.values().iterator().next().names().stream()), out);
        for (Map.Entry<Double, Table> table : tables.entrySet()) {
            for (int n = 0; n < table.getValue().rows(); n++)
                row(table.getKey().toString(), table.getValue().row(n), text);
        }
        text.flush();
    }

    /** A name stands in brackets if a spreadsheet would run it. */
    private static Writer headed(Stream<String> names, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        text.write(CSVFormat.DEFAULT.format(names.map(name -> name.matches("[=+@-].*") ? "(" + name + ")" : name)
                        .toArray())
                + "\n");
        return text;
    }

    private static void row(String leading, double[] values, Writer text) throws IOException {
        text.write(leading);
        for (double value : values) {
            text.write(',');
            text.write(Double.toString(value));
        }
        text.write('\n');
    }
}
