package dev.rapidity.fields;

import dev.rapidity.contents.Column;
import dev.rapidity.contents.Contents;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Gas;
import dev.rapidity.sampling.Derivatives;
import dev.rapidity.sampling.Field;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** The fields that every run has. */
final class Named {
    private static final int RHO = Column.RHO.index();
    private static final int P = Column.P.index();
    private static final int V = Column.VELOCITY.get(0).index();
    private static final int B = Column.FIELD.get(0).index();

    private Named() {}

    /** The three coordinates come first. Of two with one name, such as a tracer's, the earlier counts. */
    static List<Field> all(Contents contents) {
        Geometry geometry = contents.geometry();
        Gas gas = contents.gas();
        List<Field> all = new ArrayList<>();
        for (Column column : contents.all()) {
            String label = contents.label(column);
            boolean magnetic = Column.FIELD.contains(column);
            boolean vector = magnetic || Column.VELOCITY.contains(column) || Column.POSITION.contains(column);
            all.add(
                    column.equals(Column.RHO)
                            ? Field.RHO
                            : Field.stored(
                                    label,
                                    vector ? Geometry.symbol(magnetic ? StringUtils.capitalize(label) : label) : label,
                                    vector,
                                    column));
        }
        all.add(ofFlow("lorentz", "W", Named::lorentz));
        all.add(ofFlow("b", "|B|", point -> Math.sqrt(dot(point, B, B))));
        all.add(ofFlow("magnetisation", "b²/ρ", point -> restFrameFieldSquared(point) / point[RHO]));
        all.add(ofFlow("beta", "β", point -> 2 * point[P] / restFrameFieldSquared(point)));
        all.add(ofFlow("entropy", "s", point -> gas.entropy(point[RHO], point[P])));
        all.add(ofFlow(
                "enthalpy",
                "h",
                point -> gas.enthalpy(Real.of(point[RHO]), Real.of(point[P])).constant() / point[RHO]));
        all.add(ofFlow("mass", "D", point -> point[RHO] * lorentz(point)));
        all.add(ofFlow("energy", "E", point -> contents.massAndEnergy(point, RHO)[1]));
        all.add(ofFlow("u", "Wv", point -> Math.sqrt(dot(point, V, V)) * lorentz(point)));
        for (int a = 0; a < 3; a++) {
            int component = V + a;
            String name = "u" + geometry.axes().get(a);
            all.add(new Field(
                    name, Geometry.symbol(name), true, Column.FLOW, point -> point[component] * lorentz(point)));
        }
        all.add(new Field("radius", "radius", false, Column.POSITION, point -> {
            double[] place = geometry.cartesian(point);
            return Math.sqrt(dot(place, 0, 0));
        }));
        all.addAll(vector("vorticity", "∇×v", Derivatives.VORTICITY, geometry));
        all.addAll(vector("current", "∇×B", Derivatives.CURRENT, geometry));
        all.add(Field.stored("div_b", "∇·B", true, Derivatives.DIVERGENCE));
        return all;
    }

    private static Field ofFlow(String label, String symbol, Field.Value value) {
        return new Field(label, symbol, false, Column.FLOW, value);
    }

    /** Its size, then its components. */
    private static List<Field> vector(String label, String symbol, List<Column> columns, Geometry geometry) {
        int first = columns.get(0).index();
        List<Field> fields = new ArrayList<>(List.of(new Field(
                label, "|" + symbol + "|", false, List.copyOf(columns), point -> Math.sqrt(dot(point, first, first)))));
        for (int a = 0; a < 3; a++) {
            String axis = geometry.axes().get(a);
            fields.add(
                    Field.stored(label + "_" + axis, "(" + symbol + ")" + Geometry.symbol(axis), true, columns.get(a)));
        }
        return fields;
    }

    private static double lorentz(double[] point) {
        return 1 / Math.sqrt(1 - dot(point, V, V));
    }

    /** b² = B²/W² + (v·B)². */
    private static double restFrameFieldSquared(double[] point) {
        double along = dot(point, V, B);
        return dot(point, B, B) * (1 - dot(point, V, V)) + along * along;
    }

    private static double dot(double[] point, int a, int b) {
        return point[a] * point[b] + point[a + 1] * point[b + 1] + point[a + 2] * point[b + 2];
    }
}
