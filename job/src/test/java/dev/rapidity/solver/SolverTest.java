package dev.rapidity.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rapidity.BadInputException;
import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.Sparks;
import dev.rapidity.UnphysicalFlowException;
import dev.rapidity.cases.Case;
import dev.rapidity.kernels.scheme.Measure;
import dev.rapidity.partitioner.JoinExchange;
import dev.rapidity.partitioner.MemoryExchange;
import dev.rapidity.partitioner.Tiling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SolverTest {
    private static final List<String> IN_3D =
            List.of("domain.lower=[0,0,0]", "domain.upper=[1,1,1]", "domain.points=[14,13,12]", "time.max_steps=5");

    static Stream<Object[]> violentFlows() {
        return Stream.of(
                new Object[] {Cases.of(Cases.VIOLENT), "7x3"},
                new Object[] {
                    Cases.of(
                            Cases.VIOLENT,
                            "boundary.x=[\"inflow\",\"reflect\"]",
                            "boundary.y=outflow",
                            "mesh.alpha2=5"),
                    "4x6"
                },
                new Object[] {
                    Cases.of(Cases.VIOLENT, "mesh.motion=prescribed", "mesh.x=x + 0.02*sin(2*pi*(y + t))"), "2x5"
                },
                new Object[] {
                    Cases.of(
                            Cases.VIOLENT,
                            Cases.with(IN_3D, "boundary.z=periodic", "boundary.y=[\"reflect\",\"inflow\"]")),
                    "3x2x3"
                });
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("violentFlows")
    void tilesThreadsKernelsAndExchangeDoNotChangeTheBits(Case subject, String tiles) {
        Solution whole = new Solution(
                subject, new Trial(subject, Kernels.SCALAR, new MemoryExchange(Tilings.parse(subject, "1"), 1)));
        assertThat(whole.clock.guard().blended()).isPositive();
        assertThat(whole.clock.guard().corrected()).isPositive();
        Tiling uneven = Tilings.parse(subject, tiles);
        for (Trial trial : List.of(
                new Trial(subject, Kernels.SCALAR, new MemoryExchange(uneven, 2)),
                new Trial(subject, Kernels.VECTOR, new MemoryExchange(Tilings.parse(subject, "1x2"), 2)),
                new Trial(subject, Kernels.SCALAR, new JoinExchange(Sparks.CONTEXT, uneven, 4, 2)))) {
            Solution other = new Solution(subject, trial);
            assertThat(other.hash).isEqualTo(whole.hash);
            assertThat(other.column("rho")).isEqualTo(whole.column("rho"));
            assertThat(other.clock.guard().corrected())
                    .isEqualTo(whole.clock.guard().corrected());
        }
        assertThat(Sparks.CONTEXT.getPersistentRDDs()).isEmpty();
    }

    @Test
    void theHashSeesOneBitAtOnePoint() {
        String[] hashes = Stream.of("1", "if(x + y < 0.07, 1 + 2^-52, 1)")
                .map(rho -> Solution.of(Cases.of(Cases.PLAIN, "initial.rho=" + rho, "time.end=0")).hash)
                .toArray(String[]::new);
        assertThat(hashes[0]).isNotEqualTo(hashes[1]);
    }

    @Test
    void stepsLandOnEachOutputWithNoSliver() {
        List<Double> times = new ArrayList<>();
        try (Trial trial = new Trial(
                Cases.of(Cases.PLAIN, "time.max_dt=0.01", "time.end=0.4", "output.times=[0.100001, 0.3, 7]"),
                Kernels.SCALAR,
                1)) {
            while (trial.step()) {
                times.add(trial.solver().clock().time());
                assertThat(trial.solver().clock().dt()).isBetween(0.005, 0.01 * (1 + 1e-9));
            }
        }
        assertThat(times).contains(0.100001, 0.3).endsWith(0.4);
    }

    @Test
    void aStepThatIsFarTooLongIsRejectedAndHalved() {
        Solution run =
                Solution.of(Cases.shipped("marti-muller-1", "domain.points=50", "time.cfl=5", "time.max_steps=3"));
        assertThat(run.clock.rejected()).isPositive();
        assertThat(run.history(Measure.MASS)[3]).isCloseTo(5.5, within(1e-13));
    }

    @Test
    void withoutTheGuardAStrongShockStopsTheRunAtItsPlace() {
        assertThatThrownBy(() -> Solution.of(Cases.shipped("wall-heating", "scheme.guard=false")))
                .isInstanceOf(UnphysicalFlowException.class)
                .hasMessageContainingAll("at x = 0.9", "rho = ", "at t = ", "scheme.guard");
    }

    @Test
    void anyFormulaServesAsTheMonitor() {
        List<String> common = List.of("domain.points=60", "time.max_steps=0", "mesh.motion=adaptive");
        double[] lanes = Solution.of(
                        Cases.shipped("balsara-1", Cases.with(common, "mesh.monitor=ln(rho) + by^2*lorentz")))
                .column("x");
        double[] pointwise = Solution.of(Cases.shipped(
                        "balsara-1",
                        Cases.with(common, "mesh.monitor=log10(rho^ln(10)) + if(P > 0, abs(By)^2.0000000001, 7)")))
                .column("x");
        assertThat(pointwise).containsExactly(lanes, within(1e-8));
        assertThat(lanes[30] - lanes[29]).isLessThan(0.5 / 60);
        assertThatThrownBy(() -> Solution.of(Cases.shipped("balsara-1", Cases.with(common, "mesh.monitor=ln(by)"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("mesh.monitor");
    }

    @Test
    void thePapersLargestMeshTakesUnder700BytesAPoint() {
        Case paper = Cases.shipped("shock-cloud-3d");
        assertThat(Footprint.memory(paper, 2) / paper.points()).isLessThan(700);
        Case small = Cases.shipped("shock-cloud-3d", "domain.points=[12,12,12]", "time.max_steps=3");
        MemoryExchange memory = new MemoryExchange(Tilings.parse(small, "1"), 1);
        try (Trial trial = new Trial(small, Kernels.SCALAR, memory)) {
            trial.finish();
            assertThat(memory.bytes()).isPositive().isLessThanOrEqualTo(Footprint.mesh(small));
        }
    }

    @Test
    void anyNumberOfCoresGetsTilesThatFit() {
        Case subject = Cases.shipped("shock-cloud-3d", "domain.points=[840,600,600]");
        for (int cores : new int[] {1, 7, 64, 1000, 4096}) {
            Tiling tiling = Tilings.forCores(subject, cores);
            assertThat(tiling.count()).isGreaterThan(cores * 9 / 10);
            assertThat(Tilings.parse(subject, Tilings.shown(subject, tiling))).isEqualTo(tiling);
        }
    }
}
