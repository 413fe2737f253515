package dev.rapidity.partitioner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A tile with the halo that a phase asked for. */
public final class Neighbourhood {
    private record Piece(Region region, Values values) {}

    private static final Piece[] NONE = {};

    private final Region region;
    private final Map<String, Piece[]> pieces = new HashMap<>();

    /** From tiles, or parts of them, that do not overlap in any column. */
    Neighbourhood(Region region, List<Tile> tiles) {
        this.region = region;
        Map<String, List<Piece>> found = new HashMap<>();
        for (Tile tile : tiles) {
            for (String name : tile.names()) {
                found.computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(new Piece(tile.region(), tile.values(name)));
            }
        }
        found.forEach((name, list) -> pieces.put(name, list.toArray(NONE)));
    }

    public Region region() {
        return region;
    }

    /** Copies a column without its halo. */
    public void readOwn(String column, double[] into) {
        read(column, region.lower(), region.upper(), into, 0, region.length(0), region.length(0) * region.length(1));
    }

    /** Copies a box of a column. Along a periodic axis its indices may lie beyond the mesh. */
    public void read(String column, int[] lower, int[] upper, double[] into, int at, int rowStride, int planeStride) {
        int missing = (upper[0] - lower[0]) * (upper[1] - lower[1]) * (upper[2] - lower[2]);
        for (Piece piece : pieces.getOrDefault(column, NONE)) {
            missing -= piece.values().copy(piece.region(), lower, upper, into, at, rowStride, planeStride);
        }
        if (missing != 0) {
            throw new IllegalStateException(
                    "The halo of " + column + " around " + region + " does not cover " + new Region(lower, upper));
        }
    }
}
