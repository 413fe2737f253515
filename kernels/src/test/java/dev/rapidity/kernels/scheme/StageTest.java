package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.boundary.BoundaryKind.OUTFLOW;
import static dev.rapidity.kernels.boundary.BoundaryKind.PERIODIC;
import static dev.rapidity.kernels.boundary.BoundaryKind.REFLECT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.BoundaryKind;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.kernels.physics.GasKind;
import dev.rapidity.kernels.physics.Paper;
import dev.rapidity.kernels.scheme.Scheme.Dissipation;
import dev.rapidity.kernels.scheme.Scheme.Fields;
import dev.rapidity.kernels.scheme.Scheme.Name;
import dev.rapidity.kernels.scheme.Scheme.Weno;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StageTest {
    private static int[] points(String size) {
        return Arrays.stream(size.split("x", -1)).mapToInt(Integer::parseInt).toArray();
    }

    private static Stage stage(Flow flow) {
        return new Stage(flow.method, Forcing.NONE, Backend.SCALAR);
    }

    private static Block euler(Flow flow, Backend backend, double dt) {
        Block next = flow.block(flow.method.columns().state());
        new Stage(flow.method, Forcing.NONE, backend).run(flow, next, RungeKutta.FIRST, new Step(0, dt, 0.1));
        return next;
    }

    @ParameterizedTest
    @CsvSource({"ES5,19", "ES5,13x11", "ES5,9x8x7", "EC6,9x8x7", "ES3,9x8x7", "ES2,9x8x7"})
    void uniformFlowStaysUniformOnAMovingMesh(Name name, String size) {
        double[] uniform = {1.3, 0.9, -0.4, 0.6, 0.7, 0.5, -1.1, 0.8};
        Flow flow = Flow.of(Flow.scheme(name, true), true, true, PERIODIC, points(size))
                .shaken(0.03, 1)
                .filled(x -> uniform);
        Stage stage = stage(flow);
        for (int step = 0; step < 4; step++) flow.step(stage, 0.01);
        for (int at = 0; at < flow.box.size(); at++) {
            assertThat(flow.entries(Columns.PRIMITIVE, at)).containsExactly(uniform, within(1e-12));
        }
    }

    /** Σ d(Jη)/dt = Σ V·d(JU)/dt − φ dJ/dt, over the sum of its terms' sizes. */
    private static double entropyRate(Scheme scheme, boolean magnetic, String size) {
        Flow flow = Flow.of(scheme, magnetic, true, PERIODIC, points(size))
                .shaken(0.1, 2)
                .rough(0.5, 3);
        return entropyRate(flow);
    }

    private static double entropyRate(Flow flow) {
        Block next = euler(flow, Backend.SCALAR, 0.01);
        double rate = 0;
        double terms = 0;
        for (int at = 0; at < flow.box.size(); at++) {
            Paper state = new Paper(GasKind.of(flow.method.gas()), Flow.GAMMA, flow.entries(Columns.PRIMITIVE, at));
            for (String column : flow.method.columns().evolved()) {
                int entry = Columns.CONSERVED.indexOf(column);
                if (column.equals(Columns.PSI)) continue;
                double factor = entry < 0 ? -state.potential() : state.entropyVariables()[entry];
                double term = factor * (next.column(column)[at] - flow.columns.get(column)[at]);
                rate += term;
                terms += Math.abs(term);
            }
        }
        return rate / terms;
    }

    @ParameterizedTest
    @CsvSource({"EC6,true,31", "EC6,true,13x11", "EC6,false,13x11", "EC6,true,9x8x7", "EC4,true,9x8x7", "EC2,true,9x8"})
    void conservativeSchemesKeepTheEntropy(Name name, boolean magnetic, String size) {
        assertThat(entropyRate(Flow.scheme(name, false), magnetic, size)).isCloseTo(0, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({
        "ES5,JS,FASTEST,FAST,true,13x11",
        "ES5,JS,FASTEST,FAST,true,9x8x7",
        "ES5,Z,WAVEWISE,FAST,false,9x8x7",
        "ES5,Z,WAVEWISE,FAST,true,13x11",
        "ES5,JS,FASTEST,EXACT,true,13x11",
        "ES3,Z,FASTEST,FAST,true,13x11",
        "ES5,Z2,WAVEWISE,FAST,false,9x8x7",
        "ES5,Z2,WAVEWISE,FAST,true,13x11",
        "ES3,Z2,WAVEWISE,FAST,true,31",
        "ES2,JS,FASTEST,FAST,false,31"
    })
    void stableSchemesLowerTheEntropy(
            Name name, Weno weno, Dissipation dissipation, Fields fields, boolean magnetic, String size) {
        assertThat(entropyRate(new Scheme(name, weno, dissipation, fields, false), magnetic, size))
                .isLessThan(-1e-3);
    }

    @ParameterizedTest
    @CsvSource({"false,PERIODIC,13x11", "false,PERIODIC,9x8x7", "true,PERIODIC,13x11", "true,REFLECT,9x8x7"})
    void totalsAreConservedWhileTheGuardActs(boolean magnetic, BoundaryKind faces, String size) {
        Flow flow = Flow.of(Flow.scheme(Name.ES5, true), magnetic, true, faces, points(size))
                .shaken(0.02, 4)
                .rough(2, 5);
        List<String> kept = magnetic
                ? List.of("mass", Columns.VOLUME)
                : flow.method.columns().evolved();
        double[] before = kept.stream().mapToDouble(flow::total).toArray();
        Stage stage = stage(flow);
        GuardReport report = flow.step(stage, 0.003).merge(flow.step(stage, 0.003));

        assertThat(report.blended()).isPositive();
        assertThat(report.corrected()).isPositive();
        assertThat(report.failure()).isNull();
        assertThat(kept.stream().mapToDouble(flow::total).toArray())
                .containsExactly(before, within(1e-14 * flow.total("energy")));
    }

    /** The flow is rough in the middle and at rest near the walls, so that no entropy passes them. */
    @ParameterizedTest
    @CsvSource({
        "CYLINDRICAL,TAUB_MATHEWS,true,19x18",
        "CYLINDRICAL,IDEAL,false,17x16x18",
        "POLAR,RYU,true,17x16x18",
        "SPHERICAL,RYU,true,19x18",
        "SPHERICAL,TAUB_MATHEWS,false,19x18",
        "SPHERICAL,IDEAL,true,17x16x18",
        "SPHERICAL,IDEAL,true,25"
    })
    void neitherCurvatureNorCleaningMakesEntropyInAnyGas(Geometry geometry, GasKind gas, boolean moving, String size) {
        int[] points = points(size);
        Grid grid = new Grid(
                geometry,
                Arrays.stream(points).mapToObj(n -> new Grid.Axis(1, 2, n)).toList());
        Boundaries walls = new Boundaries(grid, Collections.nCopies(2 * points.length, REFLECT), OUTFLOW);
        Random random = new Random(4);
        Flow flow = new Flow(new Discretisation(
                        gas.gas(Flow.GAMMA),
                        new Columns(true, false, moving ? points.length : 0, List.of(), true),
                        walls,
                        Flow.scheme(Name.EC6, false)))
                .shaken(0.1, 2)
                .filled(x -> IntStream.range(0, points.length).allMatch(a -> Math.abs(x[a] - 1.5) < 0.15)
                        ? random.doubles(8, 0.5, 1).toArray()
                        : new double[] {1, 0, 0, 0, 1, 0, 0, 0});
        Arrays.setAll(flow.columns.get(Columns.PSI), n -> random.nextDouble());
        assertThat(entropyRate(flow)).isCloseTo(0, within(1e-13));
    }

    @Test
    void guardLeavesASmoothFlowAlone() {
        Flow guarded = wave(true);
        Flow bare = wave(false);
        assertThat(guarded.step(stage(guarded), 0.01)).isEqualTo(GuardReport.NOTHING);
        bare.step(stage(bare), 0.01);
        assertThat(guarded.columns.get("p")).containsExactly(bare.columns.get("p"));
    }

    private static Flow wave(boolean guard) {
        return Flow.of(Flow.scheme(Name.ES5, guard), true, false, PERIODIC, 32).filled(x -> {
            double s = Math.sin(2 * Math.PI * x[0]);
            return new double[] {2 + s, s, 0, 0, 2 - s, 1, s, 0};
        });
    }

    private static Flow violent(boolean guard) {
        return Flow.of(Flow.scheme(Name.ES5, guard), false, true, PERIODIC, 9, 8, 7)
                .shaken(0.02, 4)
                .rough(2.5, 5);
    }

    @Test
    void repairAddsTheEnergyThatItReports() {
        Flow flow = violent(true);
        // No flux can mend a point that starts with less energy than mass.
        flow.columns.get("energy")[100] = flow.columns.get("mass")[100] / 2;
        double energy = flow.total("energy");
        GuardReport report = flow.step(stage(flow), 0.003).merge(flow.step(stage(flow), 0.003));
        assertThat(report.repaired()).isPositive();
        assertThat(report.energyAdded()).isPositive().isCloseTo(flow.total("energy") - energy, within(1e-14 * energy));
        assertThat(Arrays.stream(flow.columns.get("p")).min().orElseThrow()).isPositive();
    }

    @Test
    void withoutTheGuardAnInadmissiblePointFails() {
        Flow flow = violent(false);
        assertThat(flow.step(stage(flow), 0.003).failure()).isNotNull();
    }

    @Test
    void aStepThatEmptiesACellFails() {
        Flow flow = Flow.of(Flow.scheme(Name.ES5, true), false, false, OUTFLOW, 16)
                .filled(x -> new double[] {1, x[0] < 0.5 ? -5 : 5, 0, 0, 1, 0, 0, 0});
        assertThat(flow.step(stage(flow), 0.2).failure().mass()).isNegative();
    }

    @ParameterizedTest
    @ValueSource(strings = {"4", "7", "129", "2053", "9x5", "17x8", "131x21", "5x4x6", "15x9x7"})
    void vectorAndScalarKernelsGiveTheSameBits(String size) {
        for (boolean magnetic : List.of(false, true)) {
            Scheme scheme = magnetic
                    ? Flow.scheme(Name.ES5, true)
                    : new Scheme(Name.ES5, Weno.Z, Dissipation.WAVEWISE, Fields.FAST, true);
            Flow flow = Flow.of(scheme, magnetic, true, REFLECT, points(size))
                    .shaken(0.05, 6)
                    .rough(2, 7);
            double dt = 0.1 / flow.box.x1();
            Block scalar = euler(flow, Backend.SCALAR, dt);
            Block vector = euler(flow, Backend.VECTOR, dt);
            scalar.columns()
                    .forEach((name, values) ->
                            assertThat(vector.column(name)).as(name).containsExactly(values));
        }
    }

    /** One loop that boxed its vectors would make some hundred bytes for each point. */
    @ParameterizedTest
    @CsvSource({"false,100x100", "true,40x16x16"})
    void warmVectorStageAllocatesNextToNothing(boolean magneticAndMoving, String size) {
        Flow flow = Flow.of(Flow.scheme(Name.ES5, true), magneticAndMoving, magneticAndMoving, OUTFLOW, points(size))
                .shaken(0.05, 8)
                .rough(0.1, 9);
        Stage stage = new Stage(flow.method, Forcing.NONE, Backend.VECTOR);
        Block next = flow.block(flow.method.columns().state());
        var thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = Long.MAX_VALUE;
        for (int run = 0; run < 2000 && bytes >= flow.box.size(); run++) {
            long before = thread.getCurrentThreadAllocatedBytes();
            stage.run(flow, next, RungeKutta.FIRST, new Step(0, 1e-3, 0.1));
            bytes = thread.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(bytes).isLessThan(flow.box.size());
    }
}
