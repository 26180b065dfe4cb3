package dev.brink.structure.shell;

import static dev.brink.structure.element.Configuration.FREEDOMS;
import static dev.brink.structure.shell.StrainPoint.RX;
import static dev.brink.structure.shell.StrainPoint.RY;
import static dev.brink.structure.shell.StrainPoint.RZ;
import static dev.brink.structure.shell.StrainPoint.UX;
import static dev.brink.structure.shell.StrainPoint.UY;
import static dev.brink.structure.shell.StrainPoint.UZ;
import static dev.brink.structure.shell.StrainPoint.column;

import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What bending out of its plane does to an element in its plane. Each side is measured along its own arc, so the two
 * elements that share it agree on its length; were they to differ, a folding shell would lock.
 *
 * <p>The effects are added to the deformation d as in-plane motions: d̃ = d + ½ W(d)·d, where W is linear in d and takes
 * the freedoms out of the plane to those in it. So the flat element inside needs no change.
 */
final class Bowing {
    private static final int[] IN_PLANE = ofEachCorner(UX, UY, RZ);
    private static final int[] OUT_OF_PLANE = ofEachCorner(UZ, RX, RY);
    /** A corner takes the mean of the drilling of its two sides. */
    private static final double SHARE_OF_DRILLING = 0.5;

    private final int corners;
    private final int size;
    /** The sides, then any diagonals. */
    private final BowedLine[] lines;

    private final double[][] stretches;

    Bowing(Vec3[] points, ShellSection section) {
        corners = points.length;
        size = FREEDOMS * corners;
        lines = new BowedLine[corners == 3 ? 3 : 6];
        Arrays.setAll(
                lines, k -> BowedLine.between(points, k % corners, (k + (k < corners ? 1 : 2)) % corners, section));
        stretches = UnitStretches.of(points, lines);
    }

    At at(double[] deformation) {
        return new At(deformation);
    }

    /** The map from d to d̃ at one deformation, with its derivative J = I + W. */
    final class At {
        private final double[] deformation;
        private final BowedLine.Shape[] shapes = new BowedLine.Shape[lines.length];

        private At(double[] deformation) {
            this.deformation = deformation;
            for (int k = 0; k < lines.length; k++) {
                shapes[k] = lines[k].shape(deformation);
            }
        }

        /** d̃. */
        double[] stretched() {
            return plusCoupled(deformation, 0.5);
        }

        /** J·δd. */
        double[] rate(double[] change) {
            return plusCoupled(change, 1);
        }

        /** Jᵀf. */
        double[] force(double[] flatForce) {
            double[] force = flatForce.clone();
            for (int k = 0; k < lines.length; k++) {
                lines[k].addForce(gradient(k, shapes[k], tension(k, flatForce), flatForce), force, 0);
            }
            return force;
        }

        /** The derivative of {@link #force}, by rows: JᵀKJ, and what the forces do as W changes. */
        double[] stiffness(double[] flatStiffness, double[] flatForce) {
            double[] matrix = flatStiffness.clone();
            if (isBent()) {
                couple(matrix, coupling());
            }
            if (Vectors.dot(flatForce, flatForce) == 0) {
                return matrix;
            }
            double[] unit = new double[size];
            for (int k = 0; k < lines.length; k++) {
                double tension = tension(k, flatForce);
                for (int own = 0; own < 6; own++) {
                    int row = column(own < 3 ? lines[k].start() : lines[k].end(), UZ + own % 3);
                    unit[row] = 1;
                    lines[k].addForce(gradient(k, lines[k].shape(unit), tension, flatForce), matrix, row * size);
                    unit[row] = 0;
                }
            }
            return matrix;
        }

        private boolean isBent() {
            for (int q = 0; q < size / 2; q++) {
                if (deformation[OUT_OF_PLANE[q]] != 0) {
                    return true;
                }
            }
            return false;
        }

        private double[] plusCoupled(double[] motion, double factor) {
            double[] sum = motion.clone();
            for (int k = 0; k < lines.length; k++) {
                BowedLine.Shape moved = lines[k].shape(motion);
                Vectors.addTo(sum, 0, shapes[k].gradient(factor, 0, 0).dot(moved), stretches[k]);
                if (k < corners) {
                    double share = factor * SHARE_OF_DRILLING;
                    sum[column(lines[k].start(), RZ)] +=
                            shapes[k].gradient(0, share, 0).dot(moved);
                    sum[column(lines[k].end(), RZ)] +=
                            shapes[k].gradient(0, 0, share).dot(moved);
                }
            }
            return sum;
        }

        /** W, with a whole row for each freedom in the plane. */
        private double[] coupling() {
            double[] w = new double[size / 2 * size];
            double[] unit = new double[size];
            for (int p = 0; p < size / 2; p++) {
                unit[IN_PLANE[p]] = 1;
                for (int k = 0; k < lines.length; k++) {
                    lines[k].addForce(gradient(k, shapes[k], stretches[k][IN_PLANE[p]], unit), w, p * size);
                }
                unit[IN_PLANE[p]] = 0;
            }
            return w;
        }
    }

    /** The force that works on a line's stretch. */
    private double tension(int line, double[] force) {
        return Vectors.dot(stretches[line], force);
    }

    private BowedLine.Shape gradient(int line, BowedLine.Shape shape, double tension, double[] force) {
        double share = line < corners ? SHARE_OF_DRILLING : 0;
        return shape.gradient(
                tension, share * force[column(lines[line].start(), RZ)], share * force[column(lines[line].end(), RZ)]);
    }

    /** K ← JᵀKJ. With i in the plane and o out of it, Kio gains U = Kii·W, and Koo gains H + Hᵀ for H = (Koi + ½Uᵀ)·W. */
    private void couple(double[] matrix, double[] w) {
        int half = size / 2;
        double[] row = new double[half];
        double[] product = new double[half];
        for (int p = 0; p < half; p++) {
            int start = IN_PLANE[p] * size;
            for (int j = 0; j < half; j++) {
                row[j] = matrix[start + IN_PLANE[j]];
            }
            multiply(row, w, product);
            for (int q = 0; q < half; q++) {
                matrix[start + OUT_OF_PLANE[q]] += product[q];
            }
        }
        for (int q = 0; q < half; q++) {
            int own = OUT_OF_PLANE[q];
            for (int p = 0; p < half; p++) {
                double coupled = matrix[IN_PLANE[p] * size + own];
                row[p] = (matrix[own * size + IN_PLANE[p]] + coupled) / 2;
                matrix[own * size + IN_PLANE[p]] = coupled;
            }
            multiply(row, w, product);
            for (int j = 0; j < half; j++) {
                matrix[own * size + OUT_OF_PLANE[j]] += product[j];
                matrix[OUT_OF_PLANE[j] * size + own] += product[j];
            }
        }
    }

    /** A row on the freedoms in the plane, times W, as a row on those out of it. */
    private void multiply(double[] row, double[] w, double[] product) {
        for (int corner = 0; corner < corners; corner++) {
            double uz = 0;
            double rx = 0;
            double ry = 0;
            for (int p = 0, at = column(corner, 0); p < row.length; p++, at += size) {
                uz += row[p] * w[at + UZ];
                rx += row[p] * w[at + RX];
                ry += row[p] * w[at + RY];
            }
            product[3 * corner] = uz;
            product[3 * corner + 1] = rx;
            product[3 * corner + 2] = ry;
        }
    }

    private static int[] ofEachCorner(int... freedoms) {
        return IntStream.range(0, 12).map(i -> column(i / 3, freedoms[i % 3])).toArray();
    }
}
