package dev.rapidity.kernels.lanes;

/** A pass, compiled and given its memory, which runs on one plane at a time. */
final class CompiledPass {
    final Pass pass;
    final Box reach;
    private final Kernel formulas;
    private final Kernel iteration;
    private final Layout.Ring[] rings;
    private final Plane plane;

    CompiledPass(Plan.Entry entry, Backend backend, Layout layout) {
        pass = entry.pass();
        reach = entry.reach();
        formulas = new Kernel(entry.formulas(), backend, layout);
        iteration = new Kernel(entry.iteration(), backend, layout);
        rings = entry.fields().stream().map(layout::ring).toArray(Layout.Ring[]::new);
        plane = new Plane(rings.length);
    }

    /** @param first where the first point of this pass lies within a plane */
    void run(double[] memory, Box column, int z, int first, int rowStride) {
        int width = column.length(0) + reach.length(0) - 1;
        int rows = column.length(1) + reach.length(1) - 1;
        int end = first + (rows - 1) * rowStride + width;
        formulas.aim(z, rowStride);
        boolean aimed = false;
        for (int from = first / Layout.LANES * Layout.LANES; from < end; from += Layout.CHUNK) {
            int count = Math.min(Layout.CHUNK, Layout.padded(end - from));
            formulas.run(memory, from, count);
            for (int n = 0; n < pass.iterationLimit; n++) {
                int flags = rings[0].start(z) + first;
                if (!anyFlag(memory, flags, from - first, Math.min(end, from + count) - first, width, rowStride)) break;
                if (!aimed) iteration.aim(z, rowStride);
                aimed = true;
                iteration.run(memory, from, count);
            }
        }
        if (pass.java != null) {
            int x0 = column.x0() + reach.x0();
            int y0 = column.y0() + reach.y0();
            plane.cover(memory, rowStride, x0, x0 + width, y0, y0 + rows, z);
            for (int field = 0; field < rings.length; field++) plane.place(field, rings[field].start(z) + first);
            pass.java.accept(plane);
        }
    }

    /** Looks from {@code from} to {@code to}, counted from the first point, and skips what lies between rows. */
    private static boolean anyFlag(double[] memory, int flags, int from, int to, int width, int rowStride) {
        for (int row = Math.max(from, 0) / rowStride * rowStride; row < to; row += rowStride) {
            int start = Math.max(from, row);
            int count = Math.min(to, row + width) - start;
            if (count > 0 && Plane.zeros(memory, flags + start, count) < count) return true;
        }
        return false;
    }
}
