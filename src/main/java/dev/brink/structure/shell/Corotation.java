package dev.brink.structure.shell;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Rotation;
import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.RotationRate;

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
    /** C, block by block. */
    private final Mat3[] toLocal;
    /** G, corner by corner. */
    private final Mat3[] spin;

    Corotation(int[] nodes, ElementFrame undeformed, Configuration configuration) {
        this.nodes = nodes;
        size = FREEDOMS * nodes.length;
        // Only differences of displacement enter, so distance from the origin costs no digits.
        Vec3 origin = configuration.shift(nodes[0]);
        Vec3[] points = new Vec3[nodes.length];
        boolean moved = false;
        for (int i = 0; i < nodes.length; i++) {
            Vec3 shift = configuration.shift(nodes[i]).minus(origin);
            points[i] = undeformed.corner(i).plus(shift);
            moved |= shift.dot(shift) != 0;
        }
        frame = moved ? undeformed.following(points) : undeformed;
        Mat3 axes = frame.axes();
        Rotation back = moved ? Rotation.of(undeformed.axes().transpose().times(axes)) : Rotation.IDENTITY;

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
        spin = frame.spinBlocks();
    }

    /** The corners' displacements and rotation vectors as the frame sees them. */
    double[] deformation() {
        return deformation;
    }

    /** The change of deformation that a nodal vector causes, to first order. */
    double[] deformationRate(double[] increment) {
        Vec3 origin = Vec3.at(increment, FREEDOMS * nodes[0]);
        Vec3[] moves = new Vec3[nodes.length];
        Vec3 turn = Vec3.ZERO;
        for (int i = 0; i < nodes.length; i++) {
            moves[i] = Vec3.at(increment, FREEDOMS * nodes[i]).minus(origin);
            turn = turn.plus(spin[i].times(moves[i]));
        }
        Vec3 drift = Vec3.mean(moves);
        double[] rate = new double[size];
        for (int i = 0; i < nodes.length; i++) {
            toLocal[2 * i]
                    .times(moves[i].minus(drift).minus(turn.cross(frame.corner(i))))
                    .store(rate, FREEDOMS * i);
            toLocal[2 * i + 1]
                    .times(Vec3.at(increment, FREEDOMS * nodes[i] + 3).minus(turn))
                    .store(rate, FREEDOMS * i + 3);
        }
        return rate;
    }

    /** PᵀCᵀf: global forces, in balance whatever the local ones are. */
    double[] force(double[] localForce) {
        double[] force = toGlobal(localForce);
        Vec3 excess = momentOf(force, 0).times(-1);
        for (int i = 0; i < nodes.length; i++) {
            spin[i].transposeTimes(excess).addTo(force, FREEDOMS * i);
        }
        return force;
    }

    /** Turns the derivative of a local force into the symmetric part of that of {@link #force}, in place and by rows. */
    double[] stiffness(double[] matrix, double[] localForce) {
        for (int a = 0; a < toLocal.length; a++) {
            for (int b = 0; b <= a; b++) {
                turnBlock(matrix, a, b);
            }
        }
        double[] force = toGlobal(localForce);
        boolean loaded = Vectors.dot(localForce, localForce) != 0;
        if (loaded) {
            addChangeOfRates(matrix, localForce);
        }
        project(matrix, force);
        if (loaded) {
            subtractChangeOfFrame(matrix, momentOf(force, 0));
        }
        return matrix;
    }

    /** One block of K ← CᵀKC, and its mirror image. */
    private void turnBlock(double[] matrix, int a, int b) {
        int at = 3 * (a * size + b);
        Mat3 left = toLocal[a];
        Vec3 x = toLocal[b].transposeTimes(Vec3.at(matrix, at));
        Vec3 y = toLocal[b].transposeTimes(Vec3.at(matrix, at + size));
        Vec3 z = toLocal[b].transposeTimes(Vec3.at(matrix, at + 2 * size));
        storeColumn(matrix, a, 3 * b, left.transposeTimes(new Vec3(x.x(), y.x(), z.x())));
        storeColumn(matrix, a, 3 * b + 1, left.transposeTimes(new Vec3(x.y(), y.y(), z.y())));
        storeColumn(matrix, a, 3 * b + 2, left.transposeTimes(new Vec3(x.z(), y.z(), z.z())));
    }

    private void storeColumn(double[] matrix, int block, int column, Vec3 values) {
        values.store(matrix, column * size + 3 * block);
        int at = 3 * block * size + column;
        matrix[at] = values.x();
        matrix[at + size] = values.y();
        matrix[at + 2 * size] = values.z();
    }

    /** Adds to a row, and to the column that mirrors it. */
    private void addBothWays(double[] matrix, int row, int column, Vec3 values) {
        values.addTo(matrix, row * size + column);
        int at = column * size + row;
        matrix[at] += values.x();
        matrix[at + size] += values.y();
        matrix[at + 2 * size] += values.z();
    }

    /** C changes with the rotation vectors. */
    private void addChangeOfRates(double[] matrix, double[] localForce) {
        for (int i = 0; i < nodes.length; i++) {
            int at = FREEDOMS * i + 3;
            Mat3 local = RotationRate.derivative(Vec3.at(deformation, at), Vec3.at(localForce, at));
            Mat3 global = frame.axes().transpose().times(local).times(toLocal[2 * i + 1]);
            for (int row = 0; row < 3; row++) {
                addBothWays(matrix, at + row, at, global.row(row).times(0.5));
            }
        }
    }

    /**
     * K ← PᵀKP, with what the forces do as they turn with the frame and as their lever arms change. Together that is K −
     * ZG − (ZG)ᵀ. Here Y = KS + F has F for the turning of the forces, and Z = KS + ½(F + L) − ½GᵀSᵀY has L for the arms.
     */
    private void project(double[] matrix, double[] force) {
        double[] yByColumns = new double[3 * size];
        double[] z = new double[3 * size];
        for (int row = 0; row < size; row++) {
            Vec3 turning = Vec3.axis(row % 3).cross(Vec3.at(force, row - row % 3));
            Vec3 y = momentOf(matrix, row * size).plus(turning);
            yByColumns[row] = y.x();
            yByColumns[size + row] = y.y();
            yByColumns[2 * size + row] = y.z();
            y.minus(turning.times(row % FREEDOMS < 3 ? 0 : 0.5)).store(z, 3 * row);
        }
        for (int axis = 0; axis < 3; axis++) {
            Vec3 moment = momentOf(yByColumns, axis * size).times(0.5);
            for (int i = 0; i < nodes.length; i++) {
                Vec3 forces = spin[i].transposeTimes(moment);
                int at = 3 * FREEDOMS * i + axis;
                z[at] -= forces.x();
                z[at + 3] -= forces.y();
                z[at + 6] -= forces.z();
            }
        }
        for (int row = 0; row < size; row++) {
            Vec3 perSpin = Vec3.at(z, 3 * row).times(-1);
            for (int i = 0; i < nodes.length; i++) {
                addBothWays(matrix, row, FREEDOMS * i, spin[i].transposeTimes(perSpin));
            }
        }
    }

    /** K ← K − ∂(Gᵀm). */
    private void subtractChangeOfFrame(double[] matrix, Vec3 moment) {
        for (int moved = 0; moved < nodes.length; moved++) {
            for (int axis = 0; axis < 3; axis++) {
                Vec3[] change = frame.changeOfForces(moment, moved, Vec3.axis(axis));
                for (int i = 0; i < nodes.length; i++) {
                    addBothWays(matrix, FREEDOMS * moved + axis, FREEDOMS * i, change[i].times(-0.5));
                }
            }
        }
    }

    /** Sᵀv: the moment about the centre of the forces and moments from an offset on. */
    private Vec3 momentOf(double[] values, int offset) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0, at = offset; i < nodes.length; i++, at += FREEDOMS) {
            Vec3 arm = frame.corner(i);
            x += arm.y() * values[at + 2] - arm.z() * values[at + 1] + values[at + 3];
            y += arm.z() * values[at] - arm.x() * values[at + 2] + values[at + 4];
            z += arm.x() * values[at + 1] - arm.y() * values[at] + values[at + 5];
        }
        return new Vec3(x, y, z);
    }

    private double[] toGlobal(double[] local) {
        double[] global = new double[size];
        for (int block = 0; block < toLocal.length; block++) {
            toLocal[block].transposeTimes(Vec3.at(local, 3 * block)).store(global, 3 * block);
        }
        return global;
    }
}
