package dev.rapidity.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangesTest {
    private static Program compiled(String text) {
        return new Scope(List.of("x", "y", "z", "t"), Map.of(), Map.of()).compile(List.of(Formula.parse(text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exp(-(t - 2)^2/1e-4)",
                "sin(7*t + x)",
                "if(t > 1 and t < 1.001, 5, x)",
                "mod(t, 0.7) < 0.01",
                "abs(cos(t))*max(t, 2)",
                "tanh(t - 3)^2",
                "noise(t)"
            })
    void theBoundsHoldEveryValue(String text) {
        Program program = compiled(text);
        Ranges ranges = new Ranges(program);
        Random random = new Random(1);
        double[] value = new double[1];
        for (int span = 0; span < 100; span++) {
            double from = random.nextDouble(4);
            double length = Math.pow(10, random.nextDouble(-3, 1));
            ranges.evaluate(new double[] {0.3, 0, 0}, from, from + length);
            for (int n = 0; n <= 200; n++) {
                program.evaluateAt(0.3, 0, 0, from + length * (n / 200.0), program.registers(), value);
                assertThat(value[0]).isBetween(ranges.lower(0) - 1e-12, ranges.upper(0) + 1e-12);
            }
        }
    }

    @Test
    void onlyASpanThatHoldsASwitchHasOne() {
        Ranges ranges = new Ranges(compiled("x*(t > 1)"));
        assertThat(ranges.switches(0, 0.99)).isFalse();
        assertThat(ranges.switches(0.99, 1.01)).isTrue();
    }
}
