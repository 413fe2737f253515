package dev.rapidity.kernels.scheme;

import java.io.Serializable;

/** The discretisation in space, with its options. */
public record Scheme(Name name, Weno weno, Dissipation dissipation, Fields fields, boolean guard)
        implements Serializable {

    /** Entropy stable or entropy conservative, and the order of accuracy. */
    public enum Name {
        ES2(1, true),
        ES3(2, true),
        ES5(3, true),
        EC2(1, false),
        EC4(2, false),
        EC6(3, false);

        /** p: the entropy conservative flux has the order 2p. */
        final int reach;

        final boolean dissipates;

        Name(int reach, boolean dissipates) {
            this.reach = reach;
            this.dissipates = dissipates;
        }
    }

    /** The nonlinear weights. */
    public enum Weno {
        /** Jiang and Shu's, as in the paper. */
        JS,
        /** WENO-Z. */
        Z,
        /** WENO-Z of primitive variables, with a part of the plain difference within shocks. */
        Z2
    }

    /** Whether the waves' amplitudes are taken from primitive variables in place of the entropy variables. */
    boolean isPrimitive() {
        return weno == Weno.Z2 && fields == Fields.FAST;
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

    /** Whether a cold, smooth flow takes its pressure from its entropy. The paper's weights keep the paper's scheme. */
    boolean followsAdiabats() {
        return weno == Weno.Z2 && guard && name.dissipates;
    }
}
