package dev.brink.analysis.geometry;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.List;

/**
 * A model's geometry as a mesh.
 *
 * @param mesh has a group for every name in {@link dev.brink.model.Model#places()}
 * @param cellAxes axis 1 of each cell, a unit vector in its plane: along u, or on a polygon along its first edge
 * @param warnings what is probably not as it was meant
 */
public record MeshedGeometry(Mesh mesh, List<Vec3> cellAxes, List<String> warnings) {}
