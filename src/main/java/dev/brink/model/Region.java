package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Pair;
import dev.brink.model.shape.Range;
import dev.brink.model.units.Dimension;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A polygon of one soil, in the xy plane with y up. */
public record Region(
        @Key(doc = "The name of its soil.", refers = "soils")
        String soil,

        @Key(
                doc = "The corners, in either sense. Edge k runs from corner k to the next.",
                dimension = Dimension.LENGTH,
                otherwise = "[]",
                sample = "[[0, -5 m], [10 m, -5 m], [10 m, 0], [0, 0]]")
        List<Pair> corners,

        @Key(
                doc = "The longest edge in the first mesh. Left out, a quarter of the ground's diagonal.",
                dimension = Dimension.LENGTH,
                range = Range.POSITIVE)
        @Nullable
        Expression size,

        @Key(
                doc = "The groups of an imported mesh that it consists of, instead of corners.",
                refers = "places",
                otherwise = "[]")
        List<String> cells)
        implements Checked {
    public boolean isImported() {
        return !cells.isEmpty();
    }

    @Override
    public void check(Scope scope, Findings findings) {
        Storage.checkCells(cells, scope.model(), findings);
        findings.require(
                !isImported() || (corners.isEmpty() && size == null),
                "cells",
                "cells take the place of corners and size");
        findings.require(isImported() || corners.size() >= 3, "corners", "a polygon needs at least three corners");
    }
}
