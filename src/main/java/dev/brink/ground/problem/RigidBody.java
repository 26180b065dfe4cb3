package dev.brink.ground.problem;

import dev.brink.numeric.Vec3;
import java.util.List;

/**
 * A weightless footing or wall.
 *
 * @param reference the point to which its motions refer
 * @param freedoms the motions that it may combine; guides carry whatever acts against any other
 */
public record RigidBody(String name, List<Contact> contacts, Vec3 reference, List<Motion> freedoms) {
    public static final List<Motion> FREE = List.of(Motion.ALONG_X, Motion.ALONG_Y, Motion.TURNING);

    public RigidBody {
        contacts = List.copyOf(contacts);
        freedoms = List.copyOf(freedoms);
    }
}
