package dev.rapidity.kernels.physics;

import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Turns a basis R with R Rᵀ ∝ ∂U/∂V into the eigenvectors R Q of A: R⁻¹ A R is symmetric, and Q diagonalises it. */
final class Eigenvectors {
    private final int size;
    private final DMatrixRMaj basis;
    private final DMatrixRMaj changes;
    private final DMatrixRMaj fluxes;
    private final DMatrixRMaj product;
    private final DMatrixRMaj symmetric;
    private final DMatrixRMaj rotated;
    private final LinearSolverDense<DMatrixRMaj> solver;
    private final EigenDecomposition_F64<DMatrixRMaj> eigen;

    private Eigenvectors(int size) {
        this.size = size;
        basis = new DMatrixRMaj(size, size);
        changes = new DMatrixRMaj(size, size);
        product = new DMatrixRMaj(size, size);
        fluxes = new DMatrixRMaj(size, size);
        symmetric = new DMatrixRMaj(size, size);
        rotated = new DMatrixRMaj(size, 1);
        solver = LinearSolverFactory_DDRM.lu(size);
        eigen = DecompositionFactory_DDRM.eig(size, true, true);
    }

    /** A is given by what it makes of some independent changes δU: their fluxes. */
    static List<Conserved> of(List<Conserved> columns, List<Conserved> changes, List<Conserved> fluxes) {
        List<Integer> rows = IntStream.range(0, Conserved.SIZE)
                .filter(row -> columns.stream().anyMatch(c -> !c.list().get(row).isZero()))
                .boxed()
                .toList();
        List<Real> entries = new ArrayList<>();
        for (List<Conserved> matrix : List.of(columns, changes, fluxes)) {
            rows.forEach(
                    row -> matrix.forEach(column -> entries.add(column.list().get(row))));
        }
        int size = rows.size();
        List<Real> result = Pass.call(entries, size * size, new Eigenvectors(size)::rotate);
        return IntStream.range(0, size)
                .mapToObj(column -> Conserved.of(IntStream.range(0, Conserved.SIZE)
                        .mapToObj(row -> rows.contains(row) ? result.get(rows.indexOf(row) * size + column) : Real.ZERO)
                        .toList()))
                .toList();
    }

    private void rotate(double[] in, double[] out) {
        System.arraycopy(in, 0, basis.data, 0, size * size);
        System.arraycopy(in, size * size, changes.data, 0, size * size);
        System.arraycopy(in, 2 * size * size, fluxes.data, 0, size * size);
        // Where there is no decomposition R stays as it is, which is as stable.
        System.arraycopy(in, 0, out, 0, size * size);
        if (!solver.setA(changes)) return;
        solver.solve(basis, symmetric);
        CommonOps_DDRM.mult(fluxes, symmetric, product);
        if (!solver.setA(basis)) return;
        solver.solve(product, symmetric);
        CommonOps_DDRM.symmLowerToFull(symmetric);
        if (MatrixFeatures_DDRM.hasUncountable(symmetric) || !eigen.decompose(symmetric)) return;
        for (int column = 0; column < size; column++) {
            CommonOps_DDRM.mult(basis, eigen.getEigenVector(column), rotated);
            for (int row = 0; row < size; row++) out[row * size + column] = rotated.data[row];
        }
    }
}
