package dev.rapidity.cases;

import dev.rapidity.BadInputException;
import dev.rapidity.formula.Program;
import dev.rapidity.kernels.block.Corners;
import dev.rapidity.kernels.block.Factor;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.block.Spacing;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Where the box's corners are at each time.
 *
 * @param program of t: the lower corner, then the upper one
 * @param written both, as the user wrote them
 */
public record BoxMotion(Grid grid, Program program, String written) implements Serializable {
    /** Refuses corners that make no box. */
    public Corners at(double time) {
        if (!grid.moves()) return Corners.AT_REST;
        int count = grid.dimensions();
        double[] ends = ends(program, count, time);
        for (int a = 0; a < count; a++) {
            Grid.Axis axis = grid.axis(a);
            double lower = axis.lowerMoves() ? ends[a] : axis.lower();
            double upper = axis.upperMoves() ? ends[count + a] : axis.upper();
            boolean apart = (upper - lower) / axis.points() > 16 * Math.ulp(upper) && Double.isFinite(upper - lower);
            boolean inRange =
                    grid.geometry().volume(a) == Factor.CONSTANT || (lower >= 0 && (a == 0 || upper <= Math.PI));
            if (!apart || !inRange || (axis.spacing().equals(Spacing.LOGARITHMIC) && lower <= 0)) {
                throw new BadInputException(
                        written + ": At t = " + time + " the box would go from " + grid.name(a) + " = " + lower + " to "
                                + upper + ", which is no range of " + grid.name(a) + " for these points.");
            }
            ends[a] = lower;
            ends[count + a] = upper;
        }
        return new Corners(
                Arrays.stream(ends, 0, count).boxed().toList(),
                Arrays.stream(ends, count, 2 * count).boxed().toList());
    }

    static double[] ends(Program program, int dimensions, double time) {
        double[] registers = program.registers();
        registers[0] = time;
        double[] ends = new double[2 * dimensions];
        program.evaluate(registers, ends);
        return ends;
    }
}
