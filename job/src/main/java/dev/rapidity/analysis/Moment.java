package dev.rapidity.analysis;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import dev.rapidity.sampling.Cut;
import dev.rapidity.sampling.Places;
import dev.rapidity.sampling.Resampler;
import dev.rapidity.sampling.Slab;
import dev.rapidity.sampling.Slice;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** One snapshot. Values between its points are interpolated within the cells of the moving mesh, by executors. */
public final class Moment {

    private final SparkSession session;
    private final Storage storage;
    private final Snapshot snapshot;

    Moment(SparkSession session, Storage storage, Snapshot snapshot) {
        this.session = session;
        this.storage = storage;
        this.snapshot = snapshot;
    }

    public double time() {
        return snapshot.time();
    }

    /** The mesh's own points. */
    public Dataset<Row> points() {
        return Frames.withDerived(
                Frames.reader(session).parquet(snapshot.folder().toString()), snapshot.contents());
    }

    /** Along {@code y=0}, {@code y=0,z=0}, {@code diagonal} or {@code 0,0:1,0.5}; s is the distance from its start. */
    public Dataset<Row> cut(String line) {
        Cut cut = Cut.parse(line, snapshot.grid());
        Places places = cut.places();
        return sampled(places, cut.distances());
    }

    /** On the uniform mesh's points within a plane, such as {@code y=0}. */
    public Dataset<Row> slice(String plane) {
        Slice slice = Slice.parse(plane, snapshot.grid());
        double[][] centres = IntStream.range(0, 3)
                .mapToObj(a -> a == slice.axis()
                        ? new double[] {slice.position()}
                        : Places.centres(snapshot.grid().axis(a)))
                .toArray(double[][]::new);
        return sampled(Places.lattice(centres[0], centres[1], centres[2]), new double[0]);
    }

    /** On a mesh at rest, spaced as the run's, with so many points along each axis; with none given, on the run's own. */
    public Dataset<Row> uniform(int... points) {
        Domain own = snapshot.grid();
        if ((points.length != 0 && points.length != own.dimensions())
                || Arrays.stream(points).anyMatch(n -> n < 1)) {
            throw new BadInputException("Give a positive number of points for each of the run's " + own.dimensions()
                    + " axes, not " + Arrays.toString(points) + ".");
        }
        List<Slab> slabs = Slab.of(
                points.length == 0
                        ? own
                        : new Domain(
                                own.geometry(),
                                IntStream.range(0, points.length)
                                        .mapToObj(a -> new Domain.Axis(
                                                points[a],
                                                own.axis(a).lower(),
                                                own.axis(a).upper(),
                                                false,
                                                own.axis(a).spacing()))
                                        .toList()));
        Storage files = storage;
        Snapshot source = snapshot;
        JavaRDD<Row> rows = tasks(slabs.size())
                .flatMap(n -> Frames.rows(slabs.get(n)::cells, slabs.get(n).sample(files.hadoop(), source)));
        return Frames.sampled(session, rows, Slab.schema(own.geometry()), snapshot.contents());
    }

    private Dataset<Row> sampled(Places places, double[] distances) {
        Storage files = storage;
        Snapshot source = snapshot;
        JavaRDD<Row> rows = tasks(1).flatMap(unused -> Frames.rows(
                point -> {
                    List<Object> cells = new ArrayList<>();
                    for (int axis = 0; axis < 3; axis++) cells.add(places.coordinate(axis, point));
                    if (distances.length > 0) cells.add(distances[point]);
                    return cells;
                },
                Resampler.sample(files.hadoop(), source, source.contents().state(), places)));
        StructType leading = new StructType();
        for (String axis : snapshot.grid().geometry().axes()) leading = leading.add(axis, DataTypes.DoubleType);
        return Frames.sampled(
                session,
                rows,
                distances.length > 0 ? leading.add("s", DataTypes.DoubleType) : leading,
                snapshot.contents());
    }

    private JavaRDD<Integer> tasks(int count) {
        return JavaSparkContext.fromSparkContext(session.sparkContext())
                .parallelize(IntStream.range(0, count).boxed().toList(), count);
    }
}
