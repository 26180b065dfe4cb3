package dev.brink.ground;

import dev.brink.ground.bound.Mechanism;
import dev.brink.ground.bound.SafeState;
import dev.brink.ground.check.Residual;
import dev.brink.mesh.Mesh;
import java.util.List;
import java.util.Optional;

/**
 * What one mesh gave. A field is present only if the checker passed it.
 *
 * @param number from 1
 * @param bracket the bounds from this mesh alone
 * @param residuals what the checker found, also in a field that it refused
 * @param indicator a value for each cell
 * @param marked the cells that were then split; none in the last cycle
 * @param iterations the optimiser's, for both bounds
 */
public record Cycle(
        int number,
        Mesh mesh,
        Bracket bracket,
        Optional<SafeState> safeState,
        Optional<Mechanism> mechanism,
        List<Residual> residuals,
        double[] indicator,
        int[] marked,
        int iterations) {}
