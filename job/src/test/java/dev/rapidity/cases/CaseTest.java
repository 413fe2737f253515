package dev.rapidity.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.rapidity.BadInputException;
import dev.rapidity.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseTest {
    @TempDir
    Path folder;

    private Settings saved(byte[] bytes) throws IOException {
        return Settings.read(
                Cases.STORAGE.hadoop(),
                Cases.STORAGE.input(
                        Files.write(folder.resolve("ein Fall: é.toml"), bytes).toString()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252", "IBM437", "UTF-32"})
    void anEncodingDoesNotChangeTheCase(String charset) throws IOException {
        String text = (charset.equals("UTF-8") || charset.equals("UTF-32") ? "\uFEFF" : "") + "# Martí's \"Müller\n"
                + Files.readString(Path.of(Cases.file("blast-2d")));
        assertThat(Case.of(saved(text.replace("\n", "\r\n").getBytes(charset))).toml())
                .isEqualTo(Cases.shipped("blast-2d").toml());
    }

    @Test
    void typographyAndCapitalsDoNotChangeTheCase() throws IOException {
        String text = Files.readString(Path.of(Cases.file("blast-2d")))
                .replace("[physics]", "[Physics]")
                .replace("gamma = \"4/3\"", "GAMMA\u00a0= “4/3”")
                .replace("\"rmhd\"", "‘RMHD’")
                .replace("[-6, -6]", "[−6.0, –6]")
                .replace("[150, 150]", "[150.0, \"3*50\"]")
                .replace("1e-4 + ", "1d−4+")
                .replace("[mesh]", "Guard = True\n[mesh]");
        assertThat(Cases.shipped("blast-2d").departures(Settings.parse("", text)))
                .isEmpty();
        assertThat(Cases.shipped("blast-2d")
                        .departures(Settings.parse(
                                "", text.replace("B0 = 0.1", "B0 = 0.2").replace("end = 4", "end = 5"))))
                .containsExactly("parameters.B0");
    }

    @ParameterizedTest
    @MethodSource("dev.rapidity.Cases#names")
    void theResolvedCaseResolvesToItself(String name) {
        Case subject = Cases.shipped(name);
        assertThat(Case.of(Settings.parse("", subject.toml()).using(subject.imports()))
                        .toml())
                .isEqualTo(subject.toml());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            physics.gama=1.4; Did you mean `gamma`?
            phisics.gamma=1.4; Did you mean `physics`?
            gamma=1.4; Did you mean `physics.gamma`?
            time.gamma=1.4; Did you mean `physics.gamma`?
            parameters.B1=1; no formula uses it
            scheme.name=es6; one of es2, es3, es5
            physics.gamma=1; above 1 up to 2
            physics.gamma=x; must be a constant
            physics.gamma=nan; physics.gamma
            time.end=1979-05-27; time.end
            domain.points=[16.5, 16]; whole number
            domain.points=16,16; square brackets
            domain.points=[16]; for every axis
            domain.upper=[1, 0]; above the lower corner
            domain.points=[1000000, 1000000]; at most 1e11
            boundary.x=["periodic", "outflow"]; periodic on both sides
            boundary.z=reflect; no axis z
            initial.bx=1; "rhd" there is no field
            initial.vx=0.8 & initial.vy=0.6 + 0.1*y; initial.vx = `0.8`: The speed is 1.00
            initial.vx=0.1 & initial.uy=1; not both
            initial.rho=0.5 - x; initial.rho = `0.5 - x`: It is -0.03125 at x = 0.531250, y = 0.0312500
            initial.p=sqrt(y - 0.5); It is NaN at x
            initial.p=a & define.a=b + 1 & define.b=2*a; cycle: a → b → a
            initial.p=2*q; `q` is unknown
            initial.p=a & define.a=rho2; `rho2`, which `a` uses, is unknown
            parameters.x=1; already have this name
            mesh.monitor=ln(density); `density` is unknown
            mesh.motion=prescribed & mesh.x=x + 0.3*t*sin(2*pi*x); The mesh folds
            mesh.motion=prescribed & mesh.y=y + t; leaves the box
            boundary.y=inflow & inflow.rho=-1; inflow.rho
            output.every=1e-9; limit of 10000
            domain.geometry=spherical & domain.lower=[-1, 0]; radius r cannot be negative
            domain.geometry=spherical & domain.upper=[1, 90]; between 0 and pi
            domain.geometry=polar & domain.upper=[1, 360]; at most 2*pi
            domain.geometry=spherical & initial.vx=0.1; Write `initial.vr`
            domain.geometry=cylindrical & boundary.theta=reflect; Write `boundary.z`
            domain.geometry=cylindrical & boundary.r=periodic; cannot be periodic
            domain.geometry=cylindrical & boundary.r=["inflow", "outflow"]; lies on the axis
            domain.geometry=spherical & boundary.theta=axis; at theta = 1.0, is no axis
            domain.geometry=spherical & define.r=1; already have this name
            domain.geometry=cylindrical & domain.lower=[0,0,0] & domain.upper=[1,1,1] & domain.points=[8,8,8]; Use a Cartesian box
            domain.geometry=sperical; Did you mean `spherical`?
            boundary.x=axis; is no axis
            initial.vr=0.1; another domain.geometry
            physics.gas=ryu & physics.gamma=1.4; Only the ideal gas has a gamma
            physics.gas=taub-mathews & initial.p=rho^gamma; `gamma` is unknown
            domain.spacing=["log", "uniform"]; must start above 0
            domain.spacing=log; one for each of the 2 axes
            domain.spacing=[{core=[0.4, 2], points=4}, "uniform"]; within the box
            domain.spacing=[{core=[0.1, 0.9], points=4}, "uniform"]; has room for 0
            domain.spacing=["uniform", {core=[0.4, 0.6], points=8}] & boundary.y=periodic; must be uniform
            domain.upper=["1 - 2*t", 1]; is no range of x
            domain.upper=["1 + x", 1]; `x` is unknown
            domain.upper=["1 + t", 1] & boundary.x=reflect; a wall or the axis cannot
            time.start=2; before the start
            hold.rho=2; say where the state is held
            hold.where=x < 0.5 & hold.p=-1; hold.p
            source.heat=-p/tau; `tau` is unknown
            history.head={largest="x"}; one of max, min, integral, mean
            history.energy={max="x"}; another column
            history.all={integral="rho"} & time.until=all > 1; Only max and min
            initial.rho=star(x); There is no function `star`
            tables.star=1; Write a table as
            tracers.rho=1; already has this name
            tracers.jet=0 & tracers.JET=1; already has this name
            tracers.a-b=0; plain letters
            tracers.jet=1/(x - x); tracers.jet
            tracers.jet=0 & inflow.tracers.jot=1; Did you mean `jet`?
            """)
    void aFaultIsRefusedWithItsCause(String overrides, String cause) {
        assertThatThrownBy(() -> Inspection.warnings(Cases.of(Cases.PLAIN, overrides.split(" & ", -1))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void allFaultsOfAFileAreToldAtOnceWithTheirLines() {
        String text = Cases.PLAIN
                .replace("rho = 1", "rho = \"1 +\"")
                .replace("end = 1", "ende = 1\nCFL = 0.3\ncfl = 0.4\n[sheme]");
        assertThatThrownBy(() -> Cases.of(text))
                .hasMessageContainingAll(
                        "case.toml:6: initial.rho",
                        "case.toml:9: time.ende",
                        "`end`",
                        "also set at case.toml:10",
                        "`scheme`",
                        "time.end: It is missing");
    }

    @Test
    void hugeAndDeepFilesAreRefused() {
        assertThatThrownBy(() -> saved(new byte[1 << 20])).hasMessageContaining("limit of 256 KiB");
        assertThatThrownBy(() -> saved(new byte[100])).hasMessageContaining("is not text");
        assertThatThrownBy(() -> Cases.of("a = " + "[".repeat(100_000))).hasMessageContaining("16 deep");
        assertThatThrownBy(() -> Cases.of("a.".repeat(100_000) + "a = 1")).hasMessageContaining("16 deep");
        assertThatThrownBy(() -> Cases.of("a = \"" + "\\n".repeat(100_000) + "\""))
                .hasMessageContaining("no such key");
    }

    @Property(seed = "3", tries = 400)
    void aMangledFileGivesACaseOrOurOwnError(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder(Cases.shipped("jet-2d").toml());
        String marks = "[]{}\"'=.,#\n\\ -e0x“";
        for (int n = random.nextInt(3); n >= 0; n--) {
            text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
        }
        assertThat(catchThrowable(() -> Cases.of(text.toString())))
                .satisfiesAnyOf(
                        thrown -> assertThat(thrown).isNull(),
                        thrown -> assertThat(thrown).isInstanceOf(BadInputException.class));
    }

    @Test
    void outputTimesAreDecimalAndEndOnce() {
        assertThat(Cases.of(Cases.PLAIN, "output.every=0.1", "time.end=0.35")
                        .timing()
                        .outputs())
                .containsExactly(0.1, 0.2, 0.3, 0.35);
        assertThat(Cases.of(Cases.PLAIN, "output.every=1/3").timing().outputs())
                .hasSize(3)
                .endsWith(1.0);
        assertThat(Cases.shipped("blast-2d", "output.times=[9, 2, 0, 1]")
                        .timing()
                        .outputs())
                .containsExactly(1.0, 2.0, 4.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x; 0; true
            if(x < 0.5, 1, 2); 1; true
            x - 0.5; y - 0.5; true
            x; -y; false
            if(y < 0.5, 1, 2); 0; false
            if(x + y < 1, 1, 0); if(x + y < 1, -1, 0); false
            if(x^2 + y^2 < 0.3, -y, 0); if(x^2 + y^2 < 0.3, x, 0); false
            """)
    void onlyAFieldWithMonopolesIsWarnedOf(String bx, String by, boolean warned) {
        Case subject = Cases.of(Cases.PLAIN, "physics.equations=rmhd", "initial.bx=" + bx, "initial.by=" + by);
        assertThat(Inspection.warnings(subject).toString().contains("not divergence-free"))
                .isEqualTo(warned);
    }
}
