package dev.rapidity.sweep;

import dev.rapidity.contents.Contents;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Welford's running mean and variance of each field at each place of a slab. */
final class Moments implements Serializable {
    private final int[] count;

    // As [field][place].
    private final double[][] mean;
    private final double[][] squares;

    /** Of one member, whose values are NaN where it does not reach. */
    Moments(double[][] values) {
        count = Arrays.stream(values[0])
                .mapToInt(value -> Double.isNaN(value) ? 0 : 1)
                .toArray();
        mean = values;
        squares = new double[values.length][count.length];
    }

    /** Adds the columns of {@link #cells}. */
    static StructType extend(StructType leading, Contents contents) {
        StructType schema = leading.add("members", DataTypes.IntegerType);
        for (String label : contents.labels(contents.state())) {
            schema = schema.add(label + "_mean", DataTypes.DoubleType).add(label + "_variance", DataTypes.DoubleType);
        }
        return schema;
    }

    int places() {
        return count.length;
    }

    Moments merge(Moments other) {
        for (int at = 0; at < count.length; at++) {
            if (other.count[at] == 0) continue;
            double share = (double) other.count[at] / (count[at] + other.count[at]);
            for (int field = 0; field < mean.length; field++) {
                double gap = count[at] == 0 ? 0 : other.mean[field][at] - mean[field][at];
                mean[field][at] = count[at] == 0 ? other.mean[field][at] : mean[field][at] + gap * share;
                squares[field][at] += other.squares[field][at] + gap * gap * count[at] * share;
            }
            count[at] += other.count[at];
        }
        return this;
    }

    /** The variance is the sample's, with n − 1, and so null for a single member. */
    List<@Nullable Object> cells(int at) {
        List<@Nullable Object> cells = new ArrayList<>();
        cells.add(count[at]);
        for (int field = 0; field < mean.length; field++) {
            cells.add(count[at] < 1 ? null : mean[field][at]);
            cells.add(count[at] < 2 ? null : squares[field][at] / (count[at] - 1));
        }
        return cells;
    }
}
