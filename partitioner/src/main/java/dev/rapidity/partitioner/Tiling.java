package dev.rapidity.partitioner;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** A mesh cut into nearly equal boxes along three axes. Tiles are numbered with x fastest. */
public record Tiling(List<Axis> axes) implements Serializable {
    public record Axis(int points, boolean periodic, int tiles) implements Serializable {
        int start(int tile) {
            return (int) ((long) points * tile / tiles);
        }

        /** The tiles that meet a range of indices, which goes on along a periodic axis: {tile, its first index}. */
        private List<int[]> meeting(int from, int to) {
            List<int[]> found = new ArrayList<>();
            int end = periodic ? to : Math.min(to, points);
            for (int index = periodic ? from : Math.max(from, 0); index < end; ) {
                int home = Math.floorMod(index, points);
                int tile = (int) (((home + 1L) * tiles - 1) / points);
                found.add(new int[] {tile, index - home + start(tile)});
                index += start(tile + 1) - home;
            }
            return found;
        }
    }

    /** A tile, and where it appears from another: at its own place, or whole periods away. */
    record Image(int tile, Region region) {}

    public int count() {
        return axes.get(0).tiles() * axes.get(1).tiles() * axes.get(2).tiles();
    }

    /** The fewest points that a tile has along an axis. */
    public int thinnest(int axis) {
        return axes.get(axis).points() / axes.get(axis).tiles();
    }

    public Region region(int tile) {
        int across = axes.get(0).tiles();
        int down = axes.get(1).tiles();
        int[] place = {tile % across, tile / across % down, tile / across / down};
        return Region.of(a -> axes.get(a).start(place[a]), a -> axes.get(a).start(place[a] + 1));
    }

    /** The images within so many points of a tile, itself among them. A deep halo may reach past the nearest. */
    List<Image> around(int tile, int depth) {
        Region reach = region(tile).grown(depth);
        List<Image> images = new ArrayList<>();
        for (int[] z : axes.get(2).meeting(reach.lower(2), reach.upper(2))) {
            for (int[] y : axes.get(1).meeting(reach.lower(1), reach.upper(1))) {
                for (int[] x : axes.get(0).meeting(reach.lower(0), reach.upper(0))) {
                    int other =
                            (z[0] * axes.get(1).tiles() + y[0]) * axes.get(0).tiles() + x[0];
                    Region home = region(other);
                    int[] first = {x[1], y[1], z[1]};
                    images.add(new Image(other, Region.of(a -> first[a], a -> first[a] + home.length(a))));
                }
            }
        }
        return images;
    }
}
