package dev.rapidity.kernels.scheme;

import java.io.Serializable;

/** The discretisation in space, with its options. */
public record Scheme(Name name, Weno weno, Dissipation dissipation, Fields fields, boolean guard)
        implements Serializable {

    /** Entropy stable or entropy conservative, and the order of accuracy. */
    public enum Name {
        ES2,
        ES3,
        ES5,
        EC2,
        EC4,
        EC6
    }

    /** The nonlinear weights: Jiang and Shu's, as in the paper, or WENO-Z. */
    public enum Weno {
        JS,
        Z
    }

    /** The speed that damps a wave: the fastest one, as in the paper, or the flow's own for contacts. */
    public enum Dissipation {
        FASTEST,
        WAVEWISE
    }

    /** The RMHD wave basis: a closed form, or the exact eigenvectors of the paper. */
    public enum Fields {
        FAST,
        EXACT
    }
}
