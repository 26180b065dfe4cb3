package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Triple;
import dev.brink.numeric.Vec3;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cross-section swept along a line: the names of its parts, and its rules. */
public interface Extruded extends Checked {
    List<Triple> profile();

    Triple axis();

    @Nullable
    List<String> walls();

    Meshing mesh();

    /** Wall k lies between points k and k + 1 of the profile. */
    default List<String> wallNames() {
        List<String> given = walls();
        return given != null
                ? given
                : IntStream.range(1, profile().size()).mapToObj(k -> "wall" + k).toList();
    }

    /** The whole, each wall and each long edge have a start and an end. Long edge k passes through point k. */
    default Map<String, Place> wallsAndEdges() {
        Map<String, Place> parts = new LinkedHashMap<>();
        Stream.of("boundary", "start", "end").forEach(edge -> parts.put(edge, Place.EDGE));
        for (String wall : wallNames()) {
            parts.put(wall, Place.FACE);
            parts.put(wall + ".start", Place.EDGE);
            parts.put(wall + ".end", Place.EDGE);
        }
        for (int k = 1; k <= profile().size(); k++) {
            parts.put("edge" + k, Place.EDGE);
            parts.put("edge" + k + ".start", Place.POINT);
            parts.put("edge" + k + ".end", Place.POINT);
        }
        return parts;
    }

    @Override
    default void check(Scope scope, Findings findings) {
        int count = profile().size() - 1;
        if (count < 1) {
            findings.require(false, "profile", "a profile needs at least two points");
            return;
        }
        for (int k = 1; k <= count; k++) {
            Vec3 wall =
                    scope.vector(profile().get(k)).minus(scope.vector(profile().get(k - 1)));
            findings.require(
                    wall.cross(scope.direction(axis())).norm() > 1e-6 * wall.norm(),
                    "profile",
                    "points " + k + " and " + (k + 1)
                            + " coincide when seen along the axis, so their wall has no width");
        }
        findings.require(wallNames().size() == count, "walls", "give one name for each wall, " + count + " in all");
        Set<String> seen = new HashSet<>();
        for (String wall : wallNames()) {
            findings.require(wall.matches("[^.]+"), "walls", "a wall's name cannot be empty or have a full stop");
            findings.require(
                    seen.add(wall) && !wall.matches("boundary|start|end|edge[0-9]+"),
                    "walls",
                    "'" + wall + "' is taken");
        }
        List<Expression> grading = mesh().grading();
        findings.require(
                grading == null || scope.number(grading.get(0)) == 1,
                "mesh.grading",
                "an extrusion is graded only along its length, so the first value must be 1");
    }
}
