package dev.brink.structure.fabric;

import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import java.util.function.UnaryOperator;

/**
 * A fabric as it is laid and stressed.
 *
 * @param prestress what is asked for along the warp and the fill
 * @param warp the direction of the warp at a point, before it is laid onto the surface
 */
public record Cloth(Weave weave, PlaneTensor prestress, UnaryOperator<Vec3> warp) {}
