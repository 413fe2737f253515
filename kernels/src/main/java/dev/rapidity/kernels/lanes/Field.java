package dev.rapidity.kernels.lanes;

/** One of the values that a pass leaves in memory at each point. */
record Field(Pass pass, int index) {
    Real real() {
        return Real.leaf(Op.LOAD, here());
    }

    Load here() {
        return new Load(this, 0, 0, 0);
    }
}
