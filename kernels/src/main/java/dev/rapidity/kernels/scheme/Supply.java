package dev.rapidity.kernels.scheme;

import java.io.Serializable;

/** The mass and the energy that a held region and the sources have put in. */
public record Supply(double mass, double energy) implements Serializable {
    public static final Supply NONE = new Supply(0, 0);

    public Supply plus(Supply more) {
        return new Supply(mass + more.mass, energy + more.energy);
    }
}
