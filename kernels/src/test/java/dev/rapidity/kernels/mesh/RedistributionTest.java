package dev.rapidity.kernels.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.boundary.BoundaryKind;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.kernels.scheme.Flow;
import dev.rapidity.kernels.scheme.Scheme;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RedistributionTest {
    private static final Monitor MONITOR =
            new Monitor((state, tracers) -> state.rho().ln(), 50, 0, 2, 10);
    private static final int NX = 9;
    private static final int NY = 6;

    private static Flow flow() {
        return Flow.of(Flow.scheme(Scheme.Name.ES5, true), false, true, BoundaryKind.OUTFLOW, NX, NY);
    }

    /** The first round finds the monitor's scales, and the second uses them. */
    private static Block moves(Flow flow, Backend backend) {
        var redistribution = new Redistribution(flow.method.boundaries(), flow.method.columns(), MONITOR, backend);
        Block moves = flow.block(flow.method.columns().move());
        redistribution.run(flow, moves, redistribution.run(flow, moves, Monitor.Scales.FLAT));
        return moves;
    }

    private static double[] each(IntToDoubleFunction f) {
        return IntStream.range(0, NX * NY).mapToDouble(f).toArray();
    }

    /** A neighbour's value; beyond a wall, the mirror image of the point's own. */
    private static double near(double[] a, int at, int di, int dj) {
        return a[Math.max(0, Math.min(NY - 1, at / NX + dj)) * NX + Math.max(0, Math.min(NX - 1, at % NX + di))];
    }

    /** Section 5 of the paper, in positions and with a boundary condition in every sweep. */
    @ParameterizedTest
    @EnumSource
    void moveIsThatOfThePapersJacobiSweeps(Backend backend) {
        Flow flow = flow().shaken(0.2, 1).rough(1, 2);
        double[] sigma = each(at -> Math.log(flow.columns.get("rho")[at]));
        double[] gradient = each(at -> Math.hypot(
                near(sigma, at, 1, 0) - near(sigma, at, -1, 0), near(sigma, at, 0, 1) - near(sigma, at, 0, -1)));
        double max = Arrays.stream(gradient).max().orElseThrow();
        double[] omega = each(at -> Math.sqrt(1 + 50 * gradient[at] / max));
        for (int pass = 0; pass < 2; pass++) {
            double[] old = omega;
            omega = each(at -> IntStream.range(0, 9)
                    .mapToDouble(n -> near(old, at, n % 3 - 1, n / 3 - 1)
                            * Math.pow(0.5, Math.abs(n % 3 - 1) + Math.abs(n / 3 - 1) + 2))
                    .sum());
        }
        double[] start = each(at -> (at % NX + 0.5) / NX + flow.columns.get("displacement_x")[at]);
        double[] x = start;
        for (int sweep = 0; sweep < 10; sweep++) x = jacobi(x, omega);

        double[] end = x;
        assertThat(moves(flow, backend).column("move_x"))
                .containsExactly(each(at -> end[at] - start[at]), within(1e-14));
    }

    private static double[] jacobi(double[] x, double[] omega) {
        return each(at -> {
            double sum = 0;
            double weights = 0;
            for (int[] side : new int[][] {{-1, 0}, {1, 0}, {0, -1}, {0, 1}}) {
                int i = at % NX + side[0];
                double weight = omega[at] + near(omega, at, side[0], side[1]);
                sum += weight * (i < 0 ? -x[at] : i == NX ? 2 - x[at] : near(x, at, side[0], side[1]));
                weights += weight;
            }
            return sum / weights;
        });
    }

    @Test
    void monitorThatIsFlatToRoundOffMovesNothing() {
        Random random = new Random(3);
        Flow flow = flow().filled(x -> new double[] {1 + 1e-14 * random.nextGaussian(), 0, 0, 0, 1, 0, 0, 0});
        moves(flow, Backend.SCALAR)
                .columns()
                .values()
                .forEach(move -> assertThat(move).containsOnly(0));
    }
}
