package dev.rapidity.kernels.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.lanes.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
    private static final int REFUSED = 8;
    private static final double EPSILON = Math.ulp(1.0);

    /** Of rows (U, guess), rows (ρ, u, p, B, refused). */
    private static double[][] recover(double gamma, double[][] rows) {
        return recover(new IdealGas(gamma), rows);
    }

    private static double[][] recover(Gas gas, double[][] rows) {
        return Table.evaluate(Backend.VECTOR, rows, in -> {
            Recovery recovery = Recovery.of(gas, Conserved.of(in), in.get(8));
            List<Real> out = new ArrayList<>(recovery.state().list());
            out.add(recovery.refused());
            return out;
        });
    }

    private static double[] withGuess(double[] conserved, double guess) {
        double[] row = Arrays.copyOf(conserved, 9);
        row[8] = guess;
        return row;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.1, 4. / 3, 5. / 3, 2})
    void stateReturnsToTheAccuracyOfTheEnergy(double gamma) {
        Random random = new Random(1);
        List<double[]> states = Stream.generate(() -> Paper.randomState(random, 3, 100, random.nextBoolean() ? 1e4 : 0))
                .limit(5000)
                .toList();
        double[][] rows = states.stream()
                .map(state -> new Paper(gamma, state))
                .map(paper -> withGuess(paper.conserved(), paper.inertia() * Math.pow(10, random.nextDouble(-3, 3))))
                .toArray(double[][]::new);
        double[][] found = recover(gamma, rows);

        for (int n = 0; n < rows.length; n++) {
            double[] state = states.get(n);
            Paper paper = new Paper(gamma, state);
            double lorentz = rows[n][0] / state[0];
            // An error δE moves x = wW² by δE/f′, where f′ ≥ 1 − g (1 + v²), and so W by W³ δx/x.
            double slope = 1 - (gamma - 1) / gamma * (2 - 1 / (lorentz * lorentz));
            double dx = 32 * EPSILON * rows[n][4] / slope;
            double relative = lorentz * lorentz * dx / paper.inertia();
            assertThat(found[n][REFUSED]).isZero();
            assertThat(found[n][0]).isCloseTo(state[0], within(relative * state[0]));
            assertThat(found[n][4]).isCloseTo(state[4], within(dx));
            for (int j = 1; j <= 3; j++) assertThat(found[n][j]).isCloseTo(state[j], within(relative * lorentz));
        }
    }

    /** Wu and Tang's test, which needs no iteration. */
    private static boolean admissible(double[] u) {
        double[] m = Arrays.copyOfRange(u, 1, 4);
        double[] b = Arrays.copyOfRange(u, 5, 8);
        double rest = u[4] * u[4] - u[0] * u[0] - Paper.dot(m, m);
        double a = Paper.dot(b, b) - u[4];
        double f = Math.sqrt(a * a + 3 * rest);
        double bound = Math.sqrt(13.5 * (u[0] * u[0] * Paper.dot(b, b) + Math.pow(Paper.dot(m, b), 2)));
        return u[0] > 0 && u[4] > 0 && rest > 0 && (f - 2 * a) * Math.sqrt(f + a) > bound;
    }

    @Test
    void exactlyTheInadmissibleValuesAreRefused() {
        Random random = new Random(2);
        double[][] rows = Stream.generate(() -> {
                    double[] u = new Paper(5. / 3, Paper.randomState(random, 2, 10, 100)).conserved();
                    u[random.nextInt(5)] *= 1 + random.nextGaussian() * Math.pow(10, random.nextDouble(-3, 0.5));
                    return withGuess(u, Math.pow(10, random.nextDouble(-2, 2)));
                })
                .limit(5000)
                .toArray(double[][]::new);
        double[][] found = recover(5. / 3, rows);
        for (int n = 0; n < rows.length; n++) assertThat(found[n][REFUSED]).isEqualTo(admissible(rows[n]) ? 0 : 1);
        assertThat(Arrays.stream(found).mapToDouble(row -> row[REFUSED]).sum()).isBetween(500.0, 4500.0);
    }

    /** It passes the hydrodynamic test E² > D² + m², yet no magnetised state has it. */
    @SuppressWarnings("FloatingPointLiteralPrecision") // Java 17 prints one digit more than these need.
    private static double[] hardCase() {
        double m = Math.sqrt(0.024790473829478507);
        double along = 0.005030578539127435 / m;
        double across = Math.sqrt(0.01781984069022388 - along * along);
        return new double[] {0.010749440632182094, m, 0, 0, 0.15842978066020344, along, across, 0};
    }

    @Test
    void hopelessValuesAreRefused() {
        double[][] rows = {
            withGuess(hardCase(), 0.1),
            {1, 0, 0, 0, Double.NaN, 0, 0, 0, 1},
            {1, Double.NaN, 0, 0, 3, 0, 0, 0, 1},
            {1, 0, 0, 0, Double.POSITIVE_INFINITY, 0, 0, 0, 1},
            {0, 0, 0, 0, 0, 0, 0, 0, 1},
            {-1, 0, 0, 0, 3, 0, 0, 0, 1},
            {1, 0, 0, 0, -3, 0, 0, 0, 1}
        };
        for (double[] row : recover(4. / 3, rows)) assertThat(row[REFUSED]).isEqualTo(1);
    }

    @Test
    void repairRaisesOnlyTheEnergyAndEndsOnTheAdiabat() {
        double[] conserved = hardCase();
        double[] state = new double[8];
        Repair.onAdiabat(new IdealGas(4. / 3), 1e-3, 2e-5, conserved, state);

        assertThat(conserved[4]).isGreaterThan(hardCase()[4]);
        assertThat(state[4]).isCloseTo(2e-5 * Math.pow(state[0] / 1e-3, 4. / 3), within(1e-18));
        double[] expected = hardCase();
        expected[4] = conserved[4];
        assertThat(conserved).containsExactly(expected);
        assertThat(new Paper(4. / 3, state).conserved()).containsExactly(expected, within(1e-13));
    }

    @ParameterizedTest
    @EnumSource(GasKind.class)
    void everyGasReturnsFromColdToHot(GasKind kind) {
        Random random = new Random(3);
        for (int decade = -10; decade <= 6; decade++) {
            double[] state = Paper.randomState(random, 0.1, 3, decade % 2 == 0 ? 1 : 0);
            state[4] *= Math.pow(10, decade);
            Paper paper = new Paper(kind, 1.5, state);
            double[] found = recover(kind.gas(1.5), new double[][] {
                withGuess(paper.conserved(), paper.inertia() * (decade % 3 == 0 ? 0.3 : 3))
            })[0];
            assertThat(found[REFUSED]).isZero();
            assertThat(found[0]).isCloseTo(state[0], withinPercentage(1e-10));
            assertThat(found[4]).isCloseTo(state[4], within(64 * EPSILON * paper.conserved()[4]));
        }
    }

    @ParameterizedTest
    @EnumSource(GasKind.class)
    void repairKeepsTheEntropyOfAnyGas(GasKind kind) {
        double[] conserved = hardCase();
        double[] state = new double[8];
        Repair.onAdiabat(kind.gas(1.5), 1e-3, 2e-3, conserved, state);
        assertThat(new Paper(kind, 1.5, state).entropy())
                .isCloseTo(new Paper(kind, 1.5, new double[] {1e-3, 0, 0, 0, 2e-3, 0, 0, 0}).entropy(), within(1e-12));
        assertThat(new Paper(kind, 1.5, state).conserved()).containsExactly(conserved, within(1e-13));
    }
}
