package dev.brink.structure.shell;

import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.List;

/**
 * What bending out of its plane does to an element in its plane. Each side is measured along its own arc, so the two
 * elements that share it agree on its length; were they to differ, a folding shell would lock.
 *
 * <p>The effects are added to the deformation d as in-plane motions mₖ: d̃ = d + Σₖ mₖ · ½ dᵀQₖd. So the flat element
 * inside needs no change.
 */
final class Bowing {
    private final List<BowingTerm> terms;

    Bowing(Vec3[] corners, ShellSection section) {
        terms = BowingTerm.of(corners, section);
    }

    At at(double[] deformation) {
        return new At(deformation);
    }

    /** The map from d to d̃ at one deformation, with its derivative J = I + Σₖ mₖ gₖᵀ, where gₖ = Qₖd. */
    final class At {
        private final double[] deformation;
        private final double[][] gradients = new double[terms.size()][];

        private At(double[] deformation) {
            this.deformation = deformation;
            Arrays.setAll(gradients, k -> terms.get(k).gradient(deformation));
        }

        /** d̃. */
        double[] stretched() {
            return plusMotions(deformation, 0.5);
        }

        /** J·δd. */
        double[] rate(double[] change) {
            return plusMotions(change, 1);
        }

        /** Jᵀf. */
        double[] force(double[] flatForce) {
            double[] force = flatForce.clone();
            applyTranspose(force, 0, 1);
            return force;
        }

        /** JᵀKJ + Σₖ (mₖ·f) Qₖ, by rows. */
        double[] stiffness(double[] flatStiffness, double[] flatForce) {
            int size = flatForce.length;
            double[] matrix = flatStiffness.clone();
            for (int row = 0; row < size; row++) {
                applyTranspose(matrix, row * size, 1);
            }
            for (int column = 0; column < size; column++) {
                applyTranspose(matrix, column, size);
            }
            terms.forEach(term -> term.addForm(dot(term.moved(), term.motion(), flatForce, 0, 1), matrix, size));
            return matrix;
        }

        private double[] plusMotions(double[] motion, double factor) {
            double[] sum = motion.clone();
            for (int k = 0; k < gradients.length; k++) {
                BowingTerm term = terms.get(k);
                add(factor * dot(term.freedoms(), gradients[k], motion, 0, 1), term.moved(), term.motion(), sum, 0, 1);
            }
            return sum;
        }

        /** Jᵀ on the values that lie {@code stride} apart. No m overlaps a g, so it can work in place. */
        private void applyTranspose(double[] values, int start, int stride) {
            for (int k = 0; k < gradients.length; k++) {
                BowingTerm term = terms.get(k);
                add(
                        dot(term.moved(), term.motion(), values, start, stride),
                        term.freedoms(),
                        gradients[k],
                        values,
                        start,
                        stride);
            }
        }
    }

    private static double dot(int[] places, double[] sparse, double[] values, int start, int stride) {
        double sum = 0;
        for (int i = 0; i < places.length; i++) {
            sum += sparse[i] * values[start + places[i] * stride];
        }
        return sum;
    }

    private static void add(double factor, int[] places, double[] sparse, double[] values, int start, int stride) {
        for (int i = 0; i < places.length; i++) {
            values[start + places[i] * stride] += factor * sparse[i];
        }
    }
}
