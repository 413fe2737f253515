package dev.rapidity.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.Sparks;
import dev.rapidity.analysis.Rapidity;
import dev.rapidity.analysis.Sweep;
import dev.rapidity.run.Layout;
import dev.rapidity.run.Summary;
import dev.rapidity.run.Summary.Status;
import dev.rapidity.solver.Kernels;
import dev.rapidity.store.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SweeperTest {
    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("it's [a] sweep: é");
    }

    private List<Member> sweep(String text, Layout.Exchanges exchange, Output output) throws IOException {
        Files.writeString(folder.resolve("case.toml"), Cases.PLAIN + "[parameters]\na = 1");
        Path file = Files.writeString(folder.resolve("sweep.toml"), "case = 'case.toml'\n" + text);
        Plan plan = Plan.read(Cases.STORAGE, Cases.STORAGE.input(file.toString()), List.of());
        return new Sweeper(
                        plan,
                        Cases.STORAGE,
                        Cases.STORAGE.path(out().toString()),
                        new Layout(exchange, Kernels.SCALAR, 0, ""),
                        output)
                .run(Sparks.SESSION);
    }

    private Summary summary(int member) throws IOException {
        return new Summary(Files.readString(out().resolve("members/member=" + member + "/summary.json")));
    }

    @ParameterizedTest
    @EnumSource(
            value = Layout.Exchanges.class,
            names = {"AUTO", "JOIN"})
    void membersHaveTheBitsOfSingleRunsAndAFailureStopsNoOther(Layout.Exchanges exchange) throws IOException {
        String text =
                "[set]\ntime.end = 0.1\nscheme.guard = false\nscheme.weno = 'z'\ninitial.vx = '0.7*sign(0.5 - x)'\n[grid]\ninitial.p = ['1 + x', 1e-6, '+2 - y']";
        assertThat(sweep(text, exchange, Output.FRESH))
                .extracting(Member::status)
                .containsExactly(Status.FINISHED, Status.FAILED, Status.FINISHED);
        Solution alone = Solution.of(Cases.of(
                Cases.PLAIN,
                "time.end=0.1",
                "scheme.guard=false",
                "scheme.weno=z",
                "initial.vx=0.7*sign(0.5 - x)",
                "initial.p=2 - y"));
        assertThat(summary(2).tree().path("state_hash").asText()).isEqualTo(alone.hash);
        assertThat(summary(2).tree().path("exchange").asText())
                .isEqualTo(exchange == Layout.Exchanges.JOIN ? "join" : "memory");
        List<String> table = Files.readAllLines(out().resolve("members.csv"));
        assertThat(table.get(0)).startsWith("member,initial.p,status,steps,step,time,dt,mass");
        assertThat(table.get(2)).contains("failed", "physical states");
        assertThat(table.get(3))
                .as("a spreadsheet must not run it")
                .startsWith("2,'+2 - y,finished," + alone.clock.step());
        assertThat(new Rapidity(Sparks.SESSION)
                        .openSweep(out().toString())
                        .statistics()
                        .select("members")
                        .distinct()
                        .first()
                        .getInt(0))
                .isEqualTo(2);
    }

    @Test
    void resumingRunsOnlyWhatIsUnfinished() throws IOException {
        String text = "[set]\ntime.end = 0.1\ninitial.p = 'a + x'\n[grid]\nparameters.a = [1, 2";
        sweep(text + "]", Layout.Exchanges.AUTO, Output.FRESH);
        Summary untouched = summary(0);
        Files.delete(out().resolve("members/member=1/summary.json"));
        assertThatThrownBy(() -> sweep(text + "5]", Layout.Exchanges.AUTO, Output.RESUME))
                .hasMessageContainingAll("Member 1", "parameters.a");
        assertThat(sweep(text + ", 3]", Layout.Exchanges.AUTO, Output.RESUME))
                .hasSize(3)
                .allMatch(member -> member.status() == Status.FINISHED);
        assertThat(summary(0)).isEqualTo(untouched);
        assertThat(sweep(text + "]", Layout.Exchanges.AUTO, Output.OVERWRITE)).hasSize(2);
        assertThat(out().resolve("members/member=2")).doesNotExist();
    }

    /** With ρ = a (1 + x + 2y) and a = 1, 2, 6, the mean is 3 and the variance 7 in units of the bracket. */
    @Test
    void statisticsAreTakenOnTheUniformMesh() throws IOException {
        sweep(
                "[set]\ntime.end = 0\ninitial.rho = 'a*(1 + x + 2*y)'\nmesh.motion = 'prescribed'\nmesh.x = 'x + 0.01*a*sin(2*pi*x)*y'\n[grid]\nparameters.a = [1, 2, 6]",
                Layout.Exchanges.AUTO,
                Output.FRESH);
        Sweep sweep = new Rapidity(Sparks.SESSION).openSweep(out().toString());
        Row worst = sweep.statistics()
                .where("i between 1 and 14")
                .selectExpr(
                        "max(abs(rho_mean / (1 + x + 2*y) - 3))",
                        "max(abs(rho_variance / pow(1 + x + 2*y, 2) - 7))",
                        "count(*)")
                .first();
        assertThat(worst.getDouble(0) + worst.getDouble(1)).isLessThan(1e-11);
        assertThat(worst.getLong(2)).isEqualTo(14 * 16);
        Row joined = sweep.snapshots()
                .join(sweep.members().select("member", "`parameters.a`"), "member")
                .selectExpr("max(abs(entropy + 5/3 * ln(`parameters.a` * (1 + x + 2*y))))", "count(*)")
                .first();
        assertThat(joined.getDouble(0)).isLessThan(1e-12);
        assertThat(joined.getLong(1)).isEqualTo(3 * 256);
        assertThat(sweep.history().select("member").distinct().count()).isEqualTo(3);
    }
}
