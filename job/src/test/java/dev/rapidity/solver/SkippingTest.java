package dev.rapidity.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.cases.Case;
import dev.rapidity.partitioner.MemoryExchange;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkippingTest {
    /** A small hot spot, off centre, in a uniform gas. */
    private static Case spot(String geometry, String points, String more, String... extra) {
        boolean solid = points.split(",", -1).length == 3;
        String distance = geometry.equals("cartesian")
                ? "(x - 0.3)^2 + (y - 0.8)^2" + (solid ? " + (z - 0.2)^2" : "")
                : "(r - 0.3)^2 + (z - 0.2)^2";
        return Cases.box(
                geometry,
                solid ? "[0, 0, 0]" : "[0, 0]",
                solid ? "[1, 1, 1]" : "[1, 1]",
                points,
                Cases.with(
                        List.of(Cases.with(
                                List.of(
                                        "define.spot=" + distance + " < 0.004",
                                        "initial.p=if(spot, 10, 1e-3)",
                                        "tracers.dye=0.3 + spot",
                                        "time.max_steps=8"),
                                more.split("; ", -1))),
                        extra));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cartesian   | [60, 56]     | 5x7   | boundary.x=periodic; initial.vx=0.6; initial.vy=-0.3
        cartesian   | [60, 56]     | 15x2  | physics.equations=rmhd; initial.bx=0.5; boundary.x=equator; boundary.y=['inflow', 'diode']
        cartesian   | [28, 30, 32] | 2x3x4 | boundary.z=reflect
        cylindrical | [60, 56]     | 3x8   | physics.equations=rmhd; initial.bz=3; initial.vz=0.5; domain.spacing=['uniform', {core=[0, 0.4], points=30}]
        spherical   | [60, 40]     | 6x1   | physics.gas=ryu
        """)
    void skippingChangesNoBitAndNoAnswer(String geometry, String points, String tiles, String more) {
        Case subject = spot(geometry, points, more);
        Solution whole = Solution.of(subject, Kernels.SCALAR, 1);
        Solution cut = new Solution(
                subject, new Trial(subject, Kernels.SCALAR, new MemoryExchange(Tilings.parse(subject, tiles), 2)));
        assertThat(whole.clock.skipped()).isGreaterThan(3 * subject.points()).isNotEqualTo(cut.clock.skipped());
        assertThat(cut.hash).isEqualTo(whole.hash);

        // Nothing is skipped under a source, and this one is zero throughout.
        Solution worked = Solution.of(spot(geometry, points, more, "source.heat=min(rho, 0)"), Kernels.SCALAR, 2);
        assertThat(worked.clock.skipped()).isZero();
        // The switches magnify round-off, so the yardstick is what noise of that size does to the same run.

        Solution noisy = Solution.of(
                spot(
                        geometry,
                        points,
                        more,
                        "source.heat=min(rho, 0)",
                        "initial.rho=1 + 2e-14*sin(1000*" + (geometry.equals("cartesian") ? "x" : "r") + ")"),
                Kernels.SCALAR,
                2);
        for (String column : List.of("rho", "p", "dye")) {
            assertThat(gap(whole, worked, column))
                    .as(column)
                    .isLessThan(10 * gap(noisy, worked, column))
                    .isLessThan(1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cartesian   | initial.vx=0.5; boundary.x=reflect
        cartesian   | initial.vx=0.5; boundary.x=diode
        cartesian   | physics.equations=rmhd; initial.by=1; boundary.x=equator
        cylindrical | initial.vphi=0.5
        """)
    void aUniformGasThatIsOutOfBalanceIsWorked(String geometry, String state) {
        Solution run = Solution.of(Cases.box(
                geometry,
                "[1, 0]",
                "[2, 1]",
                "[30, 30]",
                Cases.with(List.of(state.split("; ", -1)), "time.max_steps=3")));
        assertThat(run.clock.skipped()).isZero();
        assertThat(run.extremes("rho").getMin()).isLessThan(0.9999);
    }

    private static double gap(Solution one, Solution other, String column) {
        double[] a = one.column(column);
        double[] b = other.column(column);
        return IntStream.range(0, a.length)
                .mapToDouble(n -> Math.abs(a[n] - b[n]))
                .max()
                .orElseThrow();
    }
}
