package dev.brink.analysis.ground;

import dev.brink.ground.bound.SafeState;
import dev.brink.ground.strength.Criterion;
import dev.brink.ground.strength.PowerLawFit;
import dev.brink.mesh.Mesh;
import dev.brink.model.Cohesive;
import dev.brink.model.Scope;
import dev.brink.model.Soil;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.result.Overlay;
import dev.brink.result.Quantity;
import dev.brink.result.Strength;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The strength of soils, sampled so that it can be drawn and stored. */
public final class Envelopes {
    /** Stresses near a free surface are many orders below those at depth, so centres are spaced by a ratio. */
    private static final double RATIO = 1.05;

    private static final int EACH_SIDE = 256;

    /** How far the samples run beyond the stresses, since a plot may be wide. */
    private static final double SPARE = 20;

    /** A soil with no tests is shown up to this multiple of a stress that is typical of it. */
    private static final double SHOWN = 4;

    /**
     * A soil of a model, before any factor, and at its datum.
     *
     * @param reach the pressure up to which it is worth showing
     * @param planes the pressure and the shear stress of each shear test
     * @param circles those of its triaxial tests
     * @param remark the fitted constants, if there are any
     */
    public record Portrait(
            Strength strength,
            String unit,
            double reach,
            List<PowerLawFit.Test> planes,
            List<Strength.Circle> circles,
            String remark) {}

    private Envelopes() {}

    /** Takes a soil that has no problems. */
    public static Portrait of(Scope scope, String name) {
        Soil soil = Objects.requireNonNull(scope.model().soils().get(name));
        Criterion criterion = Strengths.of(scope, name, soil);
        String unit = scope.units().label(Dimension.STRESS);
        if (soil instanceof Soil.Tested tested) {
            List<PowerLawFit.Test> tests = Strengths.tests(scope, tested);
            double reach =
                    tests.stream().mapToDouble(PowerLawFit.Test::pressure).reduce(0, Math::max);
            boolean triaxial = tested.isTriaxial(scope);
            return new Portrait(
                    sample(criterion, Vec3.ZERO, Vec3.ZERO, reach),
                    unit,
                    reach,
                    triaxial ? List.of() : tests,
                    tests.stream()
                            .filter(test -> triaxial)
                            .map(test -> new Strength.Circle(test.pressure(), test.shear()))
                            .toList(),
                    "The fit has " + Strengths.describe(Strengths.fit(scope, tested), unit) + ".");
        }
        double typical = soil instanceof Cohesive
                ? criterion.cohesion(Vec3.ZERO)
                : Strengths.envelope(scope, name, soil).unit();
        // Sand with a straight envelope looks the same at any scale.
        double reach = typical > 0 ? SHOWN * typical : 100;
        return new Portrait(sample(criterion, Vec3.ZERO, Vec3.ZERO, reach), unit, reach, List.of(), List.of(), "");
    }

    /** The stresses of a safe state, each with the strength that it was held to. */
    static Overlay.Circles of(Mesh mesh, SafeState state, Quantity quantity) {
        List<Criterion> criteria = state.strengths().stream().distinct().toList();
        int[] soils = state.strengths().stream().mapToInt(criteria::indexOf).toArray();
        double[] values = new double[9 * soils.length];
        List<Strength> strengths = new ArrayList<>();
        for (Criterion criterion : criteria) {
            int[] corners = IntStream.range(0, 3 * soils.length)
                    .filter(corner -> soils[corner / 3] == strengths.size())
                    .toArray();
            List<Vec3> places = Arrays.stream(corners)
                    .mapToObj(corner -> mesh.node(mesh.corner(corner / 3, corner % 3)))
                    .toList();
            Comparator<Vec3> byCohesion = Comparator.comparingDouble(criterion::cohesion);

            Vec3 weakest = Collections.min(places, byCohesion);
            Vec3 strongest = Collections.max(places, byCohesion);
            double reach = criterion.cohesion(strongest);
            // So deep that no cut-off hides the gain.
            double deep = -SPARE * reach;
            for (int i = 0; i < corners.length; i++) {
                PlaneTensor stress = state.stresses().atCorner(corners[i] / 3, corners[i] % 3);
                values[3 * corners[i]] = -stress.mean();
                values[3 * corners[i] + 1] = stress.radius();
                values[3 * corners[i] + 2] =
                        criterion.largestRadius(places.get(i), deep) - criterion.largestRadius(weakest, deep);
                reach = Math.max(reach, Math.abs(stress.mean()) + stress.radius());
            }
            strengths.add(sample(criterion, weakest, strongest, reach > 0 ? reach : 1));
        }
        return new Overlay.Circles(quantity, strengths, soils, () -> values);
    }

    private static Strength sample(Criterion criterion, Vec3 weakest, Vec3 strongest, double reach) {
        double[] centres = IntStream.rangeClosed(-EACH_SIDE, EACH_SIDE)
                .mapToDouble(i -> Integer.signum(i) * SPARE * reach * Math.pow(RATIO, Math.abs(i) - EACH_SIDE))
                .toArray();
        return new Strength(centres, radii(criterion, weakest, centres), radii(criterion, strongest, centres));
    }

    private static double[] radii(Criterion criterion, Vec3 at, double[] centres) {
        return Arrays.stream(centres)
                .map(centre -> criterion.largestRadius(at, -centre))
                .toArray();
    }
}
