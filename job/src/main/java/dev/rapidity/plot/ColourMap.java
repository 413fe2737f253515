package dev.rapidity.plot;

import java.awt.Color;

/**
 * Colours for the fractions 0 to 1. Each map is a path through the Oklab colour space (Ottosson 2020), walked at a
 * steady pace, so that equal steps of value look equally large.
 */
enum ColourMap {
    // Each stop is a lightness, a chroma and a hue in degrees.
    SEQUENTIAL(0.27, 0.12, 315, 0.41, 0.125, 280, 0.53, 0.09, 238, 0.64, 0.105, 185, 0.77, 0.17, 148, 0.93, 0.185, 104),
    DIVERGING(0.36, 0.12, 258, 0.66, 0.11, 245, 0.97, 0, 0, 0.66, 0.14, 38, 0.36, 0.13, 22),
    /** Stays dark enough for thin lines on white. */
    LINES(0.25, 0.13, 275, 0.42, 0.17, 320, 0.58, 0.19, 15, 0.77, 0.16, 70),
    GREY(0, 0, 0, 1, 0, 0);

    private static final int SHADES = 256;

    @SuppressWarnings("ImmutableEnumChecker") // Private, and only read.
    private final int[] shades = new int[SHADES];

    ColourMap(double... stops) {
        double[][] lab = new double[stops.length / 3][];
        double[] walked = new double[lab.length];
        for (int n = 0; n < lab.length; n++) {
            double hue = Math.toRadians(stops[3 * n + 2]);
            lab[n] = new double[] {stops[3 * n], stops[3 * n + 1] * Math.cos(hue), stops[3 * n + 1] * Math.sin(hue)};
            walked[n] = n == 0 ? 0 : walked[n - 1] + distance(lab[n - 1], lab[n]);
        }
        int leg = 1;
        for (int shade = 0; shade < SHADES; shade++) {
            double goal = walked[lab.length - 1] * shade / (SHADES - 1);
            while (leg < lab.length - 1 && walked[leg] < goal) {
                leg++;
            }
            double part = (goal - walked[leg - 1]) / (walked[leg] - walked[leg - 1]);
            double[] from = lab[leg - 1];
            double[] to = lab[leg];
            shades[shade] = rgb(
                    from[0] + part * (to[0] - from[0]),
                    from[1] + part * (to[1] - from[1]),
                    from[2] + part * (to[2] - from[2]));
        }
    }

    /** Fractions beyond the ends take the ends' colours; NaN is light grey. */
    int rgb(double fraction) {
        return Double.isNaN(fraction) ? 0xffc8c8c8 : shades[(int) Math.max(0, Math.min(SHADES - 1, fraction * SHADES))];
    }

    Color colour(double fraction) {
        return new Color(rgb(fraction));
    }

    private static double distance(double[] p, double[] q) {
        return Math.hypot(p[0] - q[0], Math.hypot(p[1] - q[1], p[2] - q[2]));
    }

    private static int rgb(double lightness, double a, double b) {
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        return 0xff << 24
                | encoded(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16
                | encoded(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8
                | encoded(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
    }

    /** The transfer curve of sRGB. */
    private static int encoded(double linear) {
        double level = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        return (int) Math.max(0, Math.min(255, Math.round(255 * level)));
    }
}
