package dev.rapidity.notebooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.SparkSession;
import org.apache.zeppelin.notebook.Note;
import org.apache.zeppelin.notebook.Paragraph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scala.Console;
import scala.tools.nsc.Settings;
import scala.tools.nsc.interpreter.IMain;
import scala.tools.nsc.interpreter.Results;

/** Parses each note as Zeppelin does, and runs its paragraphs in Scala's interpreter, on which Zeppelin's is built. */
class NotesTest {
    private static final Path ROOT = Path.of(System.getProperty("rapidity.root"));

    @TempDir
    Path home;

    @TempDir
    static Path classes;

    private final StringWriter messages = new StringWriter();
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private SparkSession spark;
    private IMain interpreter;

    @BeforeEach
    void startInterpreter() throws IOException {
        Files.createSymbolicLink(home.resolve("data"), ROOT.resolve("data"));
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.repl.class.outputDir", classes.toString())
                .config("spark.sql.shuffle.partitions", 2)
                .config("spark.sql.warehouse.dir", home.toString())
                .getOrCreate()
                .newSession();
        SparkSession.setActiveSession(spark);
        Settings settings = new Settings();
        // As in Zeppelin and spark-shell, whose tasks take along the paragraph that they come from.
        settings.processArgumentString("-usejavacp -Yrepl-class-based -Yrepl-outdir " + classes);
        interpreter = new IMain(settings, new PrintWriter(messages));
        run("val spark = org.apache.spark.sql.SparkSession.active\nimport spark.implicits._");
    }

    @ParameterizedTest
    @CsvSource({
        "one-run, 2RAPIDRUN, 5, 1",
        "sweep, 2RAPIDSWP, 1, 4",
        "convergence, 2RAPIDCNV, 2, 2",
        "jet, 2RAPIDJET, 4, 1"
    })
    void everyParagraphRunsOnceThePathIsSet(String name, String id, int pictures, int queries) throws IOException {
        // Zeppelin finds a note in its folder by this name alone.
        String json = Files.readString(ROOT.resolve("notebooks/" + name + "_" + id + ".zpln"));
        Note note = Note.fromJson(name, json);
        assertThat(note.getId()).isEqualTo(id);
        assertThat(note.getName()).isEqualTo(name);
        assertThat(json).containsOnlyOnce("/path/to/rapidity");
        int answered = 0;
        for (Paragraph paragraph : note.getParagraphs()) {
            paragraph.parseText();
            String code = paragraph.getScriptText().replace("/path/to/rapidity", home.toString());
            switch (paragraph.getIntpText()) {
                case "spark" -> run(code);
                case "spark.sql" -> {
                    assertThat(spark.sql(code).collectAsList()).as(code).isNotEmpty();
                    answered++;
                }
                default -> assertThat(paragraph.getIntpText()).isIn("md", "pyspark");
            }
        }
        assertThat(answered).isEqualTo(queries);
        assertPictures(pictures);
    }

    @Test
    void theManualsExampleRunsOnASmallMesh() throws IOException {
        run(StringUtils.substringBetween(Files.readString(ROOT.resolve("docs/notebooks.md")), "```scala", "```")
                .replaceAll("\"(data|out)/", "\"" + home + "/$1/")
                .replace(".resume()", ".set(\"domain.points\", \"[24, 24]\").resume()"));
        assertThat(printed.toString(StandardCharsets.UTF_8)).contains("max(lorentz)");
        assertPictures(1);
    }

    @Test
    void aParagraphShowsItsRunsProgressAndMayHoldItBesideALambda() {
        run("""
val r = (new dev.rapidity.analysis.Rapidity(spark).run("HOME/data/cases/marti-muller-1.toml")
  .set("domain.points", "[50]").into("HOME/tube"))
val c = 1.1
val fast = r.snapshots().filter(x => x.getAs[Double]("lorentz") > c).count()
println("same: " + (fast > 0 && fast == r.snapshots().where("lorentz > 1.1").count()))
""".replace("HOME", home.toString()));
        assertThat(printed.toString(StandardCharsets.UTF_8)).contains("same: true", ", step ");
    }

    private void run(String code) {
        assertThat(Console.withOut(printed, () -> interpreter.interpret(code)))
                .as("%s\n%s", code, messages)
                .isEqualTo(Results.Success$.MODULE$);
    }

    private void assertPictures(int pictures) {
        assertThat(Pattern.compile("base64,([^\"]+)")
                        .matcher(printed.toString(StandardCharsets.UTF_8))
                        .results())
                .hasSize(pictures)
                .allSatisfy(picture -> assertThat(ImageIO.read(new ByteArrayInputStream(
                                        Base64.getDecoder().decode(picture.group(1))))
                                .getWidth())
                        .isGreaterThan(500));
    }
}
