package dev.rapidity.cases;

import dev.rapidity.files.Storage;
import dev.rapidity.kernels.scheme.Discretisation;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.hadoop.fs.Path;

/** A snapshot of another run, from which a case starts. */
public interface Seed extends Serializable {
    double time();

    /** What tells it from another. */
    String fingerprint();

    /** Refuses a case that cannot take it. */
    void check(Discretisation method);

    /** The state at each place, with the case's components and tracers. NaN where the snapshot has none. */
    double[][] sample(Discretisation method, List<double[]> places);

    /** Whether it reaches a place of the case. */
    boolean covers(Discretisation method, double[] place);

    /** Its mass and energy within the case's box, or NaN where the two do not compare. */
    double[] totals(Discretisation method);

    /** Copies it into a run's directory, and returns the copy. */
    Seed keptIn(Storage storage, Path run) throws IOException;
}
