package dev.brink.ground.adapt;

import dev.brink.ground.bound.Mechanism;
import dev.brink.ground.bound.SafeState;
import dev.brink.ground.bound.StaticBound;
import dev.brink.ground.check.Residual;
import dev.brink.ground.problem.Section;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What says that a cell should be split. */
public enum Indicator {
    /** The cell's share of the gap between the bounds (Ciria, Peraire and Bonet). */
    GAP,

    /** The mechanism's dissipation; or its shearing, where a soil has no cohesion and so dissipates nothing. */
    DISSIPATION,

    /** The plastic flow that the multipliers of the static problem's yield conditions describe. */
    DUAL,

    /** The size of a cell, as far as it is at yield. */
    SLACKNESS,

    /** The jumps of the mechanism's velocity and strain rate across the cell's edges. */
    JUMP,

    /** The difference between the mechanism's strain rate and one recovered from the patches around the nodes. */
    RECOVERY;

    /** A slackness of 1% counts as 1/e of none. */
    private static final int SHARPNESS = 100;

    /**
     * A value for each cell. While a bound is missing, it points at whatever stands in its way: the flow that the
     * static problem's multipliers describe, or failing that the mechanism's, or failing that the largest cells.
     */
    public double[] measure(Section section, StaticBound<SafeState> statics, Optional<Mechanism> mechanism) {
        Optional<SafeState> safe = statics.attempt().proof();
        List<double[]> choices = new ArrayList<>();
        if (safe.isPresent() && mechanism.isPresent()) {
            choices.add(measure(section, safe.get(), statics.dualFlow(), mechanism.get()));
        }
        choices.add(statics.dualFlow());
        mechanism.ifPresent(found -> choices.add(found.shearing()));
        return choices.stream()
                .filter(values ->
                        Arrays.stream(values).sum() > 0 && Arrays.stream(values).allMatch(Double::isFinite))
                .findFirst()
                .orElseGet(() -> IntStream.range(0, section.cellCount())
                        .mapToDouble(section::area)
                        .toArray());
    }

    private double[] measure(Section section, SafeState safe, double[] dualFlow, Mechanism mechanism) {
        return switch (this) {
            case GAP -> GapShares.of(section, safe.stresses(), mechanism.velocities());
            case DISSIPATION -> isCohesive(section) ? mechanism.dissipation() : mechanism.shearing();
            case DUAL -> dualFlow;
            case SLACKNESS -> atYield(section, safe);
            case JUMP -> new Roughness(section, mechanism.velocities()).jumps();
            case RECOVERY -> new Roughness(section, mechanism.velocities()).recoveryErrors();
        };
    }

    private static boolean isCohesive(Section section) {
        return IntStream.range(0, section.cellCount())
                .allMatch(cell ->
                        section.strength(cell).cohesion(Vec3.mean(section.mesh().cornerPoints(cell))) > 0);
    }

    /** Leaves out corners that bear nothing: they are at yield all along a free surface of sand. */
    private static double[] atYield(Section section, SafeState safe) {
        double noise = Residual.TOLERANCE * section.scales().fixed();
        double[] values = new double[section.cellCount()];
        Arrays.setAll(
                values,
                cell -> Math.sqrt(section.area(cell))
                        * IntStream.range(0, 3)
                                .filter(corner ->
                                        safe.stresses().atCorner(cell, corner).radius() > noise)
                                .mapToDouble(corner -> Math.pow(safe.closenessToYield()[3 * cell + corner], SHARPNESS))
                                .sum());
        return values;
    }
}
