package dev.brink.structure.solve;

import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import dev.brink.numeric.eigen.Eigenpair;
import dev.brink.numeric.eigen.LowestModes;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.system.Assembler;
import dev.brink.structure.system.Pencil;
import dev.brink.structure.system.Tangent;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The factors at which a stiffness, extrapolated along the stresses that the loads add, first becomes singular. */
public final class LinearBuckling {
    /**
     * A buckling mode.
     *
     * @param rise the rise in the load factor at which it occurs
     * @param motion a nodal vector whose greatest displacement is 1; never changed
     * @param residual |(K + λKσ)φ| over |Kφ|, where Kσ includes the skew part that the solution leaves out
     */
    public record Mode(double rise, double[] motion, double residual) {}

    /** How a search ended. */
    public enum Ending {
        FOUND,
        /** The state that it starts from is not stable. */
        ALREADY_UNSTABLE,
        /** The count of pivots did not confirm the modes. */
        UNCONFIRMED
    }

    /**
     * The modes, ascending.
     *
     * @param rate du/dλ before buckling; never changed
     * @param ceiling the rise up to which it looked
     */
    public record Modes(Ending ending, List<Mode> modes, double[] rate, double ceiling) {}

    private LinearBuckling() {}

    /**
     * Finds the lowest modes.
     *
     * @param ceiling from du/dλ, the rise beyond which an answer would mean nothing
     * @throws MechanismException if some motion meets no stiffness
     */
    public static Modes solve(Assembler assembler, State from, int count, ToDoubleFunction<double[]> ceiling) {
        Tangent tangent = assembler
                .linearise(from.elements(), from.configuration(), from.lambda(), null)
                .requireStiff();
        double[] rate = tangent.rate();
        double highest = ceiling.applyAsDouble(rate);
        if (tangent.negativePivots() > 0) {
            return new Modes(Ending.ALREADY_UNSTABLE, List.of(), rate, highest);
        }
        if (!Double.isFinite(highest)) {
            return new Modes(Ending.FOUND, List.of(), rate, highest);
        }
        Pencil pencil = assembler.pencil(from.elements(), from.configuration(), rate);
        double arm = assembler.structure().elementSize();
        return new LowestModes(pencil.stiffness(), pencil.geometric(), assembler.factorisation(), assembler.execution())
                .find(count, highest)
                .map(pairs -> new Modes(
                        Ending.FOUND,
                        pairs.stream().map(pair -> mode(pencil, pair, arm)).toList(),
                        rate,
                        highest))
                .orElse(new Modes(Ending.UNCONFIRMED, List.of(), rate, highest));
    }

    private static Mode mode(Pencil pencil, Eigenpair pair, double arm) {
        double[] resisting = pencil.stiffness().times(pair.vector());
        double[] driving = Vectors.plus(pencil.geometric().times(pair.vector()), 1, pencil.skewForces(pair.vector()));
        double residual = Vectors.norm(Vectors.plus(resisting, pair.value(), driving)) / Vectors.norm(resisting);
        return new Mode(pair.value(), normalised(pencil.motionOf(pair.vector()), arm), residual);
    }

    /** The first of the greatest components is made positive, so that round-off does not choose the sign. */
    private static double[] normalised(double[] motion, double arm) {
        double shift = 0;
        double turn = 0;
        for (int at = 0; at < motion.length; at += Configuration.FREEDOMS) {
            shift = Math.max(shift, Vec3.at(motion, at).norm());
            turn = Math.max(turn, Vec3.at(motion, at + 3).norm());
        }
        double[] shifts = Configuration.small(motion).displacements();
        double greatest = Arrays.stream(shifts).map(Math::abs).max().orElse(0);
        double leading = Arrays.stream(shifts)
                .filter(value -> Math.abs(value) >= 0.999 * greatest)
                .findFirst()
                .orElse(1);
        // On a very coarse mesh, a mode may only turn the nodes.
        return Vectors.times(Math.copySign(1 / Math.max(shift, 1e-6 * arm * turn), leading), motion);
    }
}
