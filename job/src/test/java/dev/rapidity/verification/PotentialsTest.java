package dev.rapidity.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.cases.Case;
import dev.rapidity.kernels.scheme.Measure;
import dev.rapidity.solver.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PotentialsTest {
    private static double divergence(Solution run) {
        return run.history(Measure.DIVERGENCE)[0] / run.history(Measure.FIELD)[0];
    }

    /** Each row's b is the curl of its a, by hand. The exact solution that a run is held to is the sum of both forms. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cartesian   | [0]       | [1]         | [24]         | boundary.x=outflow  | az=x^3; ay=sin(x)                  | by=-3*x^2; bz=cos(x)
        cartesian   | [0, 0]    | [1, 1]      | [24, 20]     | boundary.x=periodic | az=2*y - x + sin(2*pi*(x + y))/pi  | bx=2 + 2*cos(2*pi*(x + y)); by=1 - 2*cos(2*pi*(x + y))
        cartesian   | [0, 0, 0] | [1, 1, 1]   | [12, 10, 14] | boundary.z=periodic | ax=z; ay=sin(x); az=x*y            | bx=x; by=1 - y; bz=cos(x)
        cylindrical | [0, 0]    | [1, 1]      | [24, 20]     | boundary.z=outflow  | aphi=r*exp(z); az=r^2; ar=r*z      | br=-r*exp(z); bz=2*exp(z); bphi=-r
        polar       | [1, 0]    | [2, '2*pi'] | [20, 32]     | boundary.phi=periodic | az=y; aphi=r/2                   | br=cos(phi); bphi=-sin(phi); bz=1
        spherical   | [1, 0]    | [2, 'pi']   | [20, 24]     | boundary.r=outflow  | aphi=(1 - cos(theta))/(r*sin(theta)) | br=1/r^2
        """)
    void theFieldIsTheCurlAndHasNoDivergence(
            String geometry, String lower, String upper, String points, String face, String a, String b) {
        BiFunction<String, String, Solution> start = (field, motion) -> Solution.of(Cases.box(
                geometry,
                lower,
                upper,
                points,
                Cases.with(
                        List.of(
                                "physics.equations=rmhd",
                                "initial.rho=2 + sin(2*pi*x)*cos(z)",
                                "time.end=0",
                                "initial.exact=true",
                                "mesh.motion=" + motion,
                                face),
                        Stream.of(field.split("; ", -1))
                                .map(part -> "initial." + part)
                                .toArray(String[]::new))));
        Solution found = start.apply(a, "static");
        Solution expected = start.apply(b, "static");
        for (String component : found.subject.grid().geometry().components("b")) {
            assertThat(found.column(component)).containsExactly(expected.column(component), within(1e-3));
            assertThat(found.errors.get(component).linf()).isLessThan(1e-3);
        }
        assertThat(divergence(found)).isLessThan(1e-13);
        Solution adapted = start.apply(a, "adaptive");
        assertThat(divergence(adapted)).isLessThan(1e-13);
        assertThat(adapted.errors.values()).allMatch(norms -> norms.l1() < 0.01);
    }

    @Test
    void anInflowAndAHeldRegionTakeTheCurlToo() {
        Solution run = Solution.of(Cases.of(
                Cases.PLAIN,
                "physics.equations=rmhd",
                "initial.rho=1",
                "initial.vx=0.6",
                "initial.az=0.3*y - 0.4*x",
                "boundary.x=inflow",
                "hold.where=abs(x - 0.5) + abs(y - 0.5) < 0.2",
                "time.end=1"));
        assertThat(Arrays.stream(run.column("bx"))).allMatch(b -> Math.abs(b - 0.3) < 1e-8);
        assertThat(Arrays.stream(run.column("by"))).allMatch(b -> Math.abs(b - 0.4) < 1e-8);
    }

    @Test
    void tilesDoNotChangeTheBits() {
        Case subject = Cases.shipped(
                "field-loop",
                "domain.points=[32,24]",
                "mesh.motion=adaptive",
                "mesh.monitor=bx^2 + by^2",
                "time.max_steps=2");
        assertThat(Solution.of(subject, Kernels.SCALAR, 4).hash).isEqualTo(Solution.of(subject).hash);
    }

    @Test
    void aLoopCrossesTheMeshWithLittleLoss() {
        Solution run = Solution.of(Cases.shipped("field-loop", "domain.points=[64,32]", "time.end=4"));
        // B is 1e-3 within the radius 0.3.
        assertThat(run.integral(n -> Math.pow(run.column("bx")[n], 2) + Math.pow(run.column("by")[n], 2))
                        / (Math.PI * 0.09e-6))
                .isBetween(0.8, 1.0);
        assertThat(Arrays.stream(run.column("bz"))).allMatch(b -> Math.abs(b) < 1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "rhd, x, there is no field",
        "rmhd, x*z, an axis that the case lacks",
        "rmhd, sqrt(x), three cells beyond"
    })
    void aPotentialThatCannotServeIsRefused(String equations, String formula, String cause) {
        assertThatThrownBy(() ->
                        Solution.of(Cases.of(Cases.PLAIN, "physics.equations=" + equations, "initial.az=" + formula)))
                .hasMessageContaining(cause);
    }
}
