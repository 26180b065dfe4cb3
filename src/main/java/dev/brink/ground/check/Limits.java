package dev.brink.ground.check;

import dev.brink.ground.problem.Joint;
import dev.brink.ground.problem.Section;
import dev.brink.ground.strength.Criterion;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;

/**
 * By how much a stress is beyond a strength; zero if it is within.
 *
 * @param ray whether the stress is to be added to another without limit, so that cohesion does not count
 */
record Limits(Section section, boolean ray) {
    double inSoil(int cell, Vec3 at, PlaneTensor stress) {
        return Math.max(0, stress.radius() - strength(cell).largestRadius(at, stress.mean()));
    }

    double onJoint(Joint joint, PlaneTensor stress, Vec3 normal) {
        Vec3 traction = stress.times(normal);
        return (ray ? joint.withoutCohesion() : joint)
                .excess(traction.dot(normal), normal.cross(traction).z());
    }

    /** A rough contact is as strong as the soil, whose own yield is checked. */
    double onContact(int cell, Vec3 at, PlaneTensor stress, Vec3 normal, double roughness) {
        Vec3 traction = stress.times(normal);
        double strength = roughness * strength(cell).largestShear(at, traction.dot(normal));
        return roughness == 1 ? 0 : Math.max(0, normal.cross(traction).norm() - strength);
    }

    static double size(PlaneTensor stress) {
        return Math.abs(stress.mean()) + stress.radius();
    }

    private Criterion strength(int cell) {
        return ray ? section.strength(cell).withoutCohesion() : section.strength(cell);
    }
}
