package dev.rapidity.analysis;

import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;

import dev.rapidity.sampling.Field;
import dev.rapidity.solver.Points;
import dev.rapidity.store.History;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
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

    static DataFrameReader history(SparkSession session) {
        return csv(session)
                .schema(History.COLUMNS.stream()
                        .map(name -> name + (name.equals("step") ? " LONG" : " DOUBLE"))
                        .collect(Collectors.joining(", ")));
    }

    /** Adds what {@link Field} derives from the state. Beta is null where there is no field. */
    static Dataset<Row> withDerived(Dataset<Row> state, Column gamma) {
        String slowness = "(1 - vx*vx - vy*vy - vz*vz)";
        String field = "(bx*bx + by*by + bz*bz)";
        String comoving = "(" + field + " * " + slowness + " + pow(vx*bx + vy*by + vz*bz, 2))";
        return state.withColumn(Field.LORENTZ.label(), expr("pow(" + slowness + ", -0.5)"))
                .withColumn(Field.B.label(), expr("sqrt" + field))
                .withColumn(Field.MAGNETISATION.label(), expr(comoving + " / rho"))
                .withColumn(Field.BETA.label(), expr("2 * p / nullif(" + comoving + ", 0)"))
                .withColumn(Field.ENTROPY.label(), expr("ln(p)").minus(gamma.multiply(expr("ln(rho)"))));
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

    static Dataset<Row> sampled(SparkSession session, JavaRDD<Row> rows, StructType leading, double gamma) {
        StructType schema = leading;
        for (String name : Points.FIELDS) schema = schema.add(name, DataTypes.DoubleType);
        return withDerived(session.createDataFrame(rows, schema), lit(gamma));
    }
}
