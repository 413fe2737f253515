package dev.rapidity.kernels.lanes;

import java.util.List;

/** A compiled loop over consecutive points. */
interface Loop {
    /**
     * Runs the loop over {@code count} points.
     *
     * @param offsets where each operand starts in memory
     * @param numbers the constants and parameters
     * @param from the first point's index in the operands that are fields; scratch rows start at their offset
     * @param count for vector code, a multiple of {@link Layout#LANES}
     */
    void run(double[] memory, int[] offsets, double[] numbers, int from, int count);

    /**
     * One step of a loop's body. Its value is known by its place in the body.
     *
     * @param args places of earlier values
     * @param operand the index of a load's or store's offset, or of a constant's number
     * @param displacement what the code itself adds to that offset
     */
    record Instruction(Op op, List<Integer> args, int operand, boolean scratch, int displacement) {
        Instruction(Op op, List<Integer> args, int operand) {
            this(op, args, operand, false, 0);
        }
    }
}
