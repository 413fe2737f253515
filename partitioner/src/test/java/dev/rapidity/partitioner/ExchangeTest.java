package dev.rapidity.partitioner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.ipc.ArrowStreamReader;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExchangeTest {
    private static final int[] POINTS = {11, 7, 5};
    private static final Tiling TILING = new Tiling(
            List.of(new Tiling.Axis(11, true, 4), new Tiling.Axis(7, false, 3), new Tiling.Axis(5, true, 1)));

    private static JavaSparkContext spark;

    @BeforeAll
    static void startSpark() {
        spark = new JavaSparkContext(
                new SparkConf().setMaster("local[2]").setAppName("test").set("spark.ui.enabled", "false"));
    }

    @AfterAll
    static void stopSpark() {
        spark.close();
    }

    private static double label(int i, int j, int k) {
        return Math.floorMod(i, POINTS[0]) + 100 * j + 10_000 * Math.floorMod(k, POINTS[2]);
    }

    /** Checks that the halo is a crop of the whole mesh, which holds each point's label plus a number; then adds 1. */
    private record Count(int depth, int expected) implements Phase<Integer> {
        @Override
        public Map<String, Integer> halo() {
            return depth == 0 ? Map.of() : Map.of("a", depth, "b", 1);
        }

        @Override
        public Integer apply(Neighbourhood before, NextTile next) {
            Region seen = before.region()
                    .grown(depth)
                    .within(new Region(new int[] {-99, 0, -99}, new int[] {99, POINTS[1], 99}));
            if (expected >= 0) {
                double[] found = new double[seen.size()];
                before.read(
                        "a",
                        corner(seen::lower),
                        corner(seen::upper),
                        found,
                        0,
                        seen.length(0),
                        seen.length(0) * seen.length(1));
                assertThat(found).isEqualTo(labels(seen, expected));
            }
            for (String name : List.of("a", "b")) {
                System.arraycopy(
                        labels(before.region(), expected + 1),
                        0,
                        next.create(name),
                        0,
                        before.region().size());
            }
            return expected;
        }
    }

    private static int[] corner(IntUnaryOperator index) {
        return IntStream.range(0, 3).map(index).toArray();
    }

    private static double[] labels(Region region, int offset) {
        return IntStream.range(0, region.size())
                .mapToDouble(n -> offset
                        + label(
                                region.lower(0) + n % region.length(0),
                                region.lower(1) + n / region.length(0) % region.length(1),
                                region.lower(2) + n / region.length(0) / region.length(1)))
                .toArray();
    }

    private static Exchange exchange(boolean join) {
        return join ? new JoinExchange(spark, TILING, 5, 2) : new MemoryExchange(TILING, 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHaloOfAnyDepthIsACropOfTheWholeAndARejectedAttemptLeavesNoTrace(boolean join) {
        try (Exchange exchange = exchange(join)) {
            exchange.attempt(List.of(new Count(0, -1)));
            exchange.accept();
            exchange.attempt(List.of(new Count(1, 0), new Count(2, 1), new Count(1, 2)));
            assertThat(exchange.attempt(List.of(new Count(4, 0), new Count(13, 1))))
                    .hasSize(24)
                    .isSorted()
                    .containsOnly(0, 1);
            exchange.accept();
            assertThat(exchange.<Boolean>visit(tile -> Arrays.equals(tile.column("a"), labels(tile.region(), 2))))
                    .hasSize(12)
                    .containsOnly(true);
        }
        assertThat(spark.getPersistentRDDs()).isEmpty();
    }

    /** Passes the column on, and so its halo. */
    private record Keep(int depth) implements Phase<Integer> {
        @Override
        public Map<String, Integer> halo() {
            return Map.of("a", depth, "b", 1);
        }

        @Override
        public Map<String, String> kept() {
            return Map.of("a", "a", "b", "b");
        }

        @Override
        public Integer apply(Neighbourhood before, NextTile next) {
            return 0;
        }
    }

    @Test
    void aKeptHaloTravelsAgainOnlyWhenADeeperOneIsNeeded() {
        try (Exchange exchange = exchange(true)) {
            exchange.attempt(List.of(new Count(0, -1), new Keep(3)));
            exchange.accept();
            int before = spark.sc().newShuffleId();
            exchange.attempt(List.of(new Keep(1), new Count(3, 0)));
            assertThat(spark.sc().newShuffleId()).isEqualTo(before + 1);
            exchange.attempt(List.of(new Keep(1), new Count(4, 0)));
            assertThat(spark.sc().newShuffleId()).isEqualTo(before + 3);
        }
    }

    @Test
    void partitionsAreCubesWhereTheTilesAllow() {
        Tiling.Axis axis = new Tiling.Axis(40, false, 4);
        Partitions eight = new Partitions(new Tiling(List.of(axis, axis, axis)), 8, 1);
        for (int n = 0; n < 8; n++) {
            Region hull = eight.tiles(n).stream()
                    .map(eight.tiling::region)
                    .reduce(Region::hull)
                    .orElseThrow();
            assertThat(IntStream.range(0, 3).map(hull::length)).containsOnly(20);
        }
    }

    @Test
    void aFailureOnOneThreadReachesTheCaller() {
        try (Exchange exchange = exchange(false)) {
            assertThatThrownBy(() -> exchange.visit(tile -> 1 / (tile.region().upper(1) - POINTS[1])))
                    .isInstanceOf(ArithmeticException.class);
            assertThatThrownBy(() -> exchange.attempt(List.of(new Count(1, 0)))).hasMessageContaining("does not cover");
        }
    }

    @Test
    void arrowsOwnReaderOpensATile() throws IOException {
        Region region = new Region(new int[] {2, 0, 1}, new int[] {42, 30, 9});
        Tile tile = new Tile(
                region, new TreeMap<>(Map.of("a", new Values(labels(region, 0)), "b", new Values(labels(region, 1)))));
        ByteArrayOutputStream streamed = new ByteArrayOutputStream();
        ArrowTile.write(ArrowTile.view(ArrowTile.bytes(tile)), streamed);
        assertThat(streamed.toByteArray()).isEqualTo(ArrowTile.bytes(tile));
        try (RootAllocator allocator = new RootAllocator();
                ArrowStreamReader reader =
                        new ArrowStreamReader(new ByteArrayInputStream(streamed.toByteArray()), allocator)) {
            assertThat(reader.loadNextBatch()).isTrue();
            Float8Vector b = (Float8Vector) reader.getVectorSchemaRoot().getVector("b");
            assertThat(IntStream.range(0, b.getValueCount()).mapToDouble(b::get).toArray())
                    .isEqualTo(labels(region, 1));
            assertThat(reader.loadNextBatch()).isFalse();
        }
    }
}
