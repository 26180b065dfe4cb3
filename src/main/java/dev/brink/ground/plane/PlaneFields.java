package dev.brink.ground.plane;

import dev.brink.ground.bound.Mechanism;
import dev.brink.ground.bound.SafeState;
import dev.brink.mesh.Mesh;
import java.util.Optional;

/** A mesh of triangles and the fields found on it. A field is present only if the checker passed it. */
public record PlaneFields(Mesh mesh, Optional<SafeState> safeState, Optional<Mechanism> mechanism) {}
