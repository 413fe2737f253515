package dev.rapidity.solver;

import dev.rapidity.cases.Case;
import dev.rapidity.kernels.boundary.Side;
import dev.rapidity.kernels.scheme.Measure;
import dev.rapidity.kernels.scheme.Measures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** What makes a run's answer doubtful, each with its remedy. */
public final class Doubts {
    /** The share of all faces that may take some of the first-order flux. */
    private static final double BLENDED = 0.3;

    /** The share of the energy, less the rest mass, that repairs may add. */
    private static final double REPAIRED = 1e-3;

    /** The share of the mass that may have come in through one outflow side. */
    private static final double ENTERED = 0.25;

    private Doubts() {}

    public static List<String> of(Case subject, Clock clock, Measures measures) {
        List<String> doubts = new ArrayList<>();
        double faces = 3.0 * clock.step() * subject.points() * subject.grid().dimensions();
        if (clock.guard().blended() > BLENDED * faces) {
            doubts.add(
                    "The guard fell back to low order on "
                            + percent(clock.guard().blended() / faces)
                            + " of the faces, which smears and heats the flow. Use more points, or a warmer gas or a weaker field.");
        }
        double energy = measures.get(Measure.ENERGY) - measures.get(Measure.MASS);
        if (clock.guard().energyAdded() > Math.max(0, REPAIRED * energy)) {
            doubts.add(
                    "Repairs have added " + percent(clock.guard().energyAdded() / energy)
                            + " of the energy, rest mass aside. Use more points, a lower time.cfl, or a warmer gas or a weaker field.");
        }
        for (Side side : subject.method().boundaries().sides()) {
            double share = clock.intake().mass(side) / measures.get(Measure.MASS);
            if (share > ENTERED) {
                doubts.add("As much as " + percent(share) + " of the box's mass has come in through the "
                        + (side.upper() ? "upper" : "lower") + " outflow face across "
                        + subject.grid().name(side.axis())
                        + ", where nothing says what lies outside. Make "
                        + (subject.method().boundaries().flowsIn(side) ? "inflow.beside" : "that face")
                        + " \"diode\", give it an inflow state, or enlarge the box.");
            }
        }
        return doubts;
    }

    private static String percent(double share) {
        return new BigDecimal(100 * Math.min(Math.abs(share), 1e30))
                        .round(new MathContext(2))
                        .toPlainString() + "%";
    }
}
