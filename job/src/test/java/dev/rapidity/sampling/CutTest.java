package dev.rapidity.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rapidity.BadInputException;
import dev.rapidity.store.Domain;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutTest {
    private static final Domain GRID = Domain.of(new Domain.Axis(10, -1, 2, false), new Domain.Axis(6, 0, 4, false));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y=.5           | -1   | 0.5 | 2    | 0.5
            X = −5e-1      | -0.5 | 0   | -0.5 | 4
            Diagonal       | -1   | 0   | 2    | 4
            2, 1 : -1, 0.5 | 2    | 1   | -1   | 0.5
            """)
    void aCutRunsBetweenItsEnds(String text, double x0, double y0, double x1, double y1) {
        Cut cut = Cut.parse(text, GRID);
        Places places = cut.places();
        int last = places.count() - 1;

        assertThat(new double[] {
                    places.coordinate(0, 0),
                    places.coordinate(1, 0),
                    places.coordinate(0, last),
                    places.coordinate(1, last)
                })
                .containsExactly(x0, y0, x1, y1);
        assertThat(cut.distances()[last]).isCloseTo(Math.hypot(x1 - x0, y1 - y0), within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y=5         | y goes from 0.0 to 4.0
            y=1e999     | outside
            y=0,5       | as in y=0.5
            z=0         | no axis z
            x=0,y=0     | no cut of a 2D run
            y=x         | Write diagonal
            0,0,0:1,1,1 | no cut of a 2D run
            0,0:3,1     | outside
            1,1:1,1     | no length
            """)
    void aBadCutIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> Cut.parse(text, GRID))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
