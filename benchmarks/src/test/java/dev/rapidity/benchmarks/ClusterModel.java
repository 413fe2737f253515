package dev.rapidity.benchmarks;

import java.util.List;

/**
 * A step on many machines, from terms measured on one. Times are in seconds.
 *
 * @param work of a core, for one point's step with the memory exchange
 * @param factor how much more the join exchange works
 * @param fixed Spark's cost of a step
 * @param faceBytes shuffled in a step for each point on a partition's face
 * @param writing of a core, for one point of a snapshot
 */
record ClusterModel(double work, double factor, double fixed, double faceBytes, double writing) {
    /** As deploy/trial counts them. */
    private static final int ROUND_TRIPS = 45;

    private static final int STAGES = 5;
    private static final double SNAPSHOT_BYTES = 116;
    private static final double CHECKPOINT_BYTES = 160;
    private static final double CHECKPOINT_SECONDS = 300;

    // These are assumed.
    private static final int CORES_A_MACHINE = 16;
    private static final double BYTES_A_SECOND = 1.25e9;
    private static final double ROUND_TRIP = 2e-4;
    private static final double TASK_START = 5e-4;
    private static final int STEPS_A_SNAPSHOT = 100;

    double efficiency(int cores, double pointsACore) {
        double points = CORES_A_MACHINE * pointsACore;
        // Each halving of the mesh gives a machine one more face to another.
        double faces = Math.min(6, Math.log((double) cores / CORES_A_MACHINE) / Math.log(2));
        double halos = faces * Math.pow(points, 2. / 3) * faceBytes / BYTES_A_SECOND;
        double driver = fixed + ROUND_TRIPS * ROUND_TRIP + STAGES * TASK_START * cores / CORES_A_MACHINE;
        double snapshot = writing * pointsACore + points * SNAPSHOT_BYTES / BYTES_A_SECOND;
        double checkpoint = snapshot * CHECKPOINT_BYTES / SNAPSHOT_BYTES;
        double step = factor * work * pointsACore + halos + driver + snapshot / STEPS_A_SNAPSHOT;
        return work * pointsACore / step / (1 + checkpoint / CHECKPOINT_SECONDS);
    }

    void print() {
        System.out.println("\n" + this);
        Table.head("Points a core", "32 cores", "128", "1,024", "4,096");
        for (int points : List.of(20_000, 100_000, 500_000, 4_000_000)) {
            Table.row(
                    "%,d | %.2f | %.2f | %.2f | %.2f",
                    points,
                    efficiency(32, points),
                    efficiency(128, points),
                    efficiency(1024, points),
                    efficiency(4096, points));
        }
    }
}
