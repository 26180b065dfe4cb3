package dev.brink.ground.problem;

import dev.brink.mesh.Mesh;
import java.util.List;

/**
 * Ground under loads. Every triangle lies in the region of exactly one soil. An edge of the outline is free unless a
 * support, a body's contact or surface loads name it, and only loads may share an edge. A support or a contact inside the
 * ground is a wall of no thickness, with soil on both faces.
 *
 * @param mesh anticlockwise triangles in the xy plane
 */
public record GroundProblem(
        Mesh mesh,
        List<Soil> soils,
        List<Support> supports,
        List<RigidBody> bodies,
        List<Joint> joints,
        List<Load> loads,
        Sense sense,
        Idealisation idealisation) {

    public GroundProblem {
        soils = List.copyOf(soils);
        supports = List.copyOf(supports);
        bodies = List.copyOf(bodies);
        joints = List.copyOf(joints);
        loads = List.copyOf(loads);
    }

    /** In plane strain, with no joints. */
    public GroundProblem(
            Mesh mesh,
            List<Soil> soils,
            List<Support> supports,
            List<RigidBody> bodies,
            List<Load> loads,
            Sense sense) {
        this(mesh, soils, supports, bodies, List.of(), loads, sense, Idealisation.PLANE_STRAIN);
    }

    public GroundProblem withJoints(List<Joint> others) {
        return new GroundProblem(mesh, soils, supports, bodies, others, loads, sense, idealisation);
    }

    public GroundProblem revolved() {
        return new GroundProblem(mesh, soils, supports, bodies, joints, loads, sense, Idealisation.AXISYMMETRIC);
    }

    /** With the ground going on for ever wherever it is cut off. */
    public GroundProblem extended() {
        List<Support> extended = supports.stream()
                .map(support -> support.artificial() ? Support.unbounded(support.line()) : support)
                .toList();
        return new GroundProblem(mesh, soils, extended, bodies, joints, loads, sense, idealisation);
    }

    public GroundProblem withMesh(Mesh other) {
        return new GroundProblem(other, soils, supports, bodies, joints, loads, sense, idealisation);
    }

    public GroundProblem withSoils(List<Soil> others) {
        return new GroundProblem(mesh, others, supports, bodies, joints, loads, sense, idealisation);
    }

    public GroundProblem withLoads(List<Load> others) {
        return new GroundProblem(mesh, soils, supports, bodies, joints, others, sense, idealisation);
    }

    /** With the shear strength of every soil and joint divided by a factor. */
    public GroundProblem reduced(double factor) {
        return withSoils(soils.stream()
                        .map(soil -> soil.withStrength(soil.strength().reduced(factor)))
                        .toList())
                .withJoints(joints.stream()
                        .map(joint -> joint.reduced(factor, factor))
                        .toList());
    }

    public <T extends Load> List<T> loads(Class<T> kind) {
        return loads.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
