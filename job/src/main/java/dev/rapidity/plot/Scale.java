package dev.rapidity.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;

/** What an axis or a colour bar measures, and how its ticks are written in any locale. */
record Scale(String label, Span span) {
    /** With at most about this many ticks, at 1, 2 or 5 times a power of ten. */
    NumberAxis axis(double ticks) {
        double least = span.length() / Math.max(2, ticks);
        int exponent = (int) Math.floor(Math.log10(least));
        double mantissa = least / Math.pow(10, exponent);
        double step = (mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10) * Math.pow(10, exponent);
        NumberAxis axis = new NumberAxis(label);
        axis.setRange(span.lower(), span.upper());
        axis.setTickUnit(new NumberTickUnit(step) {
            @Override
            public String valueToString(double value) {
                return written(BigDecimal.valueOf(value).setScale(-exponent, RoundingMode.HALF_EVEN), span.reach());
            }
        });
        return axis;
    }

    /** A number for a title, to six digits. */
    static String written(double value) {
        return written(BigDecimal.valueOf(value).round(new MathContext(6)), Math.abs(value));
    }

    private static String written(BigDecimal number, double size) {
        BigDecimal digits = number.stripTrailingZeros();
        if (digits.signum() == 0 || (1e-3 <= size && size < 1e6)) {
            return digits.toPlainString().replace('-', '−');
        }
        int exponent = digits.precision() - digits.scale() - 1;
        return String.format(
                        Locale.ROOT, "%se%d", digits.movePointLeft(exponent).stripTrailingZeros(), exponent)
                .replace('-', '−');
    }
}
