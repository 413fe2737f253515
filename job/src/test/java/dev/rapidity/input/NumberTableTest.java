package dev.rapidity.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rapidity.BadInputException;
import dev.rapidity.formula.Curve;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTableTest {
    private static NumberTable parse(String text) {
        return NumberTable.parse(text.replace(" / ", "\n"), "star.dat", "r", "rho", false);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "r,rho / 1,0.5 / 2,1e-100 / ",
                "A star, by us / \"m\",\"RHO\",\"r\" / 7,\"1e-100\",2 / ,, / 8,.5,1.0",
                "r;rho / cm;g / 1;0,5 / 2;1E-100",
                "r\trho / 1\t0,5 / 2,0\t1,0E-100",
                "# r and rho of a star / #  zone   r   rho /   1  2.0D+00  1.0-100 / # the core /   2  1.0d0  5.0D-01 # last",
                "1 2 / age mass / 3e6 15 /  / 1 2 3 / zone rho r / 1 1e-100 2 / 2 0.5 1",
                "r | rho / +1 | 5e−1 / 2. | 1e-100"
            })
    void aTableReadsAsItIsSaved(String text) {
        NumberTable table = parse(text);
        assertThat(table.x()).containsExactly(1, 2);
        assertThat(table.y()).containsExactly(0.5, 1e-100);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "r,rho / 1,1 / 3,1 / 2,1 > star.dat:4: 2.0 is out of order",
                "r,rho / 1,1 / 1,2 > star.dat:3: It repeats",
                "r rho / 1 1 / 2 ***** > star.dat:3: `*****` is not",
                "r,rho / 1,x / 2,1 / 3,1 > star.dat:2: `x`",
                "r,rho / 1,1 / 2,NaN > star.dat:3",
                "r,rho / 1, / 2,1 > star.dat:2: Column 2 is empty",
                "r,rho / 1,0,5 / 2,0,7 > star.dat:2: It has 3 columns",
                "r,density / 1,1 / 2,1 > `r,density`",
                "r,rho / #DIV/0!,1 / 2,1 / 3,1 > star.dat:2: `#DIV/0!`",
                "r,rho / 1,1 > at least two rows"
            })
    void aFaultIsToldWithItsLine(String text, String message) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCurveIsExactOnALineOrAPowerAndHoldsItsEnds() {
        Curve power = new Curve(new double[] {1, 10}, new double[] {1, 0.01}, true);
        assertThat(DoubleStream.of(-1, 2, 11).map(power::at).toArray())
                .containsExactly(new double[] {1, 0.25, 0.01}, within(1e-15));
        assertThat(new Curve(new double[] {0, 4}, new double[] {1, -1}, false).at(1))
                .isEqualTo(0.5);
    }
}
