package dev.rapidity.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static double value(String text, Map<String, Formula> definitions, double x) {
        Program program =
                new Scope(List.of("x", "y", "z", "t"), definitions, Map.of()).compile(List.of(Formula.parse(text)));
        double[] registers = program.registers();
        registers[0] = x;
        double[] result = new double[1];
        program.evaluate(registers, result);
        return result[0];
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -x^2; -9
            2^3^2; 512
            2**-1; 0.5
            1/2; 0.5
            8/x/2*3; 4
            1 - 2 - x; -4
            1d-4 + .5 + 2. + 1E1; 12.5001
            −x × 2 – 1; -7
            x > 2 and x <= 3 and not x == 4; 1
            x < 1 OR x != 3; 0
            1 or 0 and 0; 1
            if(x >= 3, 1, sqrt(-1)); 1
            if(sqrt(-x) > 0, 1, 2); NaN
            mod(-1, x); 2
            mod(-1e-30, 1); 0
            LOG(exp(2)) + ln(1) + log10(1000); 5
            clamp(x, 0, 1) + sign(-x) + abs(-x); 3
            min(5, x, 4) + max(1, 2); 5
            floor(-0.5) + round(2.5) + round(-2.5) + round(0.49999999999999994); -1
            atan2(1, 0)/PI + sin(0) + cos(0) + tan(0) + tanh(0) + X; 4.5
            """)
    void formulasMeanWhatMathematicsSays(String text, double expected) {
        assertThat(value(text, Map.of(), 3)).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2x; needs a *
            1,5; decimal mark
            (1 + x; ends where `)`
            sqr(2); Did you mean `sqrt`
            atan2(1); takes 2 arguments
            0 < x < 1; do not chain
            x = 1; ==
            x²; power
            1e999; too large
            T; `T` is unknown
            R; Did you mean `r`
            java.lang.System.exit(1); no meaning
            """)
    void aFaultIsNamed(String text, String cause) {
        assertThatThrownBy(() -> value(text, Map.of("r", Formula.of(1)), 0))
                .isInstanceOf(FormulaException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void definitionsThatShareEachOtherCostLinearTimeAndLimitsAreNamed() {
        Map<String, Formula> definitions = new HashMap<>(Map.of("a0", Formula.parse("x")));
        for (int n = 1; n <= 5000; n++) {
            definitions.put("a" + n, Formula.parse("(a" + (n - 1) + " + a" + (n - 1) + ")/2"));
        }
        assertThat(value("a900", definitions, 7)).isEqualTo(7);
        assertThatThrownBy(() -> value("a5000", definitions, 7)).hasMessageContaining("chain of more than 1000");
        assertThatThrownBy(() -> Formula.parse("(".repeat(4000) + "1" + ")".repeat(4000)))
                .hasMessageContaining("nested more than 100");
        assertThatThrownBy(() -> Formula.parse("-".repeat(4000) + "1")).hasMessageContaining("nested more than 100");
        assertThatThrownBy(() -> Formula.parse("1+".repeat(6000) + "1")).hasMessageContaining("limit is 10000");
        assertThat(value("x+".repeat(4000) + "x", definitions, 1)).isEqualTo(4001);
    }

    @Test
    void noiseIsUniformAndUncorrelated() {
        int count = 20_000;
        Map<String, Double> moments =
                Map.of("noise(1)", 0.0, "noise(1)^2", 1.0 / 3, "noise(1)*noise(2)", 0.0, "abs(noise(1)) <= 1", 1.0);
        moments.forEach((text, mean) -> assertThat(IntStream.range(0, count)
                        .mapToDouble(n -> value(text, Map.of(), n * 1e-3))
                        .average()
                        .orElseThrow())
                .as(text)
                .isCloseTo(mean, within(0.015)));
    }

    @Property(seed = "1", tries = 5000)
    void anyTextGivesAValueOrOurOwnError(@ForAll("soup") String text) {
        assertThat(catchThrowable(() -> value(text, Map.of(), 1)))
                .satisfiesAnyOf(
                        thrown -> assertThat(thrown).isNull(),
                        thrown -> assertThat(thrown).isInstanceOf(FormulaException.class));
    }

    @Provide
    Arbitrary<String> soup() {
        Arbitrary<String> words = Arbitraries.of(
                "x", "1", ".", "e", "d", "-", "+", "*", "/", "^", "(", ")", ",", " ", "<", "=", "not", "and", "if(",
                "min(", "noise(", "pi", "1e", "\ud835");
        return Arbitraries.oneOf(
                words.list().ofMaxSize(12).map(list -> String.join("", list)),
                Arbitraries.strings().all().ofMaxLength(8));
    }

    private record Written(String text, double value, int binding) {
        String within(int least) {
            return binding < least ? "(" + text + ")" : text;
        }
    }

    /** A random tree, written with only the brackets that the usual precedence needs. */
    private static Written tree(SplittableRandom random, int depth) {
        if (depth == 0) return random.nextBoolean() ? new Written("x", 1.5, 9) : new Written("0.75", 0.75, 9);
        Written a = tree(random, random.nextInt(depth));
        Written b = tree(random, depth - 1);
        return switch (random.nextInt(6)) {
            case 0 -> new Written(a.within(1) + "+" + b.within(2), a.value + b.value, 1);
            case 1 -> new Written(a.within(1) + "-" + b.within(2), a.value - b.value, 1);
            case 2 -> new Written(a.within(2) + " * " + b.within(3), a.value * b.value, 2);
            case 3 -> new Written(a.within(2) + "/" + b.within(3), a.value / b.value, 2);
            case 4 -> new Written("-" + b.within(3), -b.value, 3);
            default -> new Written(a.within(5) + "^" + b.within(3), StrictMath.pow(a.value, b.value), 4);
        };
    }

    @Property(seed = "2", tries = 2000)
    void aWrittenTreeKeepsItsValue(@ForAll long seed) {
        Written written = tree(new SplittableRandom(seed), 6);
        assertThat(Double.valueOf(value(written.text, Map.of(), 1.5)))
                .as(written.text)
                .isEqualTo(Double.valueOf(written.value));
    }
}
