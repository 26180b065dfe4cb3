package dev.brink.structure.shell;

import static dev.brink.structure.element.Configuration.FREEDOMS;
import static dev.brink.structure.shell.StrainPoint.UX;
import static dev.brink.structure.shell.StrainPoint.UY;
import static dev.brink.structure.shell.StrainPoint.column;

import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The stretch that an element's lines gain by tilting and bending out of its plane. Each side is measured along its own
 * arc, so the two elements that share it agree on its length; were they to differ, a folding shell would lock.
 *
 * <p>The stretch of line k is ½ dᵀQₖd. It is added to the deformation d as the in-plane motion mₖ that stretches only
 * that line: d̃ = d + Σₖ mₖ · ½ dᵀQₖd. So the flat element inside needs no change.
 */
final class Bowing {
    private final int size;
    private final BowedLine[] lines;
    private final double[][] motions;

    Bowing(Vec3[] corners, ShellSection section) {
        size = FREEDOMS * corners.length;
        lines = new BowedLine[corners.length == 3 ? 3 : 6];
        for (int k = 0; k < lines.length; k++) {
            int start = k % corners.length;
            lines[k] = BowedLine.of(corners, start, (start + (k < corners.length ? 1 : 2)) % corners.length, section);
        }
        motions = motions(corners);
    }

    /** Solves for motions with no rigid part. Four sides leave one mode, which the diagonals' difference settles. */
    private double[][] motions(Vec3[] corners) {
        int unknowns = 2 * corners.length;
        DMatrixRMaj measures = new DMatrixRMaj(unknowns, unknowns);
        for (int k = 0; k < lines.length; k++) {
            Vec3 line = corners[lines[k].end()].minus(corners[lines[k].start()]).perpendicularTo(Vec3.Z);
            for (int axis = 0; axis < 2; axis++) {
                double slope = sign(k) * line.get(axis) / line.dot(line);
                measures.add(measure(k), 2 * lines[k].end() + axis, slope);
                measures.add(measure(k), 2 * lines[k].start() + axis, -slope);
            }
        }
        double length = corners[0].norm();
        for (int i = 0; i < corners.length; i++) {
            measures.set(unknowns - 3, 2 * i, 1 / length);
            measures.set(unknowns - 2, 2 * i + 1, 1 / length);
            // The gradient of a corner's shape function, averaged, is at right angles to this.
            Vec3 across = corners[(i + 1) % corners.length].minus(corners[(i + corners.length - 1) % corners.length]);
            measures.set(unknowns - 1, 2 * i, across.x() / (length * length));
            measures.set(unknowns - 1, 2 * i + 1, across.y() / (length * length));
        }
        CommonOps_DDRM.invert(measures);
        double[][] found = new double[lines.length][size];
        for (int k = 0; k < lines.length; k++) {
            for (int i = 0; i < corners.length; i++) {
                found[k][column(i, UX)] = sign(k) * measures.get(2 * i, measure(k));
                found[k][column(i, UY)] = sign(k) * measures.get(2 * i + 1, measure(k));
            }
        }
        return found;
    }

    private static int measure(int line) {
        return Math.min(line, 4);
    }

    private static int sign(int line) {
        return line == 5 ? -1 : 1;
    }

    At at(double[] deformation) {
        return new At(deformation);
    }

    /** The map from d to d̃ at one deformation, with its derivative J = I + Σₖ mₖ gₖᵀ, where gₖ = Qₖd. */
    final class At {
        private final double[] deformation;
        private final double[][] gradients = new double[lines.length][];

        private At(double[] deformation) {
            this.deformation = deformation;
            Arrays.setAll(gradients, k -> lines[k].gradient(deformation));
        }

        /** d̃. */
        double[] stretched() {
            return addProducts(deformation, 0.5, motions, gradients);
        }

        /** J·δd. */
        double[] rate(double[] change) {
            return addProducts(change, 1, motions, gradients);
        }

        /** Jᵀf. */
        double[] force(double[] flatForce) {
            return addProducts(flatForce, 1, gradients, motions);
        }

        /** JᵀKJ + Σₖ (mₖ·f) Qₖ, by rows. */
        double[] stiffness(double[] flatStiffness, double[] flatForce) {
            double[] matrix = flatStiffness.clone();
            applyTranspose(matrix, size, 1);
            applyTranspose(matrix, 1, size);
            for (int k = 0; k < lines.length; k++) {
                lines[k].addForm(Vectors.dot(motions[k], flatForce), matrix, size);
            }
            return matrix;
        }

        /** Jᵀ on each row or each column. No m overlaps a g, so it can work in place. */
        private void applyTranspose(double[] matrix, int between, int stride) {
            for (int start = 0; start < size * between; start += between) {
                for (int k = 0; k < lines.length; k++) {
                    double work = 0;
                    for (int i = 0; i < size; i += FREEDOMS) {
                        work += motions[k][i] * matrix[start + i * stride]
                                + motions[k][i + 1] * matrix[start + (i + 1) * stride];
                    }
                    for (int i : lines[k].freedoms()) {
                        matrix[start + i * stride] += work * gradients[k][i];
                    }
                }
            }
        }
    }

    /** v + factor · Σₖ leftₖ (rightₖ·v). */
    private static double[] addProducts(double[] v, double factor, double[][] left, double[][] right) {
        double[] sum = v.clone();
        for (int k = 0; k < left.length; k++) {
            double amount = factor * Vectors.dot(right[k], v);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += amount * left[k][i];
            }
        }
        return sum;
    }
}
