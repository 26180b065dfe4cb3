package dev.brink.ground.problem;

import dev.brink.mesh.Mesh;
import java.util.List;

/**
 * Ground under loads. Every triangle lies in the region of exactly one soil. An edge of the outline is free unless a
 * support, a body's contact or surface loads name it, and only loads may share an edge.
 *
 * @param mesh anticlockwise triangles in the xy plane
 */
public record GroundProblem(
        Mesh mesh, List<Soil> soils, List<Support> supports, List<RigidBody> bodies, List<Load> loads, Sense sense) {
    public GroundProblem {
        soils = List.copyOf(soils);
        supports = List.copyOf(supports);
        bodies = List.copyOf(bodies);
        loads = List.copyOf(loads);
    }

    public GroundProblem withMesh(Mesh other) {
        return new GroundProblem(other, soils, supports, bodies, loads, sense);
    }

    public GroundProblem withSoils(List<Soil> others) {
        return new GroundProblem(mesh, others, supports, bodies, loads, sense);
    }

    public GroundProblem withLoads(List<Load> others) {
        return new GroundProblem(mesh, soils, supports, bodies, others, sense);
    }

    public <T extends Load> List<T> loads(Class<T> kind) {
        return loads.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
