package dev.brink.structure.shell;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Mat3;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Rotation;
import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Resultants at the corners of every cell, averaged among the cells around a node. The average never crosses a line at
 * which they may truly jump.
 */
public final class Recovery {
    private final Mesh mesh;

    /** For each corner, the one that stands for all with which it is averaged. */
    private final int[] leader;
    /** For each corner, the angle from its cell's first axis to the one that those cells share. */
    private final double[] turn;
    /** For each corner, its weight in the average. */
    private final double[] share;

    /**
     * Prepares the averaging.
     *
     * @param elements one for each cell
     * @param faceOfCell cells are averaged only with those of the same face
     * @param breaks the {@link Mesh#edgeKey} of each edge that is loaded or held
     */
    public Recovery(Mesh mesh, List<ShellElement> elements, int[] faceOfCell, Set<Long> breaks) {
        this.mesh = mesh;

        leader = SmoothCorners.leaders(mesh, faceOfCell, breaks);
        turn = turnsToSharedAxes(elements);
        int[] count = new int[leader.length];
        Arrays.stream(leader).forEach(first -> count[first]++);
        share = Arrays.stream(leader).mapToDouble(first -> 1.0 / count[first]).toArray();
    }

    /** The resultants at each corner of each cell in turn. */
    public Resultants[] resultants(List<ShellElement> elements, Configuration configuration) {
        Resultants[] corners = elements.stream()
                .flatMap(element -> Stream.of(element.cornerResultants(configuration)))
                .map(Resultants::of)
                .toArray(Resultants[]::new);
        Resultants[] smooth = averaged(corners);
        for (int cell = 0; cell < elements.size(); cell++) {
            takeShearFromMoments(elements.get(cell), cell, smooth, corners);
        }
        return averaged(corners);
    }

    /** The material's state at each corner, at a height from −1, the bottom face, to 1, the top. */
    public Fibre[] fibres(List<ShellElement> elements, Configuration configuration, double height) {
        Fibre[] corners = elements.stream()
                .flatMap(element -> Stream.of(element.cornerFibres(configuration, height)))
                .toArray(Fibre[]::new);
        Fibre[] mean = new Fibre[leader.length];
        Arrays.fill(mean, new Fibre(new PlaneTensor(0, 0, 0), 0));
        for (int corner = 0; corner < leader.length; corner++) {
            Fibre sum = mean[leader[corner]];
            mean[leader[corner]] = new Fibre(
                    sum.stress()
                            .plus(corners[corner]
                                    .stress()
                                    .inAxesTurnedBy(turn[corner])
                                    .times(share[corner])),
                    sum.plasticStrain() + share[corner] * corners[corner].plasticStrain());
        }
        return Arrays.stream(leader).mapToObj(first -> mean[first]).toArray(Fibre[]::new);
    }

    /**
     * A thin element's own shear is only that of its sides as beams, and lacks the part that twisting carries. So as far
     * as it is thin, its shear is taken from equilibrium instead: Q = div M.
     */
    private void takeShearFromMoments(ShellElement element, int cell, Resultants[] smooth, Resultants[] corners) {
        Vec3[] points = element.undeformed().localCorners();
        int first = mesh.firstCorner(cell);
        double area = mesh.areaVector(cell).norm();
        Vec3 divergence = Vec3.ZERO;
        for (int i = 0; i < points.length; i++) {
            Vec3 across = points[(i + 1) % points.length].minus(points[(i + points.length - 1) % points.length]);
            PlaneTensor moment = smooth[first + i].bending().inAxesTurnedBy(-turn[first + i]);
            divergence = divergence.plus(moment.times(across.cross(Vec3.Z).times(0.5 / area)));
        }
        double thinness = element.section().bendingShare(Math.sqrt(area));
        for (int corner = first; corner < first + points.length; corner++) {
            Resultants own = corners[corner];
            corners[corner] =
                    new Resultants(own.membrane(), own.bending(), own.shear().towards(divergence, thinness));
        }
    }

    /** From values in each cell's axes to their means in the shared axes. */
    private Resultants[] averaged(Resultants[] corners) {

        Resultants[] mean = new Resultants[leader.length];
        Arrays.fill(mean, Resultants.ZERO);
        for (int corner = 0; corner < leader.length; corner++) {
            int first = leader[corner];
            mean[first] = mean[first].plus(share[corner], corners[corner].inAxesTurnedBy(turn[corner]));
        }
        return Arrays.stream(leader).mapToObj(first -> mean[first]).toArray(Resultants[]::new);
    }

    private double[] turnsToSharedAxes(List<ShellElement> elements) {
        Mat3[] axes = new Mat3[leader.length];
        for (int cell = 0; cell < elements.size(); cell++) {
            Arrays.fill(
                    axes,
                    mesh.firstCorner(cell),
                    mesh.firstCorner(cell + 1),
                    elements.get(cell).undeformed().axes());
        }
        double[] angle = new double[leader.length];
        Vec3[] sum = new Vec3[leader.length];
        Arrays.fill(sum, Vec3.ZERO);
        for (int corner = 0; corner < leader.length; corner++) {
            // The twist about the normal that is left once the two cells are folded into one plane.
            Rotation relative = Rotation.of(axes[leader[corner]].times(axes[corner].transpose()));
            angle[corner] = 2 * Math.atan2(relative.v().z(), relative.w());
            sum[leader[corner]] =
                    sum[leader[corner]].plus(new Vec3(Math.cos(angle[corner]), Math.sin(angle[corner]), 0));
        }
        double[] turns = new double[leader.length];
        for (int corner = 0; corner < leader.length; corner++) {
            Vec3 mean = sum[leader[corner]];
            // At a pole the axes cancel, and the leader's are as good as any.
            turns[corner] = (mean.norm() < 0.5 ? 0 : Math.atan2(mean.y(), mean.x())) - angle[corner];
        }
        return turns;
    }
}
