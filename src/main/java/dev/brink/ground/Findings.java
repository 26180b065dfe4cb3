package dev.brink.ground;

import java.util.List;

/**
 * What one mesh proves, and where the next should be finer.
 *
 * @param indicator a value for each cell
 * @param worstFirst the cells to split; those at the end are spared if there is no room for all
 * @param reachedSupports the artificial supports that the mechanism reaches
 */
public record Findings<F>(
        Evidence bounds, F fields, double[] indicator, int[] worstFirst, List<String> reachedSupports) {}
