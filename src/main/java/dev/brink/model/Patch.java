package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Kind;
import dev.brink.model.shape.Range;
import dev.brink.model.shape.Triple;
import dev.brink.model.shape.Word;
import dev.brink.model.units.Dimension;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A piece of surface. All but the polygon are four-sided in two directions, u and v, and their normal is u × v. */
public sealed interface Patch {
    String SECTION = "The name of its section.";
    String MESH = "How finely it is divided.";
    String NORMAL = "Which way its normal points. That side is its top, on which a positive pressure pushes.";
    String AXIS = "The direction of the axis.";
    String ZERO = "The direction from the axis in which the angle is 0.";
    String FROM = "The angle at which u starts, right-handed about the axis.";
    String TO = "The angle at which u ends.";
    String BASE = "The point on the axis at which v starts.";
    String ALONG = "The length along the axis, which is the direction v.";

    String section();

    /** An imported patch is not meshed, and has no wishes. */
    default Meshing mesh() {
        return new Meshing(null, null, null, new Word("quad"), new Word("automatic"));
    }

    Word normal();

    /** Its named parts, which the model knows as {@code PATCH.PART}. */
    default Map<String, Place> parts() {
        Map<String, Place> parts = new LinkedHashMap<>(Map.of("boundary", Place.EDGE));
        edgeNames().forEach(edge -> parts.put(edge, Place.EDGE));
        cornerNames().forEach(corner -> parts.put(corner, Place.POINT));
        return parts;
    }

    /** The edges v = start, u = end, v = end and u = start: anticlockwise about the normal. */
    default List<String> edgeNames() {
        return List.of("v0", "u1", "v1", "u0");
    }

    /** The corner at which each edge starts. */
    default List<String> cornerNames() {
        return List.of("u0v0", "u1v0", "u1v1", "u0v1");
    }

    @Kind(value = "polygon", doc = "A flat polygon. Edge k runs from corner k to the next.")
    record Polygon(
            @Key(
                    doc = "The corners, anticlockwise about the normal.",
                    dimension = Dimension.LENGTH,
                    sample = "[[0, 0, 0], [1 m, 0, 0], [1 m, 1 m, 0], [0, 1 m, 0]]")
            List<Triple> corners,

            @Key(doc = SECTION, refers = "sections") String section,
            @Key(doc = MESH, otherwise = "{}") Meshing mesh,

            @Key(
                    doc = NORMAL,
                    words = {"natural", "reversed"},
                    otherwise = "natural")
            Word normal)
            implements Patch, Cornered {
        @Override
        public List<String> edgeNames() {
            return numbered("edge");
        }

        @Override
        public List<String> cornerNames() {
            return numbered("corner");
        }
    }

    @Kind(
            value = "span",
            doc =
                    "A surface over corners at any heights, as a start for fabric. Edge k runs from corner k to the next.")
    record Span(
            @Key(
                    doc =
                            "The corners, anticlockwise about the normal. Each edge is joined to their mean by a flat triangle.",
                    dimension = Dimension.LENGTH,
                    sample = "[[0, 0, 0], [4 m, 0, 1 m], [4 m, 4 m, 0], [0, 4 m, 1 m]]")
            List<Triple> corners,

            @Key(doc = SECTION, refers = "sections") String section,
            @Key(doc = MESH, otherwise = "{}") Meshing mesh,

            @Key(
                    doc = NORMAL,
                    words = {"natural", "reversed"},
                    otherwise = "natural")
            Word normal)
            implements Patch, Cornered {
        @Override
        public List<String> edgeNames() {
            return numbered("edge");
        }

        @Override
        public List<String> cornerNames() {
            return numbered("corner");
        }
    }

    @Kind(value = "four-sided", doc = "The surface between four straight edges, flat or twisted.")
    record FourSided(
            @Key(
                    doc = "The corners u0v0, u1v0, u1v1 and u0v1.",
                    dimension = Dimension.LENGTH,
                    count = 4,
                    sample = "[[0, 0, 0], [1 m, 0, 0], [1 m, 1 m, 0], [0, 1 m, 0]]")
            List<Triple> corners,

            @Key(doc = SECTION, refers = "sections") String section,
            @Key(doc = MESH, otherwise = "{}") Meshing mesh,

            @Key(
                    doc = NORMAL,
                    words = {"natural", "reversed"},
                    otherwise = "natural")
            Word normal)
            implements Patch {}

    @Kind(value = "extrusion", doc = "A channel, angle, box or other thin-walled section, swept along a straight line.")
    record Extrusion(
            @Key(
                    doc = "The mid-line of the cross-section at the start, which is the direction u. "
                            + "Repeat the first point to close it.",
                    dimension = Dimension.LENGTH,
                    sample = "[[0.1 m, 0.2 m, 0], [0, 0.2 m, 0], [0, 0, 0], [0.1 m, 0, 0]]")
            List<Triple> profile,

            @Key(doc = "The direction in which it is swept.", role = Key.Role.DIRECTION, otherwise = "z")
            Triple axis,

            @Key(doc = ALONG, dimension = Dimension.LENGTH, range = Range.POSITIVE, sample = "1 m")
            Expression length,

            @Key(doc = "A name for each wall. Left out, they are wall1, wall2 and so on.") @Nullable
            List<String> walls,

            @Key(doc = SECTION, refers = "sections") String section,

            @Key(doc = "How finely it is divided. Divisions along u are those of the widest wall.", otherwise = "{}")
            Meshing mesh,

            @Key(
                    doc = NORMAL,
                    words = {"natural", "reversed"},
                    otherwise = "natural")
            Word normal)
            implements Patch, Extruded {
        @Override
        public Map<String, Place> parts() {
            return wallsAndEdges();
        }
    }

    @Kind(value = "cylinder", doc = "A part of a cylinder: u runs around it and v along it.")
    record Cylinder(
            @Key(doc = BASE, dimension = Dimension.LENGTH, otherwise = "[0, 0, 0]")
            Triple origin,

            @Key(doc = AXIS, role = Key.Role.DIRECTION, otherwise = "z")
            Triple axis,

            @Key(doc = ZERO, role = Key.Role.DIRECTION, otherwise = "x")
            Triple zero,

            @Key(
                    doc = "The radius of the mid-surface.",
                    dimension = Dimension.LENGTH,
                    range = Range.POSITIVE,
                    sample = "1 m")
            Expression radius,

            @Key(doc = ALONG, dimension = Dimension.LENGTH, range = Range.POSITIVE, sample = "2 m")
            Expression length,

            @Key(doc = FROM, dimension = Dimension.ANGLE, otherwise = "0")
            Expression from,

            @Key(doc = TO, dimension = Dimension.ANGLE, otherwise = "360")
            Expression to,

            @Key(doc = SECTION, refers = "sections") String section,
            @Key(doc = MESH, otherwise = "{}") Meshing mesh,

            @Key(
                    doc = NORMAL,
                    words = {"natural", "reversed"},
                    otherwise = "natural")
            Word normal)
            implements Patch, Revolved {}

    @Kind(value = "cone", doc = "A part of a cone, or with no length a flat ring: u runs around it and v along it.")
    record Cone(
            @Key(doc = BASE, dimension = Dimension.LENGTH, otherwise = "[0, 0, 0]")
            Triple origin,

            @Key(doc = AXIS, role = Key.Role.DIRECTION, otherwise = "z")
            Triple axis,

            @Key(doc = ZERO, role = Key.Role.DIRECTION, otherwise = "x")
            Triple zero,

            @Key(
                    doc = "The radius where v starts.",
                    dimension = Dimension.LENGTH,
                    range = Range.NOT_NEGATIVE,
                    sample = "1 m")
            Expression baseRadius,

            @Key(
                    doc = "The radius where v ends.",
                    dimension = Dimension.LENGTH,
                    range = Range.NOT_NEGATIVE,
                    sample = "0.5 m")
            Expression topRadius,

            @Key(doc = ALONG, dimension = Dimension.LENGTH, range = Range.NOT_NEGATIVE, sample = "1 m")
            Expression length,

            @Key(doc = FROM, dimension = Dimension.ANGLE, otherwise = "0")
            Expression from,

            @Key(doc = TO, dimension = Dimension.ANGLE, otherwise = "360")
            Expression to,

            @Key(doc = SECTION, refers = "sections") String section,
            @Key(doc = MESH, otherwise = "{}") Meshing mesh,

            @Key(
                    doc = NORMAL,
                    words = {"natural", "reversed"},
                    otherwise = "natural")
            Word normal)
            implements Patch, Revolved {}

    @Kind(value = "sphere", doc = "A part of a sphere: u is the longitude and v the latitude.")
    record Sphere(
            @Key(doc = "The centre.", dimension = Dimension.LENGTH, otherwise = "[0, 0, 0]")
            Triple origin,

            @Key(doc = AXIS, role = Key.Role.DIRECTION, otherwise = "z")
            Triple axis,

            @Key(doc = ZERO, role = Key.Role.DIRECTION, otherwise = "x")
            Triple zero,

            @Key(
                    doc = "The radius of the mid-surface.",
                    dimension = Dimension.LENGTH,
                    range = Range.POSITIVE,
                    sample = "1 m")
            Expression radius,

            @Key(doc = FROM, dimension = Dimension.ANGLE, otherwise = "0")
            Expression from,

            @Key(doc = TO, dimension = Dimension.ANGLE, otherwise = "360")
            Expression to,

            @Key(
                    doc = "The latitude at which v starts.",
                    dimension = Dimension.ANGLE,
                    range = Range.LATITUDE,
                    otherwise = "0")
            Expression fromLatitude,

            @Key(
                    doc = "The latitude at which v ends.",
                    dimension = Dimension.ANGLE,
                    range = Range.LATITUDE,
                    otherwise = "90")
            Expression toLatitude,

            @Key(doc = SECTION, refers = "sections") String section,
            @Key(doc = MESH, otherwise = "{}") Meshing mesh,

            @Key(
                    doc = NORMAL,
                    words = {"natural", "reversed"},
                    otherwise = "natural")
            Word normal)
            implements Patch, Revolved {}

    @Kind(
            value = "parametric",
            doc = "A surface given by x, y and z as formulas of u and v, which both run from 0 to 1.")
    record Parametric(
            @Key(
                    doc = "x as a formula of u and v.",
                    dimension = Dimension.LENGTH,
                    role = Key.Role.SELF_CHECKED,
                    sample = "u")
            Expression x,

            @Key(
                    doc = "y as a formula of u and v.",
                    dimension = Dimension.LENGTH,
                    role = Key.Role.SELF_CHECKED,
                    sample = "v")
            Expression y,

            @Key(
                    doc = "z as a formula of u and v.",
                    dimension = Dimension.LENGTH,
                    role = Key.Role.SELF_CHECKED,
                    sample = "0.2*u*v")
            Expression z,

            @Key(doc = SECTION, refers = "sections") String section,
            @Key(doc = MESH, otherwise = "{}") Meshing mesh,

            @Key(
                    doc = NORMAL,
                    words = {"natural", "reversed"},
                    otherwise = "natural")
            Word normal)
            implements Patch, Checked {
        @Override
        public void check(Scope scope, Findings findings) {
            List<Expression> formulas = List.of(x, y, z);
            for (int i = 0; i < 3; i++) {
                try {
                    scope.functionOfUv(formulas.get(i));
                } catch (BadValueException e) {
                    findings.require(false, "xyz".substring(i, i + 1), e.reason());
                }
            }
        }
    }

    @Kind(value = "imported", doc = "Some of the cells of an imported mesh.")
    record Imported(
            @Key(doc = "The groups of the mesh that it consists of.", refers = "places")
            List<String> cells,

            @Key(doc = SECTION, refers = "sections") String section,

            @Key(
                    doc = NORMAL,
                    words = {"natural", "reversed"},
                    otherwise = "natural")
            Word normal)
            implements Patch, Checked {
        @Override
        public List<String> edgeNames() {
            return List.of();
        }

        @Override
        public List<String> cornerNames() {
            return List.of();
        }

        @Override
        public void check(Scope scope, Findings findings) {
            findings.require(!cells.isEmpty(), "cells", "name at least one group of an imported mesh");
            Storage.checkCells(cells, scope.model(), findings);
        }
    }
}
