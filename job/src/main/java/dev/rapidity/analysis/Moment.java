package dev.rapidity.analysis;

import dev.rapidity.BadInputException;
import dev.rapidity.contents.Column;
import dev.rapidity.contents.Contents;
import dev.rapidity.fields.Fields;
import dev.rapidity.fields.Reduction;
import dev.rapidity.fields.Reduction.Kind;
import dev.rapidity.fields.Slabs;
import dev.rapidity.files.Storage;
import dev.rapidity.sampling.Cut;
import dev.rapidity.sampling.Field;
import dev.rapidity.sampling.Places;
import dev.rapidity.sampling.Resampler;
import dev.rapidity.sampling.Slab;
import dev.rapidity.sampling.Slice;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** One snapshot. Values between its points are interpolated within the cells of the moving mesh, by executors. */
public final class Moment implements Serializable {

    private final SparkSession session;
    private final Storage storage;
    private final Snapshot snapshot;
    private final List<Field> added;

    Moment(SparkSession session, Storage storage, Snapshot snapshot) {
        this(session, storage, snapshot, List.of());
    }

    private Moment(SparkSession session, Storage storage, Snapshot snapshot, List<Field> added) {
        this.added = added;
        this.session = session;
        this.storage = storage;
        this.snapshot = snapshot;
    }

    public double time() {
        return snapshot.time();
    }

    /** This moment, whose tables have one more column for each of these names or formulas, such as {@code T=p/rho}. */
    public Moment adding(String... fields) throws IOException {
        List<String> taken = new ArrayList<>(List.of(points().columns()));
        taken.add("s");
        List<Field> all = new ArrayList<>(added);
        for (String text : fields) {
            Field field = new Fields(storage.hadoop(), snapshot).of(text);
            if (taken.stream().anyMatch(field.label()::equalsIgnoreCase))
                throw new BadInputException(
                        "The tables already have a column " + field.label() + ". Name it otherwise, as in mine=p/rho.");
            taken.add(field.label());
            all.add(field);
        }
        return new Moment(session, storage, snapshot, all);
    }

    /** The mesh's own points. */
    public Dataset<Row> points() {
        if (added.isEmpty())
            return Frames.withDerived(
                    Frames.reader(session).parquet(snapshot.folder().toString()), snapshot.contents());
        List<Slab> slabs = Slab.of(snapshot.grid());
        List<Field> fields = Stream.concat(Field.stored(List.of(Column.VOLUME)).stream(), sampledFields().stream())
                .toList();
        Storage files = storage;
        Snapshot source = snapshot;
        JavaRDD<Row> rows = tasks(slabs.size()).flatMap(n -> {
            List<Row> own = new ArrayList<>();
            Field.scan(
                    files.hadoop(),
                    source,
                    fields,
                    slabs.get(n).from(),
                    slabs.get(n).to(),
                    (i, j, k, values) -> own.add(RowFactory.create(Stream.concat(
                                    Stream.of(source.time(), i, j, k),
                                    Arrays.stream(values).boxed())
                            .toArray())));
            return own.iterator();
        });
        return frame(
                rows,
                Slab.schema(
                                new StructType().add("time", DataTypes.DoubleType),
                                snapshot.grid().geometry())
                        .add("volume", DataTypes.DoubleType));
    }

    /** The mean of a field over the volume in each bin of another, such as an axis or {@code radius}. */
    public Dataset<Row> profile(String field, String along) throws IOException {
        return profile(field, along, "");
    }

    /** The bins are any of a count, log and a range, as in {@code 40,log,0.1:10}. */
    public Dataset<Row> profile(String field, String along, String bins) throws IOException {
        return reduced(field, new Reduction(Kind.PROFILE, along, bins));
    }

    /** The integral of a field over the volume in each bin of another, such as {@code energy} by {@code u}. */
    public Dataset<Row> histogram(String field, String by) throws IOException {
        return histogram(field, by, "");
    }

    public Dataset<Row> histogram(String field, String by, String bins) throws IOException {
        return reduced(field, new Reduction(Kind.HISTOGRAM, by, bins));
    }

    /** The integral of a field along an axis of a 3D run, or along y through an axisymmetric one. */
    public Dataset<Row> projection(String field, String axis) throws IOException {
        return reduced(field, new Reduction(Kind.PROJECTION, axis, ""));
    }

    /** The power of a field, or of the vector v, u or b, in shells of the wave number. */
    public Dataset<Row> spectrum(String field) throws IOException {
        return reduced(field, new Reduction(Kind.SPECTRUM, "", ""));
    }

    private Dataset<Row> reduced(String field, Reduction reduction) throws IOException {
        return Frames.of(session, reduction.table(new Slabs(storage, snapshot), field));
    }

    private List<Field> sampledFields() {
        return Stream.concat(Field.stored(snapshot.contents().state()).stream(), added.stream())
                .toList();
    }

    private Dataset<Row> frame(JavaRDD<Row> rows, StructType leading) {
        Contents contents = snapshot.contents();
        List<String> names = Stream.concat(
                        contents.labels(contents.state()).stream(),
                        added.stream().map(Field::label))
                .toList();
        return Frames.withDerived(session.createDataFrame(rows, Frames.withDoubles(leading, names)), contents);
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
        List<Field> fields = sampledFields();
        JavaRDD<Row> rows = tasks(slabs.size())
                .flatMap(n -> Frames.rows(slabs.get(n)::cells, slabs.get(n).sample(files.hadoop(), source, fields)));
        return frame(rows, Slab.schema(new StructType(), own.geometry()));
    }

    private Dataset<Row> sampled(Places places, double[] distances) {
        Storage files = storage;
        Snapshot source = snapshot;
        List<Field> fields = sampledFields();
        JavaRDD<Row> rows = tasks(1).flatMap(unused -> Frames.rows(
                point -> {
                    List<Object> cells = new ArrayList<>();
                    for (int axis = 0; axis < 3; axis++) cells.add(places.coordinate(axis, point));
                    if (distances.length > 0) cells.add(distances[point]);
                    return cells;
                },
                Resampler.sampleFields(files.hadoop(), source, fields, places)));
        StructType leading =
                Frames.withDoubles(new StructType(), snapshot.grid().geometry().axes());
        return frame(rows, distances.length > 0 ? leading.add("s", DataTypes.DoubleType) : leading);
    }

    private JavaRDD<Integer> tasks(int count) {
        return JavaSparkContext.fromSparkContext(session.sparkContext())
                .parallelize(IntStream.range(0, count).boxed().toList(), count);
    }
}
