package dev.rapidity.analysis;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.physics.Gas;
import dev.rapidity.kernels.physics.GasKind;
import dev.rapidity.plot.Plot;
import dev.rapidity.store.History;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.Snapshots;
import dev.rapidity.sweep.Member;
import dev.rapidity.sweep.Statistics;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** A sweep's directory. Its tables join on the column {@code member}. */
public final class Sweep implements Serializable {
    private final SparkSession session;
    private final Storage storage;
    private final Path directory;

    Sweep(SparkSession session, Storage storage, Path directory) throws IOException {
        this.session = session;
        this.storage = storage;
        this.directory = directory;
        if (storage.list(new Path(directory, Member.FOLDER)).isEmpty()) {
            throw new BadInputException(
                    Storage.shown(directory) + " holds no sweep. Give the --out of `rapidity sweep`.");
        }
    }

    /** A row a member. In SQL a key's column goes in backticks: {@code `parameters.B0`}. */
    public Dataset<Row> members() {
        return Frames.csv(session).option("inferSchema", true).csv(new Path(directory, Member.TABLE).toString());
    }

    /** The mean and variance of each field over the finished members. */
    public Dataset<Row> statistics() {
        return Frames.reader(session).parquet(new Path(directory, Statistics.FOLDER).toString());
    }

    public Dataset<Row> history() throws IOException {
        String[] files = inEachMember(History.FILE);
        if (files.length == 0)
            throw new BadInputException("No member in " + Storage.shown(directory) + " has a history.");
        return Frames.history(session, storage, new Path(files[0]))
                .option("basePath", new Path(directory, Member.FOLDER).toString())
                .csv(files);
    }

    /** Every point of every member's snapshots, with the derived fields. */
    public Dataset<Row> snapshots() throws IOException {
        List<Row> gases = new ArrayList<>();
        Geometry geometry = Geometry.CARTESIAN;
        for (FileStatus member : storage.list(new Path(directory, Member.FOLDER))) {
            String name = member.getPath().getName();
            Optional<Snapshot> first = new Snapshots(storage.hadoop(), member.getPath()).numbered(0);
            if (name.matches("member=\\d+") && first.isPresent()) {
                Gas gas = first.get().contents().gas();
                geometry = first.get().grid().geometry();
                gases.add(RowFactory.create(
                        Integer.parseInt(StringUtils.substringAfter(name, '=')),
                        GasKind.of(gas).name(),
                        gas.stiffest()));
            }
        }
        Dataset<Row> gas = session.createDataFrame(
                gases,
                new StructType()
                        .add("member", DataTypes.IntegerType)
                        .add("_gas", DataTypes.StringType)
                        .add("_gamma", DataTypes.DoubleType));
        // Spark finds no partitions that are split by a plain folder, so the numbers come from the files' paths.
        Dataset<Row> points = Frames.reader(session)
                .option("recursiveFileLookup", true)
                .parquet(inEachMember("snapshots"))
                .selectExpr("*", numberInPath("snapshot"), numberInPath("member"));
        return Frames.withDerived(
                        points.join(gas.hint("broadcast"), "member"), geometry, gas.col("_gas"), gas.col("_gamma"))
                .drop("_gas", "_gamma");
    }

    public Run member(int number) throws IOException {
        return new Run(session, storage, Member.directory(directory, number));
    }

    private static String numberInPath(String name) {
        return "int(regexp_extract(_metadata.file_path, '.*/" + name + "=([0-9]+)/', 1)) AS " + name;
    }

    /** A member that failed at its start has no files. */
    private String[] inEachMember(String name) throws IOException {
        List<String> paths = new ArrayList<>();
        for (FileStatus member : storage.list(new Path(directory, Member.FOLDER))) {
            Path path = new Path(member.getPath(), name);
            if (member.isDirectory() && storage.files(path).exists(path)) paths.add(path.toString());
        }
        return paths.toArray(String[]::new);
    }

    /** Needs {@link Plot#history} and {@link Plot#by}. */
    public Plot plot() {
        return Plot.of(storage.hadoop(), directory);
    }
}
