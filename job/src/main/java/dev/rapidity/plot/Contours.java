package dev.rapidity.plot;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.Stream;

/** Lines of equal value through a raster, by marching squares. Pixel (x, y) has its centre at those coordinates. */
final class Contours {
    // Round the square.
    private static final int[] DX = {0, 1, 1, 0};
    private static final int[] DY = {0, 0, 1, 1};

    private Contours() {}

    /** Where a level lies in the span. None lies on an end, where a plateau's round-off would be traced. */
    static double fraction(int level, int levels) {
        return (level + 1.0) / (levels + 1);
    }

    /** A path for each of these equally spaced levels. */
    static List<Path2D.Double> trace(double[] raster, int width, Span span, int levels) {
        List<Path2D.Double> paths =
                Stream.generate(Path2D.Double::new).limit(levels).toList();
        double[] corners = new double[4];
        for (int y = 0; y + 1 < raster.length / width; y++) {
            for (int x = 0; x + 1 < width; x++) {
                double least = Double.POSITIVE_INFINITY;
                double most = Double.NEGATIVE_INFINITY;
                for (int c = 0; c < 4; c++) {
                    // On this scale level n has the value n.
                    corners[c] = span.fraction(raster[x + DX[c] + (y + DY[c]) * width]) * (levels + 1) - 1;
                    least = Math.min(least, corners[c]);
                    most = Math.max(most, corners[c]);
                }
                for (int level = (int) Math.max(0, Math.ceil(least)); level < levels && level < most; level++) {
                    cross(paths.get(level), x, y, corners, level);
                }
            }
        }
        return paths;
    }

    /** A level crosses two of the square's sides, or at a saddle all four. */
    private static void cross(Path2D path, int x, int y, double[] corners, int level) {
        boolean started = false;
        for (int from = 0; from < 4; from++) {
            int to = (from + 1) % 4;
            if ((corners[from] > level) != (corners[to] > level)) {
                double part = (level - corners[from]) / (corners[to] - corners[from]);
                double px = x + DX[from] + part * (DX[to] - DX[from]);
                double py = y + DY[from] + part * (DY[to] - DY[from]);
                if (started) {
                    path.lineTo(px, py);
                } else {
                    path.moveTo(px, py);
                }
                started = !started;
            }
        }
    }
}
