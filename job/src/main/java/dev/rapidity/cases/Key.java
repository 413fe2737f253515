package dev.rapidity.cases;

import static dev.rapidity.cases.Kind.above;
import static dev.rapidity.cases.Kind.atLeast;
import static dev.rapidity.cases.Kind.choice;
import static dev.rapidity.cases.Kind.flag;
import static dev.rapidity.cases.Kind.formula;
import static dev.rapidity.cases.Kind.list;
import static dev.rapidity.cases.Kind.whole;

import dev.rapidity.input.TomlFile;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.boundary.BoundaryKind;
import dev.rapidity.kernels.mesh.Motion;
import dev.rapidity.kernels.physics.Equations;
import dev.rapidity.kernels.physics.GasKind;
import dev.rapidity.kernels.scheme.Scheme;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every setting of a case: its name, kind, range, default and meaning. Reading, checking and the manual follow this. */
public enum Key {
    PHYSICS_EQUATIONS(choice(Equations.class), "rhd", "Hydrodynamics, or magnetohydrodynamics."),
    PHYSICS_GAS(
            choice(GasKind.class),
            "ideal",
            "A constant adiabatic index, or a gas whose index falls from 5/3 to 4/3 as it gets hot."),
    PHYSICS_GAMMA(above(1, 2), "5/3", "The ideal gas's adiabatic index."),
    DOMAIN_GEOMETRY(choice(Geometry.class), "cartesian", "The coordinates, which give the axes their names."),
    DOMAIN_LOWER(list(Kind.moving(), 1, 3), null, "The box's lower corner. Required."),
    DOMAIN_UPPER(list(Kind.moving(), 1, 3), null, "The box's upper corner. Required."),
    DOMAIN_POINTS(list(whole(2, 1_000_000), 1, 3), null, "The points along each axis. Required."),
    DOMAIN_SPACING(list(new Stretch(), 1, 3), null, "How the points of each axis are spread; uniform, if not given."),
    BOUNDARY_X(
            list(choice(BoundaryKind.class), 1, 2), "outflow", "Both faces across x, or the lower and the upper one."),
    BOUNDARY_Y(BOUNDARY_X, "Likewise across y."),
    BOUNDARY_Z(BOUNDARY_X, "Likewise across z."),
    INITIAL_RHO(formula(), null, "The rest-mass density. Required."),
    INITIAL_P(formula(), null, "The gas pressure. Required."),
    INITIAL_VX(formula(), null, "The velocity along x, in units of c. What is not given is 0."),
    INITIAL_VY(INITIAL_VX, "Likewise along y."),
    INITIAL_VZ(INITIAL_VX, "Likewise along z."),
    INITIAL_UX(INITIAL_VX, "W v along x, in place of the velocity."),
    INITIAL_UY(INITIAL_VX, "Likewise along y."),
    INITIAL_UZ(INITIAL_VX, "Likewise along z."),
    INITIAL_BX(INITIAL_VX, "The field along x, whose pressure at rest is B²/2."),
    INITIAL_BY(INITIAL_VX, "Likewise along y."),
    INITIAL_BZ(INITIAL_VX, "Likewise along z."),
    INITIAL_AX(INITIAL_VX, "A vector potential along x, whose curl adds to the field."),
    INITIAL_AY(INITIAL_VX, "Likewise along y."),
    INITIAL_AZ(INITIAL_VX, "Likewise along z."),
    INITIAL_EXACT(flag(), false, "Whether these formulas hold at every t, so that errors can be reported."),
    INITIAL_FROM(
            Kind.text(),
            null,
            "Another run's directory, whose last snapshot replaces these formulas as far as it reaches."),
    INITIAL_FROM_TIME(atLeast(0, Double.MAX_VALUE), null, "The time of that snapshot, in place of the last."),
    INFLOW_WHERE(formula(), null, "The part of the inflow faces that flows in; all, if not given."),
    INFLOW_BESIDE(
            choice(BoundaryKind.OUTFLOW, BoundaryKind.DIODE, BoundaryKind.REFLECT, BoundaryKind.EQUATOR),
            null,
            "What the rest of those faces is; outflow, if not given."),
    INFLOW_RHO(INITIAL_RHO, "The inflow's density. What is not given is as in [initial]."),
    INFLOW_P(INITIAL_P, "The inflow's pressure."),
    INFLOW_VX(INITIAL_VX, "The inflow's velocity along x."),
    INFLOW_VY(INITIAL_VX, "Likewise along y."),
    INFLOW_VZ(INITIAL_VX, "Likewise along z."),
    INFLOW_UX(INITIAL_VX, "The inflow's W v along x."),
    INFLOW_UY(INITIAL_VX, "Likewise along y."),
    INFLOW_UZ(INITIAL_VX, "Likewise along z."),
    INFLOW_BX(INITIAL_VX, "The inflow's field along x."),
    INFLOW_BY(INITIAL_VX, "Likewise along y."),
    INFLOW_BZ(INITIAL_VX, "Likewise along z."),
    HOLD_WHERE(formula(), null, "The region within the box that keeps a given state."),
    HOLD_RHO(INITIAL_VX, "The density that it holds. What is not given is as in [initial]."),
    HOLD_P(INITIAL_VX, "Its pressure."),
    HOLD_VX(INITIAL_VX, "Its velocity along x."),
    HOLD_VY(INITIAL_VX, "Likewise along y."),
    HOLD_VZ(INITIAL_VX, "Likewise along z."),
    HOLD_UX(INITIAL_VX, "Its W v along x."),
    HOLD_UY(INITIAL_VX, "Likewise along y."),
    HOLD_UZ(INITIAL_VX, "Likewise along z."),
    HOLD_BX(INITIAL_VX, "Its field along x."),
    HOLD_BY(INITIAL_VX, "Likewise along y."),
    HOLD_BZ(INITIAL_VX, "Likewise along z."),
    SOURCE_FX(
            formula(),
            null,
            "The force on a unit of volume along x, in the lab frame. It may use the state and the tracers."),
    SOURCE_FY(SOURCE_FX, "Likewise along y."),
    SOURCE_FZ(SOURCE_FX, "Likewise along z."),
    SOURCE_HEAT(SOURCE_FX, "The energy that a unit of volume gains in unit time, in the gas's own frame. Likewise."),
    SCHEME_NAME(choice(Scheme.Name.class), "es5", "Entropy stable or entropy conservative, and the order."),
    SCHEME_WENO(
            choice(Scheme.Weno.class),
            "z2",
            "The nonlinear weights: Jiang and Shu's, as in the paper; WENO-Z; or its form that does not overshoot."),
    SCHEME_DISSIPATION(
            choice(Scheme.Dissipation.class),
            "wavewise",
            "Damp all waves at the fastest speed, as in the paper, or contacts at the flow's own."),
    SCHEME_FIELDS(
            choice(Scheme.Fields.class),
            "fast",
            "The RMHD wave basis: a closed form, or the exact eigenvectors, which are slow."),
    SCHEME_CLEANING(flag(), null, "Whether div B is cleaned. If not given, it is in 2D and 3D RMHD."),
    SCHEME_GUARD(flag(), true, "Whether the guard keeps the flow physical."),
    MESH_MOTION(
            choice(Motion.class),
            "static",
            "What moves the points. Keys of another motion are checked and have no effect."),
    MESH_MONITOR(
            formula(),
            "ln(rho)",
            "Adaptive: the quantity whose changes draw the points, of rho, p, vx.., ux.., bx.., lorentz and the tracers."),
    MESH_ALPHA(atLeast(0, 1e9), 100L, "Adaptive: the weight of the monitor's gradient."),
    MESH_ALPHA2(atLeast(0, 1e9), 0L, "Adaptive: the weight of its Laplacian."),
    MESH_FILTER_PASSES(whole(0, 20), 3L, "Adaptive: how often the weights are smoothed."),
    MESH_ITERATIONS(
            whole(1, 40),
            null,
            "Adaptive: the Jacobi sweeps of a step. If not given, a few faster ones do the work of 21."),
    MESH_X(formula(), null, "Prescribed: a point's x, of the uniform x, y, z and of t. If not given, it stays."),
    MESH_Y(MESH_X, "Likewise its y."),
    MESH_Z(MESH_X, "Likewise its z."),
    TIME_START(atLeast(0, Double.MAX_VALUE), null, "The time at the start: 0, or that of initial.from, if not given."),
    TIME_END(atLeast(0, Double.MAX_VALUE), null, "The time at which the run ends. Required."),
    TIME_UNTIL(formula(), null, "Ends the run when it holds. It may use t and the history's maxima and minima."),
    TIME_CFL(
            above(0, 100),
            null,
            "The Courant number, summed over the axes. If not given, the run takes the longest step that is safe."),
    TIME_MAX_STEPS(whole(0, 1_000_000_000), null, "The step at which the run stops, counted from its start."),
    TIME_MAX_DT(above(0, Double.MAX_VALUE), null, "The longest step."),
    OUTPUT_EVERY(
            above(0, Double.MAX_VALUE), null, "The time between snapshots. The start and the end are always written."),
    OUTPUT_TIMES(
            list(atLeast(0, Double.MAX_VALUE), 0, Timing.MOST_OUTPUTS),
            null,
            "The snapshots' times, in place of `every`. Those after the end are dropped."),
    OUTPUT_CHECKPOINT_SECONDS(above(0, Double.MAX_VALUE), 300L, "The wall time between checkpoints."),
    OUTPUT_CHECKPOINT_STEPS(whole(1, 1_000_000_000), null, "Also a checkpoint at each multiple of this step.");

    @SuppressWarnings("ImmutableEnumChecker") // Kinds are records of constants.
    final Kind kind;

    @SuppressWarnings("ImmutableEnumChecker") // A string, a number or a flag.
    final @Nullable Object fallback;

    private final String meaning;

    Key(Kind kind, @Nullable Object fallback, String meaning) {
        this.kind = kind;
        this.fallback = fallback;
        this.meaning = meaning;
    }

    Key(Key like, String meaning) {
        this(like.kind, like.fallback, meaning);
    }

    static Optional<Key> named(String dotted) {
        return Arrays.stream(values())
                .filter(key -> key.dotted().equals(dotted))
                .findAny();
    }

    static Key of(String table, String name) {
        return named(table + "." + name).orElseThrow();
    }

    public String dotted() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("_", ".");
    }

    /** Whether its last letter stands for the first, second or third axis. */
    private boolean isAxial() {
        return name().matches("(BOUNDARY|MESH)_[XYZ]|.*_[VUBFA][XYZ]");
    }

    /** Its name in a geometry. */
    String dotted(Geometry geometry) {
        String dotted = dotted();
        int last = dotted.length() - 1;
        return isAxial() ? dotted.substring(0, last) + geometry.axes().get(dotted.charAt(last) - 'x') : dotted;
    }

    static List<String> names(Geometry geometry) {
        return Arrays.stream(values()).map(key -> key.dotted(geometry)).toList();
    }

    /** That of a vector's component, such as initial.v along the second axis. */
    static Key of(String table, String prefix, int axis) {
        return of(table, prefix + "xyz".charAt(axis));
    }

    /** Its row in the manual's table of keys. */
    public String row() {
        return "| `" + dotted() + "` | " + kind.description() + " | "
                + (fallback == null ? "" : "`" + TomlFile.written(fallback) + "`") + " | " + meaning + " |";
    }
}
