package dev.rapidity.kernels.lanes;

/** A pass, compiled and given its memory, which runs on one plane at a time. */
final class CompiledPass {
    /** A shorter stretch without a flag is cheaper to compute than to skip. */
    private static final int GAP = 32;

    final Pass pass;
    final Box reach;
    private final Kernel formulas;
    private final Kernel iteration;
    private final Plane.PointAction[] patches;
    private final Layout.Ring[] rings;
    private final Plane plane;
    private final Rows points = new Rows();
    private boolean aimed;

    CompiledPass(Plan.Entry entry, Backend backend, Layout layout) {
        pass = entry.pass();
        reach = entry.reach();
        formulas = new Kernel(entry.formulas(), backend, layout);
        iteration = new Kernel(entry.iteration(), backend, layout);
        rings = entry.fields().stream().map(layout::ring).toArray(Layout.Ring[]::new);
        plane = new Plane(rings.length);
        patches = entry.patches().stream()
                .map(patch -> atOnePoint(new Kernel(patch, Backend.SCALAR, layout)))
                .toArray(Plane.PointAction[]::new);
    }

    private Plane.PointAction atOnePoint(Kernel kernel) {
        return (i, j) -> {
            kernel.aim(plane.z(), plane.rowStride());
            kernel.run(plane.memory(), plane.at(0, i, j) - rings[0].start(plane.z()), 1);
        };
    }

    /** @param first where the first point of this pass lies within a plane */
    void run(double[] memory, Box column, int z, int first, int rowStride) {
        int width = column.length(0) + reach.length(0) - 1;
        int rows = column.length(1) + reach.length(1) - 1;
        int end = first + (rows - 1) * rowStride + width;
        points.first = first;
        points.width = width;
        points.stride = rowStride;
        formulas.aim(z, rowStride);
        aimed = false;
        for (int from = first / Layout.LANES * Layout.LANES; from < end; from += Layout.CHUNK) {
            int count = Math.min(Layout.CHUNK, Layout.padded(end - from));
            formulas.run(memory, from, count);
            if (pass.iterationLimit > 0) iterate(memory, z, points, from, Math.min(end, from + count));
        }
        if (pass.java != null || patches.length > 0) {
            int x0 = column.x0() + reach.x0();
            int y0 = column.y0() + reach.y0();
            plane.cover(memory, rowStride, x0, x0 + width, y0, y0 + rows, z);
            for (int field = 0; field < rings.length; field++) plane.place(field, rings[field].start(z) + first);
            for (int n = 0; n < patches.length; n++)
                pass.patches.get(n).chooser().choose(plane, patches[n]);
            if (pass.java != null) pass.java.accept(plane);
        }
    }

    /** It runs only on the stretches that have a flag. */
    private void iterate(double[] memory, int z, Rows rows, int from, int to) {
        int flags = rings[0].start(z);
        int first = from;
        for (int n = 0; n < pass.iterationLimit && (first = rows.nextFlag(memory, flags, first, to)) < to; n++) {
            if (!aimed) iteration.aim(z, rows.stride);
            aimed = true;
            for (int flag = first; flag < to; ) {
                int start = flag / Layout.LANES * Layout.LANES;
                int stop = start;
                while (flag < Math.min(to, stop + GAP)) {
                    // Where flags are dense, looking at each vector would cost as much as computing it.

                    stop = Math.min(Layout.padded(to), Math.max(Layout.padded(flag + 1), stop + (stop - start)));
                    flag = rows.nextFlag(memory, flags, stop, to);
                }
                iteration.run(memory, start, stop - start);
            }
        }
    }

    /** Where a pass's points lie within a plane. */
    private static final class Rows {
        int first;
        int width;
        int stride;

        /** The first place from {@code from} on whose flag is set, or else {@code to}. It skips what lies between rows. */
        int nextFlag(double[] memory, int flags, int from, int to) {
            for (int row = first + Math.max(from - first, 0) / stride * stride; row < to; row += stride) {
                int start = Math.max(from, row);
                int count = Math.min(to, row + width) - start;
                int zeros = count > 0 ? Plane.zeros(memory, flags + start, count) : count;
                if (zeros < count) return start + zeros;
            }
            return to;
        }
    }
}
