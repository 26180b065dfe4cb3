package dev.brink.ground.check;

import dev.brink.ground.field.Bernstein;
import dev.brink.ground.field.StressField;
import dev.brink.ground.problem.Idealisation;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * One coefficient of a cell's equilibrium along one axis: −div σ, which must equal the body force. Both are times the
 * cell's least height, and so are stresses.
 *
 * @param perForce whose scalar product with the body force should be that stress
 */
record Divergence(double stress, Vec3 perForce) {
    static List<Divergence> of(StressField field, int cell, Vec3[] corners, Idealisation idealisation) {
        Bernstein basis = field.basis();
        Bernstein lower = Bernstein.ofDegree(basis.degree() - 1);
        Slopes slopes = Slopes.of(corners, basis.degree());
        double scale = slopes.width()
                / Arrays.stream(corners)
                        .mapToDouble(idealisation::breadth)
                        .max()
                        .orElseThrow();
        List<Divergence> across = new ArrayList<>();
        List<Divergence> terms = new ArrayList<>();
        for (int point = 0; point < lower.size(); point++) {
            int at = point;
            IntFunction<PlaneTensor> near = corner -> field.control(cell, lower.raised(at, corner))
                    .times(-scale * idealisation.breadth(basis.place(lower.raised(at, corner), corners)));
            Vec3 xx = slopes.gradient(corner -> near.apply(corner).xx());
            Vec3 yy = slopes.gradient(corner -> near.apply(corner).yy());
            Vec3 xy = slopes.gradient(corner -> near.apply(corner).xy());
            double perForce = scale * idealisation.breadth(lower.place(point, corners));
            across.add(new Divergence(xx.x() + xy.y(), Vec3.X.times(perForce)));
            terms.add(new Divergence(xy.x() + yy.y(), Vec3.Y.times(perForce)));
        }
        terms.addAll(idealisation.isRound() ? withHoop(across, field, cell, corners, scale) : across);
        return terms;
    }

    /** The radial equation, times the radius once more, so that the hoop stress enters as a polynomial. */
    private static List<Divergence> withHoop(
            List<Divergence> radial, StressField field, int cell, Vec3[] corners, double scale) {
        Bernstein basis = field.basis();
        Bernstein lower = Bernstein.ofDegree(basis.degree() - 1);
        double outermost = Arrays.stream(corners).mapToDouble(Vec3::x).max().orElseThrow();
        Divergence[] terms = new Divergence[basis.size()];
        Arrays.setAll(
                terms,
                point -> new Divergence(
                        2
                                * Math.PI
                                * scale
                                * field.hoop(cell, point)
                                * basis.place(point, corners).x()
                                / outermost,
                        Vec3.ZERO));
        for (int point = 0; point < lower.size(); point++) {
            for (int corner = 0; corner < 3; corner++) {
                int raised = lower.raised(point, corner);
                terms[raised] = terms[raised].plus(
                        lower.raisedShare(point, corner) * corners[corner].x() / outermost, radial.get(point));
            }
        }
        return List.of(terms);
    }

    private Divergence plus(double factor, Divergence other) {
        return new Divergence(stress + factor * other.stress, perForce.plus(other.perForce.times(factor)));
    }
}
