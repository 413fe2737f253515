package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.physics.Conserved;
import java.util.List;

/** A part of the right-hand side. One that a case does not have folds to zero. */
interface Term {
    /** In the order in which they are summed. */
    List<Term> ALL = List.of(Term::fluxes, Term::powell, new CurvatureSource(), new Cleaning(), Term::volumeLaw);

    void addTo(Rates rates, Instant now);

    /** −Σ δF */
    private static void fluxes(Rates rates, Instant now) {
        for (int n = 0; n < Conserved.SIZE; n++) {
            int entry = n;
            rates.add(
                    Columns.CONSERVED.get(n),
                    now.inward(axis -> now.faces().get(axis).flux().list().get(entry)));
        }
    }

    /** −Φ′ Σ δ(n·B) */
    private static void powell(Rates rates, Instant now) {
        rates.add(now.state()
                .source()
                .mul(now.inward(axis -> now.faces().get(axis).normalField())));
    }

    private static void volumeLaw(Rates rates, Instant now) {
        rates.add(Columns.VOLUME, now.metrics().volumeRate());
    }
}
