package dev.rapidity.store;

import java.util.List;
import java.util.Locale;

/** What a snapshot holds for each point, after its time and indices, in the stored order. */
public enum Column {
    X,
    Y,
    Z,
    VOLUME,
    RHO,
    VX,
    VY,
    VZ,
    P,
    BX,
    BY,
    BZ;

    public static final List<Column> ALL = List.of(values());
    public static final List<Column> POSITION = List.of(X, Y, Z);
    public static final List<Column> STATE = List.of(RHO, VX, VY, VZ, P, BX, BY, BZ);

    /** The column's name in files and queries. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
