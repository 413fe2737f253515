package dev.rapidity.kernels.physics;

import dev.rapidity.kernels.lanes.Real;
import java.util.ArrayList;
import java.util.List;

/** A small change (δρ, δv, δp, δB) of a state. */
record Direction(Real dRho, Vec3 dv, Real dp, Vec3 dField) {
    /** One for each of ρ, p, and the velocity and the field along some axes. */
    static List<Direction> all(List<Vec3> axes) {
        List<Direction> all = new ArrayList<>();
        all.add(new Direction(Real.ONE, Vec3.ZERO, Real.ZERO, Vec3.ZERO));
        all.add(new Direction(Real.ZERO, Vec3.ZERO, Real.ONE, Vec3.ZERO));
        for (Vec3 axis : axes) {
            all.add(new Direction(Real.ZERO, axis, Real.ZERO, Vec3.ZERO));
            all.add(new Direction(Real.ZERO, Vec3.ZERO, Real.ZERO, axis));
        }
        return all;
    }

    /** The δU that it makes. */
    Conserved conserved(Gas gas, Primitive state) {
        Vec3 v = state.velocity();
        Vec3 field = state.field();
        Real lorentz = state.lorentz();
        Real w2 = state.lorentzSquared();
        Real inertia = state.inertia(gas);

        Real vdv = v.dot(dv);
        Real dLnW = w2.mul(vdv);
        // x = w W² and q = v·B
        Real dx = gas.enthalpyChange(state.rho(), state.p(), dRho, dp)
                .mul(w2)
                .add(inertia.mul(2).mul(dLnW));
        Real q = v.dot(field);
        Real dq = field.dot(dv).add(v.dot(dField));
        Real bdb = field.dot(dField);
        return new Conserved(
                lorentz.mul(dRho.add(state.rho().mul(dLnW))),
                v.mul(dx.add(bdb.mul(2)))
                        .add(dv.mul(inertia.add(field.squared())))
                        .sub(field.mul(dq).add(dField.mul(q))),
                dx.sub(dp)
                        .add(bdb.mul(v.squared().add(1)))
                        .add(field.squared().mul(vdv))
                        .sub(q.mul(dq)),
                dField);
    }

    /** δF_n + Φ′ δB_n: the flux Jacobian of the symmetrisable equations, times δU. */
    Conserved flux(Gas gas, Primitive state, Vec3 n) {
        Conserved u = state.conserved(gas);
        Conserved du = conserved(gas, state);
        Vec3 v = state.velocity();
        Vec3 field = state.field();
        Real vn = v.dot(n);
        Real dvn = dv.dot(n);
        Real bn = field.dot(n);
        // z = 1/W² and q = v·B
        Real z = state.inverseLorentz().squared();
        Real dz = v.dot(dv).mul(-2);
        Real q = v.dot(field);
        Real dq = field.dot(dv).add(v.dot(dField));
        Real dPressure = dp.add(z.mul(field.dot(dField)))
                .add(field.squared().mul(dz).mul(0.5))
                .add(q.mul(dq));
        Vec3 dTension = dField.mul(z).add(field.mul(dz)).add(v.mul(dq)).add(dv.mul(q));
        return new Conserved(
                du.mass().mul(vn).add(u.mass().mul(dvn)),
                du.momentum()
                        .mul(vn)
                        .add(u.momentum().mul(dvn))
                        .add(n.mul(dPressure))
                        .sub(dTension.mul(bn)),
                du.momentum().dot(n).add(q.mul(dField.dot(n))),
                field.mul(dvn).add(dField.mul(vn)).sub(dv.mul(bn)));
    }
}
