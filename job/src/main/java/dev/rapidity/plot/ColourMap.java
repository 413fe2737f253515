package dev.rapidity.plot;

import dev.rapidity.BadInputException;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Colours for the fractions 0 to 1. Each of our own maps is a path through the Oklab colour space (Ottosson 2020), walked at a
 * steady pace, so that equal steps of value look equally large. The others follow 13 colours of the public-domain maps of those
 * names, by van der Walt and Smith, and by Nuñez, Anderton and Renslow.
 */
enum ColourMap {
    // Each stop is a lightness, a chroma and a hue in degrees.
    SEQUENTIAL(0.27, 0.12, 315, 0.41, 0.125, 280, 0.53, 0.09, 238, 0.64, 0.105, 185, 0.77, 0.17, 148, 0.93, 0.185, 104),
    DIVERGING(0.36, 0.12, 258, 0.66, 0.11, 245, 0.97, 0, 0, 0.66, 0.14, 38, 0.36, 0.13, 22),
    /** Stays dark enough for thin lines on white. */
    LINES(0.25, 0.13, 275, 0.42, 0.17, 320, 0.58, 0.19, 15, 0.77, 0.16, 70),
    GREY(0, 0, 0, 1, 0, 0),
    VIRIDIS(new int[] {
        0x440154, 0x481f70, 0x443983, 0x3b528b, 0x31688e, 0x287c8e, 0x21918c, 0x20a486, 0x35b779, 0x5ec962, 0x90d743,
        0xc8e020, 0xfde725
    }),
    INFERNO(new int[] {
        0x000004, 0x110a30, 0x320a5e, 0x57106e, 0x781c6d, 0x9a2865, 0xbc3754, 0xd84c3e, 0xed6925, 0xf98e09, 0xfbb61a,
        0xf4df53, 0xfcffa4
    }),
    MAGMA(new int[] {
        0x000004, 0x100b2d, 0x2c115f, 0x51127c, 0x721f81, 0x932b80, 0xb73779, 0xd8456c, 0xf1605d, 0xfc8961, 0xfeb078,
        0xfed799, 0xfcfdbf
    }),
    PLASMA(new int[] {
        0x0d0887, 0x3a049a, 0x5c01a6, 0x7e03a8, 0x9c179e, 0xb52f8c, 0xcc4778, 0xde5f65, 0xed7953, 0xf89540, 0xfdb42f,
        0xfbd524, 0xf0f921
    }),
    CIVIDIS(new int[] {
        0x00224e, 0x003170, 0x2a3f6d, 0x434e6c, 0x575d6d, 0x6a6c71, 0x7d7c78, 0x918b78, 0xa59c74, 0xbcae6c, 0xd2c060,
        0xe9d34e, 0xfee838
    });

    private static final int SHADES = 256;

    @SuppressWarnings("ImmutableEnumChecker") // Private, and only read.
    private final int[] shades = new int[SHADES];

    ColourMap(int[] stops) {
        for (int shade = 0; shade < SHADES; shade++) {
            double place = (stops.length - 1.0) * shade / (SHADES - 1);
            int leg = Math.min((int) place, stops.length - 2);
            shades[shade] = 0xff << 24;
            for (int shift = 0; shift < 24; shift += 8)
                shades[shade] |= (int) Math.round((leg + 1 - place) * ((stops[leg] >> shift) & 0xff)
                                + (place - leg) * ((stops[leg + 1] >> shift) & 0xff))
                        << shift;
        }
    }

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

    static ColourMap named(String name) {
        List<String> names = Stream.of(values())
                .map(map -> map.name().toLowerCase(Locale.ROOT))
                .toList();
        int found = names.indexOf(name.strip().toLowerCase(Locale.ROOT).replace("gray", "grey"));
        if (found < 0)
            throw new BadInputException(
                    "There is no colour map '" + name + "'. The maps are " + String.join(", ", names) + ".");
        return values()[found];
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
