package dev.brink.structure.shell;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Rotation;
import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.RotationRate;
import java.util.Arrays;

/**
 * Splits an element's motion into that of its frame and a small deformation, and carries local forces and stiffness
 * back [Tang2017, 4]. It knows nothing of the element inside.
 *
 * <p>A change δd of the nodes deforms the element by C·P·δd. The projector P = I − S·G takes away the frame's spin,
 * S being the rigid motion of a spin. C turns each block of three into the frame's axes, and spins into changes of
 * rotation vectors.
 */
final class Corotation {
    private final int[] nodes;
    private final int size;
    private final ElementFrame frame;
    private final double[] deformation;
    private final Mat3[] toLocal;
    private final Vec3[][] spinRows = new Vec3[3][];

    Corotation(int[] nodes, ElementFrame undeformed, Configuration configuration) {
        this.nodes = nodes;
        size = FREEDOMS * nodes.length;
        // Only differences of displacement enter, so distance from the origin costs no digits.
        Vec3 origin = configuration.shift(nodes[0]);
        Vec3[] points = new Vec3[nodes.length];
        Arrays.setAll(
                points,
                i -> undeformed.corner(i).plus(configuration.shift(nodes[i]).minus(origin)));
        frame = undeformed.following(points);
        Mat3 axes = frame.axes();
        Rotation back = Rotation.of(undeformed.axes().transpose().times(axes));
        deformation = new double[size];
        toLocal = new Mat3[2 * nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            Vec3 theta = undeformed
                    .axes()
                    .times(configuration.rotation(nodes[i]).then(back).vector());
            axes.times(frame.corner(i))
                    .minus(undeformed.axes().times(undeformed.corner(i)))
                    .store(deformation, FREEDOMS * i);
            theta.store(deformation, FREEDOMS * i + 3);
            toLocal[2 * i] = axes;
            toLocal[2 * i + 1] = RotationRate.at(theta).times(axes);
        }
        Arrays.setAll(spinRows, axis -> frame.forcesOf(Vec3.axis(axis)));
    }

    /** The corners' displacements and rotation vectors as the frame sees them. */
    double[] deformation() {
        return deformation;
    }

    /** The change of deformation that a nodal vector causes, to first order. */
    double[] deformationRate(double[] increment) {
        Vec3 origin = Vec3.at(increment, FREEDOMS * nodes[0]);
        Vec3[] moves = new Vec3[nodes.length];
        Vec3 spin = Vec3.ZERO;
        for (int i = 0; i < nodes.length; i++) {
            moves[i] = Vec3.at(increment, FREEDOMS * nodes[i]).minus(origin);
            spin = spin.plus(spinBlock(i).times(moves[i]));
        }
        Vec3 drift = Vec3.mean(moves);
        double[] rate = new double[size];
        for (int i = 0; i < nodes.length; i++) {
            toLocal[2 * i]
                    .times(moves[i].minus(drift).minus(spin.cross(frame.corner(i))))
                    .store(rate, FREEDOMS * i);
            toLocal[2 * i + 1]
                    .times(Vec3.at(increment, FREEDOMS * nodes[i] + 3).minus(spin))
                    .store(rate, FREEDOMS * i + 3);
        }
        return rate;
    }

    /** PᵀCᵀf: global forces, in balance whatever the local ones are. */
    double[] force(double[] localForce) {
        double[] force = toGlobal(localForce);
        Vec3 excess = momentOf(force, 0, 1).times(-1);
        for (int i = 0; i < nodes.length; i++) {
            spinBlock(i).transposeTimes(excess).addTo(force, FREEDOMS * i);
        }
        return force;
    }

    /** The symmetric part of the derivative of {@link #force}, by rows. */
    double[] stiffness(double[] localStiffness, double[] localForce) {
        double[] matrix = toGlobalOnBothSides(localStiffness);
        double[] force = toGlobal(localForce);
        for (int i = 0; i < nodes.length; i++) {
            int at = FREEDOMS * i + 3;
            Mat3 local = RotationRate.derivative(Vec3.at(deformation, at), Vec3.at(localForce, at));
            Mat3 global = frame.axes().transpose().times(local).times(toLocal[2 * i + 1]);
            for (int row = 0; row < 3; row++) {
                global.row(row).addTo(matrix, (at + row) * size + at);
            }
        }
        projectRows(matrix, force);
        projectColumns(matrix, force);
        subtractChangeOfFrame(matrix, momentOf(force, 0, 1));
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < row; column++) {
                double mean = (matrix[row * size + column] + matrix[column * size + row]) / 2;
                matrix[row * size + column] = mean;
                matrix[column * size + row] = mean;
            }
        }
        return matrix;
    }

    /** A ← A·P − spin(f)·G: the forces also turn with the frame. */
    private void projectRows(double[] matrix, double[] force) {
        for (int row = 0; row < size; row++) {
            Vec3 turning = Vec3.axis(row % 3).cross(Vec3.at(force, row - row % 3));
            Vec3 perSpin = momentOf(matrix, row * size, 1).plus(turning).times(-1);
            for (int i = 0; i < nodes.length; i++) {
                spinBlock(i).transposeTimes(perSpin).addTo(matrix, row * size + FREEDOMS * i);
            }
        }
    }

    /** A ← Pᵀ·A + Gᵀ·spin(f): the forces' lever arms also change. */
    private void projectColumns(double[] matrix, double[] force) {
        for (int column = 0; column < size; column++) {
            Vec3 excess = momentOf(matrix, column, size);
            int freedom = column % FREEDOMS;
            if (freedom < 3) {
                excess = excess.plus(Vec3.axis(freedom).cross(Vec3.at(force, column - freedom)));
            }
            for (int i = 0; i < nodes.length; i++) {
                Vec3 balancing = spinBlock(i).transposeTimes(excess);
                for (int axis = 0; axis < 3; axis++) {
                    matrix[(FREEDOMS * i + axis) * size + column] -= balancing.get(axis);
                }
            }
        }
    }

    /** A ← A − ∂(Gᵀm). Column by column, but stored as rows, since only the symmetric part is kept. */
    private void subtractChangeOfFrame(double[] matrix, Vec3 moment) {
        for (int moved = 0; moved < nodes.length; moved++) {
            for (int axis = 0; axis < 3; axis++) {
                Vec3[] change = frame.changeOfForces(moment, moved, Vec3.axis(axis));
                for (int i = 0; i < nodes.length; i++) {
                    change[i].times(-1).addTo(matrix, (FREEDOMS * moved + axis) * size + FREEDOMS * i);
                }
            }
        }
    }

    /** One corner's block of G. */
    private Mat3 spinBlock(int corner) {
        return new Mat3(spinRows[0][corner], spinRows[1][corner], spinRows[2][corner]);
    }

    /** Sᵀv: the moment about the centre of the forces and moments that lie {@code stride} apart. */
    private Vec3 momentOf(double[] values, int start, int stride) {
        Vec3 moment = Vec3.ZERO;
        for (int i = 0; i < nodes.length; i++) {
            int at = start + FREEDOMS * i * stride;
            Vec3 force = new Vec3(values[at], values[at + stride], values[at + 2 * stride]);
            Vec3 couple = new Vec3(values[at + 3 * stride], values[at + 4 * stride], values[at + 5 * stride]);
            moment = moment.plus(frame.corner(i).cross(force)).plus(couple);
        }
        return moment;
    }

    private double[] toGlobal(double[] local) {
        double[] global = new double[size];
        for (int block = 0; block < toLocal.length; block++) {
            toLocal[block].transposeTimes(Vec3.at(local, 3 * block)).store(global, 3 * block);
        }
        return global;
    }

    /** CᵀKC. */
    private double[] toGlobalOnBothSides(double[] local) {
        double[] global = new double[size * size];
        for (int a = 0; a < toLocal.length; a++) {
            for (int b = 0; b < toLocal.length; b++) {
                int at = 3 * a * size + 3 * b;
                Mat3 half = new Mat3(Vec3.at(local, at), Vec3.at(local, at + size), Vec3.at(local, at + 2 * size))
                        .times(toLocal[b]);
                Mat3 block = toLocal[a].transpose().times(half);
                block.x().store(global, at);
                block.y().store(global, at + size);
                block.z().store(global, at + 2 * size);
            }
        }
        return global;
    }
}
