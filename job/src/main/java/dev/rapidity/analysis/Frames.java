package dev.rapidity.analysis;

import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;

import dev.rapidity.contents.Contents;
import dev.rapidity.fields.Table;
import dev.rapidity.files.Storage;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.physics.GasKind;
import dev.rapidity.sampling.Field;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** How our files become DataFrames. */
final class Frames {
    private Frames() {}

    /** A reader that takes a path as it stands. By default Spark takes it for a glob, and fails on a colon. */
    static DataFrameReader reader(SparkSession session) {
        return session.read().option("__globPaths__", false);
    }

    static DataFrameReader csv(SparkSession session) {
        return reader(session).option("header", true).option("escape", "\"");
    }

    /** For histories with the same columns as this one. */
    static DataFrameReader history(SparkSession session, Storage storage, Path like) throws IOException {
        StructType schema = new StructType();
        try (BufferedReader rows =
                new BufferedReader(new InputStreamReader(storage.files(like).open(like), StandardCharsets.UTF_8))) {
            for (String name : rows.lines().findFirst().orElse("step").split(",", -1))
                schema = schema.add(name, name.equals("step") ? DataTypes.LongType : DataTypes.DoubleType);
        }
        return csv(session).schema(schema);
    }

    static Dataset<Row> withDerived(Dataset<Row> state, Contents contents) {
        return withDerived(
                state,
                contents.geometry(),
                lit(GasKind.of(contents.gas()).name()),
                lit(contents.gas().stiffest()));
    }

    /** Adds what {@link Field} derives from the state. Beta is null where there is no field. */
    static Dataset<Row> withDerived(Dataset<Row> state, Geometry geometry, Column gas, Column gamma) {
        String slowness = "(1 - " + dot(geometry, "v", "v") + ")";
        String field = dot(geometry, "b", "b");
        String comoving = "(" + field + " * " + slowness + " + pow(" + dot(geometry, "v", "b") + ", 2))";
        UDF4<String, Double, Double, Double, Double> entropy =
                (kind, index, rho, p) -> GasKind.valueOf(kind).gas(index).entropy(rho, p);
        return state.withColumn("lorentz", expr("pow(" + slowness + ", -0.5)"))
                .withColumn("b", expr("sqrt" + field))
                .withColumn("magnetisation", expr(comoving + " / rho"))
                .withColumn("beta", expr("2 * p / nullif(" + comoving + ", 0)"))
                .withColumn(
                        "entropy",
                        functions
                                .udf(entropy, DataTypes.DoubleType)
                                .withName("entropy")
                                .apply(gas, gamma, expr("rho"), expr("p")));
    }

    private static String dot(Geometry geometry, String a, String b) {
        return geometry.axes().stream()
                .map(axis -> a + axis + "*" + b + axis)
                .collect(Collectors.joining(" + ", "(", ")"));
    }

    /** Rows of some leading cells and the state, from the state as [column][point]. */
    static Iterator<Row> rows(IntFunction<List<Object>> leading, double[][] state) {
        return IntStream.range(0, state[0].length)
                .mapToObj(point -> {
                    List<Object> cells = new ArrayList<>(leading.apply(point));
                    for (double[] column : state) cells.add(column[point]);
                    return RowFactory.create(cells.toArray());
                })
                .iterator();
    }

    static StructType withDoubles(StructType leading, List<String> names) {
        StructType schema = leading;
        for (String name : names) schema = schema.add(name, DataTypes.DoubleType);
        return schema;
    }

    static Dataset<Row> of(SparkSession session, Table table) {
        List<Row> rows = IntStream.range(0, table.rows())
                .mapToObj(n ->
                        RowFactory.create(Arrays.stream(table.row(n)).boxed().toArray()))
                .toList();
        return session.createDataFrame(rows, withDoubles(new StructType(), table.names()));
    }
}
