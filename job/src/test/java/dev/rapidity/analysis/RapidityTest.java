package dev.rapidity.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rapidity.BadInputException;
import dev.rapidity.Cases;
import dev.rapidity.Sparks;
import dev.rapidity.plot.Plot;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RapidityTest {
    @TempDir
    static Path folder;

    private static Run run;

    /** ρ is linear in space, on a bent mesh; W = 1.25, and b² = 9 + 16/W². */
    @BeforeAll
    static void runOnTheSessionAndLeaveItUnchanged() throws IOException {
        Object settings = Sparks.SESSION.conf().getAll();
        run = new Rapidity(Sparks.SESSION)
                .run(Files.writeString(folder.resolve("case.toml"), Cases.PLAIN).toString())
                .set("domain.lower", "[0, 0, 0]")
                .set("domain.upper", List.of(1, 1, 1))
                .set("domain.points", "[12, 10, 8]")
                .set("physics.equations", "rmhd")
                .set("initial.rho", "1 + x + 2*y + 3*z")
                .set("initial.vx", 0.6)
                .set("initial.bx", 3)
                .set("initial.by", 4)
                .set("mesh.motion", "prescribed")
                .set("mesh.x", "x + 0.05*sin(pi*x)*cos(3*y + z)")
                .set("mesh.z", "z + 0.05*sin(pi*z)*x")
                .set("time.end", 0.01)
                .into(folder.resolve("<b>{a,b}*: 'run'").toString());
        assertThat(Sparks.SESSION.conf().getAll()).isEqualTo(settings);
        assertThat(Sparks.CONTEXT.sc().isStopped()).isFalse();
    }

    @Test
    void samplesOfALinearFieldAreExact() throws IOException {
        Moment start = run.at(0);
        for (Dataset<Row> samples : List.of(
                start.points(),
                start.cut("diagonal"),
                start.cut("y=0.3,z=0.6"),
                start.slice("z=0.4"),
                start.uniform(),
                start.uniform(7, 20, 5))) {
            Row worst = samples.where("least(x, y, z) > 0.1 and greatest(x, y, z) < 0.9")
                    .selectExpr("max(abs(rho - 1 - x - 2*y - 3*z))", "count(*)")
                    .first();
            assertThat(worst.getDouble(0)).isLessThan(1e-11);
            assertThat(worst.getLong(1)).isGreaterThan(50);
        }
    }

    @Test
    void derivedFieldsFollowTheirDefinitions() throws IOException {
        Row point = run.snapshots().where("time = 0").first();
        double rho = point.<Double>getAs("rho");
        Map.of(
                        "lorentz",
                        1.25,
                        "b",
                        5.0,
                        "magnetisation",
                        19.24 / rho,
                        "beta",
                        2 / 19.24,
                        "entropy",
                        -5.0 / 3 * Math.log(rho))
                .forEach((name, value) -> {
                    assertThat(point.<Double>getAs(name)).as(name).isCloseTo(value, within(1e-12));
                    assertThat(withFormula(name).first().<Double>getAs("own"))
                            .as(name)
                            .isCloseTo(withFormula(name).first().<Double>getAs(name), within(1e-12));
                });
    }

    @Test
    void historyAndSummaryAgree() throws IOException {
        assertThat(run.history().count()).isEqualTo(run.summary().first().<Long>getAs("steps") + 1);
    }

    @Test
    void aParagraphsPictureHoldsNoneOfTheUsersText() throws IOException {
        assertThat(run.plot().slice("y=0.5").mesh().html())
                .matches(
                        "%html <img style=\"[^\"<]*\" alt=\"[\\w ]*\" src=\"data:image/png;base64,[\\w+/=]+\">\n%text");
    }

    @Test
    void aColourMapRisesWithItsFieldAndAFilmHasAFrameForEachSnapshot() throws IOException {
        run.plot().time(0).save(folder.resolve("map.png").toString());
        BufferedImage map = ImageIO.read(folder.resolve("map.png").toFile());
        IntBinaryOperator green = (x, y) -> map.getRGB(map.getWidth() * x / 10, map.getHeight() * y / 10) >> 8 & 255;
        assertThat(green.applyAsInt(3, 7)).isLessThan(green.applyAsInt(6, 7)).isLessThan(green.applyAsInt(3, 3));
        run.plot().contours(10).save(folder.resolve("film.gif").toString());
        var reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (var in = ImageIO.createImageInputStream(folder.resolve("film.gif").toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(2);
        }
    }

    @Test
    void eachKindOfFigureIsAnotherPicture() throws IOException {
        Plot plot = run.plot();
        List<String> pictures = new ArrayList<>();
        for (Plot kind : List.of(
                plot,
                plot.log(),
                plot.mesh(),
                plot.meshOnly(),
                plot.contours(5),
                plot.schlieren(10),
                plot.slice("x=0.2"),
                plot.range(0, 9),
                plot.cut("diagonal"),
                plot.cut("diagonal").against(run.directory()),
                plot.history("mass"))) {
            pictures.add(kind.html());
        }
        assertThat(pictures).doesNotHaveDuplicates();
        assertThatThrownBy(() -> plot.history("mass").mesh().html()).isInstanceOf(BadInputException.class);
    }

    private Dataset<Row> withFormula(String name) {
        try {
            return run.last().adding("own=" + name).points();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
