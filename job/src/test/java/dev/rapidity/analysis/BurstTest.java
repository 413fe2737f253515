package dev.rapidity.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rapidity.Cases;
import dev.rapidity.Sparks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BurstTest {
    private static final String SPHERE = """
            domain = { geometry = "spherical", lower = 0, upper = 1, points = 100 }
            tables.star = { file = "star.dat", x = "r", y = "rho" }
            initial = { rho = "star(r)", p = 1, vr = "0.3*r" }
            tracers.shell = "r"
            history = { edge = { max = "if(rho > 1.5, r, 0)" }, least = { min = "vr + 1" }, typical = { mean = "shell" } }
            time.end = 0.1
            """;

    @TempDir
    Path folder;

    private final Rapidity rapidity = new Rapidity(Sparks.SESSION);

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private String sphere() throws IOException {
        write("star.dat", "# r rho\n1D0 1D0\n0D0 2D0\n");
        return write("sphere.toml", SPHERE);
    }

    private static String hash(Run run) throws IOException {
        return run.summary().first().getAs("state_hash");
    }

    @Test
    void aRunResumesAndRepeatsAfterItsTableIsGone() throws IOException {
        String file = sphere();
        Run whole = rapidity.run(file).into(path("whole"));
        rapidity.run(file).set("time.max_steps", 3).into(path("part"));
        Row start = whole.history()
                .where("step = 0")
                .select("edge", "least", "typical")
                .first();
        assertThat(new double[] {start.getDouble(0), start.getDouble(1), start.getDouble(2)})
                .containsExactly(new double[] {0.495, 1.0015, 0.75}, within(1e-4));

        write("star.dat", "r rho\n0 3\n1 1\n");
        assertThatThrownBy(() -> rapidity.run(file).resume().into(path("part"))).hasMessageContaining("tables.star");
        Files.delete(folder.resolve("star.dat"));
        assertThat(hash(rapidity.run(file).resume().into(path("part")))).isEqualTo(hash(whole));
        assertThat(hash(rapidity.run(path("whole/case.toml")).into(path("again"))))
                .isEqualTo(hash(whole));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "cylindrical; [0, 0]; [1.2, 1.2]; [48, 48]; z; sqrt(r*r + z*z)",
                "cartesian; [0, 0, 0]; [1.2, 1.2, 1.2]; [24, 24, 24]; z; sqrt(x*x + y*y + z*z)",
                "spherical; [0, 0]; [1.2, 1]; [48, 8]; r; r"
            })
    void aSphereFillsAnotherBox(
            String geometry, String lower, String upper, String points, String axis, String distance)
            throws IOException {
        rapidity.run(sphere()).into(path("early"));
        String late = write(
                "late.toml",
                "domain = { geometry = '%s', lower = %s, upper = %s, points = %s }\ninitial = { from = 'early', from_time = 0, rho = 7, p = 1 }\ntracers = { shell = 2, own = 5 }\ntime = { end = 1, max_steps = 1 }"
                        .formatted(geometry, lower, upper, points));
        Run run = rapidity.run(late).into(path("late"));

        Dataset<Row> first = run.at(0).points().selectExpr("*", distance + " AS d");
        assertThat(first.where("d between 0.01 and 0.99")
                        .selectExpr("max(abs(rho - 2 + d) + abs(shell - d) + abs(own - 5) + abs(v" + axis + " - 0.3*"
                                + axis + "))")
                        .first()
                        .getDouble(0))
                .isLessThan(1e-12);
        assertThat(first.where("d > 1 and (rho != 7 or shell != 2)").count()).isZero();
        Row kept = run.summary().select("from.mass_ratio", "from.energy_ratio").first();
        assertThat(new double[] {kept.getDouble(0), kept.getDouble(1)})
                .containsExactly(new double[] {1, 1}, within(0.01));

        FileUtils.deleteDirectory(folder.resolve("early").toFile());
        assertThat(rapidity.run(late)
                        .set("time.max_steps", 2)
                        .resume()
                        .into(path("late"))
                        .history()
                        .count())
                .isEqualTo(3);
    }

    @Test
    void aRunStartsAtItsSeedsTimeAndWarnsOfWhatItLoses() throws IOException {
        rapidity.run(sphere())
                .set("initial.rho", "1 + 1000*(abs(r - 0.5) < 0.01)")
                .into(path("early"));
        Run run = rapidity.run(
                        write(
                                "late.toml",
                                "domain = { geometry = 'spherical', lower = 0, upper = 1, points = 8 }\ninitial.from = 'early'\ntime.end = 0.2"))
                .into(path("late"));
        assertThat(run.times()).containsExactly(0.1, 0.2);
        assertThat(run.summary()
                        .first()
                        .getList(run.summary().schema().fieldIndex("warnings"))
                        .toString())
                .contains("of the mass");
    }

    @Test
    void aSweepHoldsBreakOutTimesAndCarriesLabels() throws IOException {
        write("members.csv", "parameters.power,remark,name\n1e-2,\"weak, 4/3\",=a\n1e-1,,b\n");
        String file = write(
                "sweep.toml",
                "case = '" + Cases.file("collapsar")
                        + "'\ntable = 'members.csv'\n[set]\ndomain.points = [24, 12]\ndomain.spacing = ['log', 'uniform']\ntime.until = 'head > 0.5'");
        Sweep sweep = rapidity.sweep(file).into(path("sweep"));
        List<Row> members = sweep.members()
                .orderBy("member")
                .select("status", "time", "head", "remark", "name")
                .collectAsList();

        assertThat(members).allSatisfy(member -> {
            assertThat(member.getString(0)).isEqualTo("finished");
            assertThat(member.getDouble(1))
                    .as("light takes 0.45, and may be a cell early")
                    .isBetween(0.35, 2.0);
            assertThat(member.getDouble(2)).isBetween(0.5, 0.6);
        });
        assertThat(members.get(1).getDouble(1)).isLessThan(members.get(0).getDouble(1));
        assertThat(members.get(0).getString(3) + members.get(0).getString(4)).isEqualTo("weak, 4/3'=a");
        assertThat(sweep.member(0).last().time()).isEqualTo(members.get(0).getDouble(1));
        assertThat(sweep.plot().history("time").by("power").html()).startsWith("%html");
        assertThatThrownBy(() -> sweep.plot().history("time").by("opening").html())
                .hasMessageContaining("parameters.power");

        write("members.csv", "parameters.power,opening\n1e-2,0.3\n");
        assertThatThrownBy(() -> rapidity.sweep(file).into(path("other"))).hasMessageContaining("parameters.opening");
    }
}
