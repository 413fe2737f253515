package dev.rapidity.kernels.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PipelineTest {
    @ParameterizedTest
    @EnumSource
    void logarithmIsWithinFourUnitsInTheLastPlace(Backend backend) {
        Random random = new Random(1);
        double[][] rows = IntStream.range(0, 4001)
                .mapToObj(n -> new double[] {Math.exp(random.nextGaussian() * Math.pow(10, n % 8 - 5))})
                .toArray(double[][]::new);
        double[][] logs = Table.evaluate(backend, rows, in -> List.of(in.get(0).ln()));
        for (int n = 0; n < rows.length; n++) {
            double exact = StrictMath.log(rows[n][0]);
            assertThat(logs[n][0]).isCloseTo(exact, within(4 * Math.ulp(exact)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void bitsOrderNumbersOfWhichOneIsNotNegative(Backend backend) {
        Random random = new Random(2);
        double[][] rows = IntStream.range(0, 300)
                .mapToObj(n -> new double[] {random.nextGaussian(), n % 5 * Math.exp(3 * random.nextGaussian())})
                .toArray(double[][]::new);
        double[][] found = Table.evaluate(
                backend,
                rows,
                in -> List.of(in.get(0).least(in.get(1)), in.get(1).greatest(in.get(0))));
        for (int n = 0; n < rows.length; n++) {
            assertThat(found[n]).containsExactly(Math.min(rows[n][0], rows[n][1]), Math.max(rows[n][0], rows[n][1]));
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachPointIteratesAsOftenAsItNeeds(Backend backend) {
        double[][] rows =
                IntStream.range(0, 301).mapToObj(n -> new double[] {n % 23}).toArray(double[][]::new);
        double[][] powers = Table.evaluate(
                backend,
                rows,
                in -> Pass.repeat(
                        List.of(in.get(0), Real.ONE),
                        now -> List.of(now.get(0).sub(1), now.get(1).mul(2)),
                        20));
        for (int n = 0; n < rows.length; n++) {
            assertThat(powers[n][1]).isEqualTo(Math.pow(2, Math.min(n % 23, 20)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFormulaLongerThanOneLoopKeepsItsValues(Backend backend) {
        // Σ (x + n)(x − n) for n < 200, with all factors alive at once.
        double[][] sums = Table.evaluate(backend, new double[][] {{3}, {-7}}, in -> {
            List<Real> plus =
                    IntStream.range(0, 200).mapToObj(n -> in.get(0).add(n)).toList();
            return List.of(IntStream.range(0, 200)
                    .mapToObj(n -> plus.get(n).mul(in.get(0).sub(n)))
                    .reduce(Real.ZERO, Real::add));
        });
        double squares = 199 * 200 * 399 / 6.0;
        assertThat(sums).isDeepEqualTo(new double[][] {{200 * 9 - squares}, {200 * 49 - squares}});
    }

    @ParameterizedTest
    @EnumSource
    void chainedStencilsReachTheRightPointsInEveryColumn(Backend backend) {
        Pass input = Pass.input(1, plane -> {
            for (int j = plane.y0(); j < plane.y1(); j++) {
                for (int i = plane.x0(); i < plane.x1(); i++) plane.memory()[plane.at(0, i, j)] = f(i, j, plane.z());
            }
        });
        Real a = input.results().get(0);
        Real b = Pass.store(a.shift(2, 2).sub(a.shift(0, -1)));
        Real c = Pass.store(b.shift(1, 3).mul(b.shift(2, -1)));
        Box box = new Box(-3, 58, 2, 31, 5, 12);
        int[] visits = new int[box.size()];
        Pass output = Pass.output(List.of(c.shift(2, -2).add(a)), plane -> {
            int k = plane.z();
            for (int j = plane.y0(); j < plane.y1(); j++) {
                for (int i = plane.x0(); i < plane.x1(); i++) {
                    double expected = (f(i, j + 3, k) - f(i - 1, j + 3, k - 2)) * (f(i, j, k - 1) - f(i - 1, j, k - 3));
                    assertThat(plane.memory()[plane.at(0, i, j)]).isEqualTo(expected + f(i, j, k));
                    visits[box.index(i, j, k)]++;
                }
            }
        });
        Pipeline pipeline = new Pipeline(backend, 256, List.of(output));
        pipeline.run(box);
        assertThat(visits).containsOnly(1);
        assertThat(pipeline.depth(input)).isEqualTo(3);
    }

    private static double f(int i, int j, int k) {
        return i * i + 7 * j * k + 13 * k * k * k + i * j;
    }
}
