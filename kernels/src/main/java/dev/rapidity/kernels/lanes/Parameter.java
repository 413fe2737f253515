package dev.rapidity.kernels.lanes;

/** A number that is the same at all points and may change between runs of a pipeline, such as the time step. */
public final class Parameter {
    private double value;

    public void set(double value) {
        this.value = value;
    }

    public double get() {
        return value;
    }

    public Real real() {
        return Real.leaf(Op.PARAMETER, this);
    }
}
