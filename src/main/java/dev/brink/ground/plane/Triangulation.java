package dev.brink.ground.plane;

import dev.brink.ground.Strategy;
import dev.brink.ground.adapt.Singularities;
import dev.brink.ground.adapt.WedgeLimit;
import dev.brink.ground.bound.VelocityElement;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.refine.Refinement;
import java.util.BitSet;

/** One of a problem's ever finer meshes of triangles, whose fans gain rays as the bounds close in. */
public record Triangulation(Refinement refinement, WedgeLimit wedges, VelocityElement velocities) {
    public static Triangulation first(GroundProblem problem, Strategy strategy) {
        return new Triangulation(
                strategy.scheme().start(problem.mesh(), Singularities.of(problem)),
                WedgeLimit.FIRST,
                strategy.velocities());
    }

    public Mesh mesh() {
        return refinement.mesh();
    }

    /** Takes the gap between the best bounds so far. */
    public Triangulation refined(BitSet marked, double gap) {
        WedgeLimit next = wedges.after(gap, velocities);
        return new Triangulation(refinement.withNarrowestWedge(next.angle()).refine(marked), next, velocities);
    }
}
